#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| samelang::programs::fuzz::scanner(bytes));
