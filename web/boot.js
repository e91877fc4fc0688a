// Starts the page, and explains it plainly if that is not possible.

/** @param {string} reason */
function explain(reason) {
  const german = /^de\b/i.test(new URLSearchParams(location.hash.slice(1)).get("lang") ?? navigator.language);
  document.documentElement.lang = german ? "de" : "en";
  document.querySelector(`[data-failure="${reason}"][lang="${document.documentElement.lang}"]`)?.removeAttribute("hidden");
  document.getElementById("loading")?.remove();
}

/** The offline copy is made after the first verdict has had its turn on the network. */
function keepOffline() {
  setTimeout(() => navigator.serviceWorker?.register("service-worker.js").catch(() => {}), 1000);
}

if (typeof WebAssembly === "object") {
  // The page finds its workers beside this file, in the folder that is named for the release.
  document.documentElement.dataset.assets = new URL(".", import.meta.url).href;
  import(new URL("app.js", import.meta.url).href)
    .then((app) => app.default())
    .then(keepOffline, () => explain("load"));
} else {
  explain("webassembly");
}
