// Starts the Rust worker that this worker is named for.
/* global wasm_bindgen */

importScripts(`${self.name}.js`);
// A rejected promise would go unnoticed; an error reaches the page.
wasm_bindgen({ module_or_path: `${self.name}_bg.wasm` }).catch(reportError);
