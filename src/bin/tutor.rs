//! The worker that gives lessons and reads and writes files.

fn main() {
    samelang::programs::tutor();
}
