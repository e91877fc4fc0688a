//! The command.

fn main() -> std::process::ExitCode {
    samelang::programs::command()
}
