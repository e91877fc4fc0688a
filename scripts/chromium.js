// Finds the installed Chromium, so that Playwright need not download one.
import fs from "node:fs";
import path from "node:path";

/** @returns {import("@playwright/test").LaunchOptions} */
export function launchOptions() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = ["chromium", "google-chrome"].flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return { executablePath: process.env.SAMELANG_CHROMIUM ?? candidates.find((file) => fs.existsSync(file)), args: ["--disable-quic"] };
}
