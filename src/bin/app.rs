//! The page.

fn main() {
    samelang::programs::app();
}
