//! The worker that gives verdicts.

fn main() {
    samelang::programs::worker();
}
