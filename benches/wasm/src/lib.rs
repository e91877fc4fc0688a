//! samelang's verdict, for JavaScript.

use samelang::{Notation, Options, compare};
use wasm_bindgen::prelude::wasm_bindgen;

/// `undefined` stands for a refusal.
#[wasm_bindgen]
pub fn equivalent(left: &str, right: &str) -> Option<bool> {
    let options = Options::default().notation(Notation::Js).verdict_only(true);
    compare(left, right, &options).ok().map(|answer| answer.equivalent())
}
