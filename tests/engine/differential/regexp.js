// Reads lines of [source, flags, search, words]. Writes for each the error, or whether each word matches.
const context = require("vm").createContext({});
const test = new (require("vm").Script)("for (const word of words) verdicts.push(matches(word))");

function ask(source, flags, search) {
  if (!search) return new RegExp(`(?:${source})(?![\\s\\S])`, flags + "y");
  // Left to itself, V8 also searches between two halves, which the standard rules out under `u`.
  if (flags.includes("u")) return new RegExp(`[\\s\\S]*?(?:${source})`, flags + "y");
  return new RegExp(source, flags);
}

function answer([source, flags, search, words]) {
  try {
    new RegExp(source, flags);
  } catch (error) {
    return error.message;
  }
  const regexp = ask(source, flags, search);
  const verdicts = [];
  Object.assign(context, { words, verdicts, matches: (word) => word.search(regexp) >= 0 });
  try {
    test.runInContext(context, { timeout: 2000 });
  } catch {
    // Backtracking ran away, so the remaining words get no verdict.
  }
  return words.map((_, index) => verdicts[index] ?? null);
}

const lines = require("fs").readFileSync(0, "utf8").split("\n");
process.stdout.write(lines.map((line) => JSON.stringify(answer(JSON.parse(line)))).join("\n"));
