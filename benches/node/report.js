// The results as Markdown tables.

/**
 * @import { Kind, Row } from "./rows.js"
 * @typedef {{seconds?: number, bytes?: number | null, failure?: string}} Outcome Times are for one case.
 * @typedef {{row: Row, outcomes: Record<string, Outcome | undefined>}} Result
 */

export const NATIVE_PEERS = ["resharp", "regex-automata", "regexsolver"];

/** @param {number} value */
const rounded = (value) => Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en");

/** @param {number} ratio */
const factor = (ratio) => (Number.isFinite(ratio) ? `${rounded(ratio)}×` : "–");

/** @param {Outcome | undefined} outcome */
function time(outcome) {
  if (outcome?.seconds === undefined) return outcome?.failure ?? "–";
  const { seconds, failure } = outcome;
  const [scale, unit] = seconds < 1e-3 ? [1e6, "µs"] : seconds < 1 ? [1e3, "ms"] : [1, "s"];
  return `${rounded(seconds * scale)} ${unit}${failure ? ` (${failure})` : ""}`;
}

/** @param {Outcome | undefined} outcome */
const memory = (outcome) => (outcome?.bytes ? `${rounded(outcome.bytes / 2 ** 20)} MiB` : "–");

/** @param {Outcome | undefined} outcome */
const secondsOf = (outcome) => outcome?.seconds ?? NaN;

/** @param {Result} result */
function lead({ outcomes }) {
  const fastest = Math.min(...NATIVE_PEERS.map((peer) => outcomes[peer]?.seconds ?? Infinity));
  return fastest / secondsOf(outcomes.samelang);
}

/**
 * @param {string[]} head
 * @param {string[][]} body
 */
function table(head, body) {
  const rule = head.map((_, column) => (column ? "---:" : "---"));
  return body.length ? [head, rule, ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n") : "";
}

/** @param {Result[]} results */
function nativeTable(results) {
  const columns = ["samelang", "samelang-full", ...NATIVE_PEERS];
  return table(
    ["row", "verdict", "full answer", "RE#", "regex-automata", "regexsolver", "lead"],
    results.map((result) => [result.row.name, ...columns.map((name) => time(result.outcomes[name])), factor(lead(result))]),
  );
}

/** @param {Result[]} hard */
function meanLead(hard) {
  const leads = hard.map(lead).filter(Number.isFinite);
  const mean = Math.exp(leads.reduce((sum, ratio) => sum + Math.log(ratio), 0) / leads.length);
  return leads.length ? `Geometric mean of the lead on ${leads.length} rows of \`hard\`: ${factor(mean)}.` : "";
}

/** @param {Result[]} results */
function wasmTable(results) {
  return table(
    ["row", "WebAssembly", "against native", "refa", "lead"],
    results
      .filter(({ outcomes }) => outcomes.wasm || outcomes.refa)
      .map(({ row, outcomes: { samelang, wasm, refa } }) => [
        row.name,
        time(wasm),
        factor(secondsOf(wasm) / secondsOf(samelang)),
        time(refa),
        factor(secondsOf(refa) / secondsOf(wasm)),
      ]),
  );
}

/** @param {Result[]} results */
function minimalTable(results) {
  const entries = results.flatMap(({ outcomes }) => Object.entries(outcomes));
  return table(
    ["minimal DFA", "time", "memory"],
    entries.map(([name, outcome]) => [name.replace("-minimal", ""), time(outcome), memory(outcome)]),
  );
}

/** @param {Result[]} results */
function scalingTable(results) {
  const body = results.map(({ row, outcomes: { samelang } }) => {
    const tenth = results.find((other) => `${other.row.name}0` === row.name)?.outcomes.samelang;
    const growth = [secondsOf(samelang) / secondsOf(tenth), (samelang?.bytes ?? NaN) / (tenth?.bytes ?? NaN)];
    return [row.name, time(samelang), factor(growth[0]), memory(samelang), factor(growth[1])];
  });
  return table(["input", "time", "growth", "memory", "growth"], body);
}

/** @param {Result[]} results */
export function report(results) {
  /** @param {Kind[]} kinds */
  const only = (...kinds) => results.filter(({ row }) => kinds.includes(row.kind));
  const verdicts = only("workload", "hard");
  const parts = [nativeTable(verdicts), meanLead(only("hard")), wasmTable(verdicts)];
  return [...parts, minimalTable(only("minimal")), scalingTable(only("scaling"))].filter(Boolean).join("\n\n");
}
