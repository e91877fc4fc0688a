// Finds the installed browsers, so that the test tools need not download their own.
import fs from "node:fs";
import path from "node:path";

/**
 * @param {string} setting the environment variable that can name the program
 * @param {string[]} names what to look for on PATH otherwise
 * @returns {string | undefined}
 */
export function findBrowser(setting, names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return process.env[setting] ?? names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) => fs.existsSync(file));
}

/** @returns {import("@playwright/test").LaunchOptions} */
export function launchOptions() {
  return { executablePath: findBrowser("SAMELANG_CHROMIUM", ["chromium", "google-chrome"]), args: ["--disable-quic"] };
}
