//! Asks the real engines, many patterns to one process.

use std::fmt::Write;

use samelang::Notation;
use serde_json::json;

use super::Pattern;
use crate::support::run;

pub struct Query<'a> {
    pub pattern: &'a Pattern,
    pub search: bool,
    pub words: Vec<&'a str>,
}

pub enum Answer {
    /// `foreign` if the fault is a spelling that we take from another engine or a later version.
    Refused { foreign: bool, message: String },
    /// `None` where the engine gave up.
    Matches(Vec<Option<bool>>),
}

pub fn ask(notation: Notation, queries: &[Query<'_>]) -> Vec<Answer> {
    if notation == Notation::Js { node(queries) } else { pcre2(queries) }
}

fn node(queries: &[Query<'_>]) -> Vec<Answer> {
    let line =
        |query: &Query<'_>| json!([query.pattern.source, query.pattern.flags, query.search, query.words]).to_string();
    let input: Vec<String> = queries.iter().map(line).collect();
    let output = run("node", &["-e", include_str!("regexp.js")], input.join("\n").as_bytes());
    assert_eq!(output.status, 0, "{}", output.stderr);
    let answer = |(line, query): (serde_json::Value, &Query<'_>)| match line.as_array() {
        Some(verdicts) => Answer::Matches(verdicts.iter().map(|verdict| verdict.as_bool()).collect()),
        None => Answer::Refused {
            foreign: is_newer_syntax(&query.pattern.source, &line.to_string()),
            message: line.to_string(),
        },
    };
    output.json_lines().into_iter().zip(queries).map(answer).collect()
}

/// ECMAScript 2025 added `(?i:…)`, and one name for groups in different branches. Node 20 has neither.
fn is_newer_syntax(source: &str, error: &str) -> bool {
    let has_modifiers = ["(?i", "(?m", "(?s", "(?-"].iter().any(|head| source.contains(head));
    error.contains("Duplicate capture group name") || (has_modifiers && error.contains("Invalid group"))
}

/// PCRE2's errors for what `pcre` takes on purpose, or for a size that it has no limit on: a large
/// count, a repeated anchor, a large pattern, look-behind of any length, `\u`, a name that repeats,
/// clashes, starts with a digit or is long, another engine's property, `[\w-.]`, and `\K` in look-around.
const FOREIGN: [&str; 13] = ["105", "109", "120", "125", "135", "137", "143", "144", "147", "148", "150", "165", "199"];

fn pcre2(queries: &[Query<'_>]) -> Vec<Answer> {
    let mut input = String::new();
    for query in queries {
        let hex: String = query.pattern.source.bytes().map(|byte| format!("{byte:02x}")).collect();
        // The optimiser is not what defines the language, and has had faults of its own.
        write!(input, "/{hex}/hex,utf,no_auto_possess,no_start_optimize,no_dotstar_anchor").unwrap();
        for flag in query.pattern.flags.chars() {
            let names = [('i', ",caseless"), ('m', ",multiline"), ('s', ",dotall"), ('x', ",extended"), ('u', ",ucp")];
            input += names.iter().find(|name| name.0 == flag).unwrap().1;
        }
        input += if query.search { "\n" } else { ",anchored,endanchored\n" };
        for word in &query.words {
            input.extend(word.chars().map(|symbol| format!(r"\x{{{:x}}}", symbol as u32)));
            input += "\\\n";
        }
        input += "\n";
    }
    let output = run("pcre2test", &["-q"], input.as_bytes());
    assert_eq!(output.status, 0, "{}", output.stderr);
    let mut answers = Vec::new();
    for line in output.stdout.lines() {
        let verdict = match line.strip_prefix("Failed: error ") {
            Some(error) if error.starts_with('-') => None,
            Some(error) => {
                answers.pop();
                answers.push(Answer::Refused { foreign: FOREIGN.contains(&&error[..3]), message: error.into() });
                continue;
            }
            None if line.starts_with(" 0:") => Some(true),
            None if line.starts_with("No match") => Some(false),
            None => {
                answers.extend(line.starts_with('/').then(|| Answer::Matches(Vec::new())));
                continue;
            }
        };
        if let Some(Answer::Matches(verdicts)) = answers.last_mut() {
            verdicts.push(verdict);
        }
    }
    answers
}
