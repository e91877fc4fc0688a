//! What a worker runs, and how it is started.

use web_sys::{Worker, WorkerOptions, WorkerType};

use crate::ui::browser;

#[derive(Clone, Copy)]
pub(in crate::ui) enum Runner {
    Module(&'static str),
    /// The Rust program of this name.
    Engine(&'static str),
    /// The page's own program, which needs no download and lacks the engine's bulky parts.
    Starter,
}

impl Runner {
    pub(super) fn start(self) -> Option<Worker> {
        let options = WorkerOptions::new();
        let start = |file: &str| Worker::new_with_options(&browser::asset(file), &options).ok();
        match self {
            Self::Module(file) => {
                options.set_type(WorkerType::Module);
                start(file)
            }
            Self::Engine(program) => {
                options.set_name(program);
                start("engine-worker.js")
            }
            Self::Starter => Self::Module("starter-worker.js")
                .start()
                .filter(|worker| worker.post_message(&wasm_bindgen::module()).is_ok()),
        }
    }
}
