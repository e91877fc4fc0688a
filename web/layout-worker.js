// Answers a graph in DOT with its layout, in Graphviz's plain format.
import { instance } from "./viz.js";

instance().then((viz) => {
  self.onmessage = (/** @type {MessageEvent<[number, string]>} */ { data: [job, dot] }) => {
    postMessage([job, viz.renderString(dot, { format: "plain" })]);
  };
  postMessage([0]);
}, reportError);
