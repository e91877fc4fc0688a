// The licence notices of everything by other people that the site includes.
import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const TARGET = "wasm32-unknown-unknown";

const WITHOUT_FILES = `Viz.js, copyright (c) Michael Daines: MIT licence, as printed below.
Source: https://github.com/mdaines/viz-js

Viz.js holds Graphviz in object form, copyright (c) AT&T Intellectual Property and the Graphviz authors.
Graphviz is under the Eclipse Public License, https://graphviz.org/license/, and comes without warranty or liability
on the part of its contributors. Its source is available under that licence at https://gitlab.com/graphviz/graphviz

Viz.js holds Expat in object form, copyright (c) Thai Open Source Software Center Ltd, Clark Cooper and the Expat
maintainers: MIT licence, as printed below. Source: https://libexpat.github.io

The Rust standard library, copyright (c) the Rust Project contributors: MIT licence, as printed below.`;

/** @param {string} command */
const output = (command) => execSync(command, { encoding: "utf8", maxBuffer: 1 << 26 });

/** @returns {{ title: string, folder: string }[]} the crates that are compiled into the site */
function shippedCrates() {
  const tree = output(`cargo tree --no-default-features --features ui,worker --target ${TARGET} --edges normal,no-proc-macro --prefix none`);
  const used = new Set(tree.split("\n").map((line) => line.split(" ").slice(0, 2).join(" ")));
  /** @type {{ name: string, version: string, license: string, source: string | null, manifest_path: string }[]} */
  const crates = JSON.parse(output(`cargo metadata --format-version 1 --features ui,worker --filter-platform ${TARGET}`)).packages;
  return crates
    .filter((crate) => crate.source && used.has(`${crate.name} v${crate.version}`))
    .map((crate) => ({ title: `${crate.name} ${crate.version} (${crate.license})`, folder: path.dirname(crate.manifest_path) }));
}

/** @returns {string} each distinct notice once, under the names of the works that carry it */
export function licenceNotices() {
  const works = [{ title: "STIX Two Text (OFL-1.1)", folder: "node_modules/@fontsource/stix-two-text" }, ...shippedCrates()];
  /** @type {Map<string, string[]>} */
  const titlesByNotice = new Map();
  for (const { title, folder } of works) {
    const files = fs.readdirSync(folder, { withFileTypes: true }).filter((file) => file.isFile() && /^(licen[cs]e|copying|copyright|notice)/i.test(file.name));
    const notices = files.map((file) => fs.readFileSync(path.join(folder, file.name), "utf8").trim());
    for (const notice of notices.length > 0 ? notices : ["These come without a notice file. Their licences are printed for other works here."]) {
      titlesByNotice.set(notice, [...(titlesByNotice.get(notice) ?? []), title]);
    }
  }
  const sections = [...titlesByNotice].map(([notice, titles]) => `${titles.join("\n")}\n\n${notice}`);
  // The byte-order mark tells a browser the encoding, which a static host may not.
  return `\uFEFF${["samelang includes the following works.", WITHOUT_FILES, ...sections].join(`\n\n${"=".repeat(100)}\n\n`)}\n`;
}
