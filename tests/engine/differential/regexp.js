// Reads lines of [source, flags, search, words]. Writes for each the error, or whether each word matches.
const context = require("vm").createContext({});
const test = new (require("vm").Script)("for (const word of words) verdicts.push(matches(word))");

function answer([source, flags, search, words]) {
  try {
    new RegExp(source, flags);
  } catch (error) {
    return error.message;
  }
  const regexp = search ? new RegExp(source, flags) : new RegExp(`(?:${source})(?![\\s\\S])`, flags + "y");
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
