// The rows of the benchmark: each is a list of cases that is timed as a whole.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @typedef {{left: string, right: string, relation: string, id?: string, states?: number}} Case
 * @typedef {"workload" | "hard" | "minimal" | "scaling"} Kind
 * @typedef {{name: string, kind: Kind, cases: Case[]}} Row
 */

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/**
 * @param {string} lines JSON Lines.
 * @returns {Case[]}
 */
export function parseCases(lines) {
  return lines
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** @param {string} path */
const readCases = (path) => parseCases(readFileSync(path, "utf8"));

/** @returns {Row[]} */
function realRows() {
  const path = join(process.env.SAMELANG_SHARED ?? join(ROOT, "../shared"), "bench/real.jsonl");
  if (existsSync(path)) return [{ name: "real", kind: "workload", cases: readCases(path) }];
  console.error(`Skipped "real": ${path} is absent. Set SAMELANG_SHARED to the folder that holds bench/real.jsonl.`);
  return [];
}

/**
 * The same letters on every run.
 * @param {number} count
 */
function letters(count) {
  let state = 1;
  const next = () => (state = (state * 48271) % 2147483647);
  return Array.from({ length: count }, () => "etaoinshrdlu"[next() % 12]).join("");
}

/** @param {number} count */
const words = (count) => letters(8 * count).match(/.{8}/g) ?? [];

/**
 * The same words with their common beginnings factored out.
 * @param {string[]} list Words of one length.
 * @returns {string}
 */
function trie(list) {
  if (list.length === 1 || list[0] === "") return list[0];
  /** @type {Record<string, string[]>} */
  const endings = {};
  for (const word of list) (endings[word[0]] ??= []).push(word.slice(1));
  const branches = Object.entries(endings).map(([letter, rests]) => letter + trie(rests));
  return `(${branches.join("|")})`;
}

/**
 * Equal pairs that grow with `size`. Where the two sides end in `x*` and `(xx)*x?`, they share no
 * state, so that every one has to be visited.
 * @type {Record<string, (size: number) => [string, string]>}
 */
const FAMILIES = {
  "word-list": (size) => [words(size).join("|"), trie(words(size))],
  "word-list-unshared": (size) => [`(${words(size).join("|")})x*`, `${trie(words(size))}(xx)*x?`],
  "long-word": (size) => [`${letters(4 * size)}x*`, `${letters(4 * size)}(xx)*x?`],
  count: (size) => [`(ab?){1,${size}}x*`, `(a|ab){1,${size}}(xx)*x?`],
};

/** @returns {Row[]} */
function scalingRows() {
  return Object.entries(FAMILIES).flatMap(([family, make]) =>
    [1, 10].map((factor) => {
      const [left, right] = make(10_000 * factor);
      return { name: `${family} ×${factor}`, kind: "scaling", cases: [{ left, right, relation: "equal" }] };
    }),
  );
}

/** @returns {Row[]} */
export function allRows() {
  /** @type {Row[]} */
  const hard = readCases(join(ROOT, "benches/workloads/hard.jsonl")).map((pair) => ({
    name: `hard/${pair.id}`,
    kind: "hard",
    cases: [pair],
  }));
  const minimal = { left: "(a|b)*a(a|b){15}", right: "", relation: "", states: 65_536 };
  return [
    { name: "classroom", kind: "workload", cases: readCases(join(ROOT, "benches/workloads/classroom.jsonl")) },
    ...realRows(),
    ...hard,
    { name: "minimal", kind: "minimal", cases: [minimal] },
    ...scalingRows(),
  ];
}
