//! Pairs with known answers, through `samelang batch`.

use crate::support::{json_lines, samelang_with_input};

fn check(cases: &str) {
    let results = samelang_with_input(&["batch"], cases.as_bytes()).json_lines();
    let cases = json_lines(cases);
    assert_eq!(results.len(), cases.len());
    for (case, result) in cases.iter().zip(&results) {
        if let Some(expected) = case["error"].as_object() {
            for (key, value) in expected {
                assert_eq!(&result["error"][key], value, "{case} gave {result}");
            }
            continue;
        }
        assert_eq!(result["relation"], case["relation"], "{case} gave {result}");
        assert_eq!(result["equivalent"], case["relation"] == "equal", "{case}");
        for key in ["only_left", "only_right"] {
            match case.get(key) {
                Some(word) => assert_eq!(&result[key], word, "{case}"),
                None => {
                    let length = result[key].as_str().map(|word| word.chars().count() as u64);
                    assert_eq!(length, case[format!("{key}_length")].as_u64(), "{case} gave {result}");
                }
            }
        }
    }
}

#[test]
fn javascript_cases() {
    check(include_str!("../cases/javascript.jsonl"));
}

#[test]
fn textbook_cases() {
    check(include_str!("../cases/textbook.jsonl"));
}
