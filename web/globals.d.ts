/** Defined by the script that wasm-bindgen generates for a worker. */
declare function wasm_bindgen(options: { module_or_path: string }): Promise<unknown>;

/** Defined by scripts/assemble-site.js in front of the service worker. */
declare const RELEASE: string;
declare const FILES: string[];
