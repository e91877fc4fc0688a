// Answers whether the browser's own RegExp accepts a word, or null if it refuses the pattern.

/** @typedef {[source: string, flags: string, word: string]} Question */

/**
 * @param {Question} question
 * @returns {boolean | null}
 */
function accepts([source, flags, word]) {
  try {
    return new RegExp(source, flags).test(word);
  } catch {
    return null;
  }
}

self.onmessage = (/** @type {MessageEvent<[number, Question]>} */ { data: [job, question] }) => {
  postMessage([job, accepts(question)]);
};
postMessage([0]);
