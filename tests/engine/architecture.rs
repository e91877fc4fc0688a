//! Imports run one way, in the order in which docs/architecture.md lists the parts.

use std::fs;
use std::path::{Path, PathBuf};

/// The parts in the first column of the page's table, from the lowest.
fn documented_parts() -> Vec<&'static str> {
    let rows = include_str!("../../docs/architecture.md").lines().filter(|line| line.starts_with("| `"));
    let names = rows.flat_map(|row| row.split('|').nth(1).unwrap().split('`').skip(1).step_by(2));
    names.map(|name| name.trim_end_matches('/').trim_end_matches(".rs")).collect()
}

fn shipped_files(path: PathBuf) -> Vec<PathBuf> {
    match path {
        path if path.file_stem().unwrap() == "tests" => Vec::new(),
        path if path.is_dir() => {
            fs::read_dir(path).unwrap().flat_map(|entry| shipped_files(entry.unwrap().path())).collect()
        }
        path => vec![path],
    }
}

#[test]
fn no_part_imports_a_later_one() {
    let (parts, source) = (documented_parts(), Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let rank = |name: &str| parts.iter().position(|part| *part == name);
    for file in shipped_files(source.clone()).iter().filter(|file| !file.ends_with("lib.rs")) {
        let part = file.strip_prefix(&source).unwrap().iter().next().unwrap().to_str().unwrap().trim_end_matches(".rs");
        let own = rank(part).unwrap_or_else(|| panic!("{part} is not in docs/architecture.md"));
        let text = fs::read_to_string(file).unwrap();
        let code = text
            .split("#[cfg(test)]\nmod tests {")
            .next()
            .unwrap()
            .lines()
            .filter(|line| !line.trim_start().starts_with("//"));
        for path in code.flat_map(|line| line.split("crate::").skip(1)) {
            let imported = path.split(|glyph: char| !glyph.is_alphanumeric()).next().unwrap();
            assert!(rank(imported) <= Some(own), "{} imports {imported}", file.display());
        }
    }
}
