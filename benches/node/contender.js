// The contenders that run in JavaScript. Speaks as benches/harness does: cases in, one outcome out.
// Usage: node contender.js refa | node contender.js wasm BINDINGS.js

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parseCases } from "./rows.js";

/** @typedef {(left: string, right: string) => boolean | undefined} Checker */

/** Samples that end sooner are dropped. The optimising compiler alone takes half of this time. */
const WARM_UP_SECONDS = 1;
const ENOUGH_SECONDS = WARM_UP_SECONDS + 0.4;
const SAMPLE_SECONDS = 0.01;

const load = createRequire(import.meta.url);

/**
 * Two inclusions, because `structurallyEqual` calls `b*a*` and `(b*a+)?` equal.
 * @returns {Checker}
 */
function refa() {
  const { DFA, JS, NFA, isDisjointWith } = load("refa");
  /** @param {string} source */
  const automaton = (source) => {
    const { expression, maxCharacter } = JS.Parser.fromLiteral({ source, flags: "" }).parse({ maxNodes: Infinity });
    return DFA.fromFA(NFA.fromRegex(expression, { maxCharacter }, {}, NFA.nodeFactory), DFA.nodeFactory);
  };
  /** @type {(inner: ReturnType<automaton>, outer: ReturnType<automaton>) => boolean} */
  const within = (inner, outer) => {
    const rest = outer.copy(DFA.nodeFactory);
    rest.complement(DFA.nodeFactory);
    return isDisjointWith(inner, rest, Infinity);
  };
  return (left, right) => {
    try {
      const [first, second] = [automaton(left), automaton(right)];
      return within(first, second) && within(second, first);
    } catch {
      return undefined;
    }
  };
}

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** @type {Checker} */
const equivalent = process.argv[2] === "refa" ? refa() : load(process.argv[3]).equivalent;
const cases = parseCases(readFileSync(0, "utf8"));
/** @type {number[]} */
const samples = [];
let [wrong, refused, passes] = [0, 0, 1];
for (const begun = cpuSeconds(); cpuSeconds() - begun < ENOUGH_SECONDS || samples.length === 0; ) {
  const [cpuStart, clockStart] = [cpuSeconds(), performance.now()];
  for (let pass = 0; pass < passes; pass++) {
    const answers = cases.map((pair) => equivalent(pair.left, pair.right));
    wrong = Math.max(wrong, answers.filter((answer, index) => answer === (cases[index].relation !== "equal")).length);
    refused = Math.max(refused, answers.filter((answer) => answer === undefined).length);
  }
  // The clock also counts other processes, and the CPU time also the runtime's other threads.
  const seconds = Math.min((performance.now() - clockStart) / 1000, cpuSeconds() - cpuStart);
  if (seconds < SAMPLE_SECONDS) passes *= 2;
  else if (cpuSeconds() - begun > WARM_UP_SECONDS) samples.push(seconds / passes);
}
console.log(JSON.stringify({ seconds: Math.min(...samples), bytes: null, wrong, refused }));
