//! Huge and hostile inputs through the command: each ends in an answer, or in a refusal that names the limit.

use serde_json::json;

use crate::support::{samelang, samelang_with_input, scratch_file};

const METHODS: &str = "followpos thompson inductive berry-sethi epsilon-removal grammar-nfa subset derivatives product \
    partition table-filling elimination kleene equations right-grammar left-grammar run properties nerode pumping";

/// Each with a rewrite of it, and the limit that it reaches, if any.
fn huge_pairs() -> Vec<(String, String, Option<&'static str>)> {
    let word = "ab".repeat(200_000);
    let xml = |inside: &str| format!("<?xml version=\"1.0\"?>\n<structure><type>fa</type>{inside}</structure>");
    vec![
        (format!("{}a{}", "(".repeat(200_000), ")".repeat(200_000)), "a".into(), Some("10,000 levels")),
        (format!("{}a{}", "(?:".repeat(200_000), ")".repeat(200_000)), "a".into(), Some("10,000 levels")),
        ("a".repeat(2_000_001), "a".into(), Some("2,000,000 characters")),
        (xml(&("<a>".repeat(100_000) + &"</a>".repeat(100_000))), "a".into(), Some("40 levels")),
        (format!("a{}", "*".repeat(300_000)), "a*".into(), None),
        (word.clone(), format!("{word}|∅"), None),
        ("((a{1000}){1000}){1000}".into(), "a{1000000000}".into(), None),
        ("(a|b)*a(a|b){40}".into(), "a*(ba*)*a(b|a){40}".into(), None),
    ]
}

#[test]
fn batch_answers_or_names_the_limit() {
    let pairs = huge_pairs();
    let input: String =
        pairs.iter().map(|(left, right, _)| format!("{}\n", json!({"left": left, "right": right}))).collect();
    let results = samelang_with_input(&["batch"], input.as_bytes()).json_lines();
    assert_eq!(results.len(), pairs.len());
    for ((_, _, limit), result) in pairs.iter().zip(results) {
        match limit {
            Some(limit) => assert!(
                result["error"]["kind"] == "limit" && result["error"]["message"].as_str().unwrap().contains(limit),
                "{result}"
            ),
            None => assert_eq!(result["equivalent"], true, "{result}"),
        }
    }
}

#[test]
fn every_method_names_the_limit_that_a_power_reaches() {
    let tower = "((a{1000}){1000}){1000}";
    for method in METHODS.split(' ') {
        let run = samelang(&["explain", tower, "--method", method]);
        assert!(run.status == 3 && run.stdout.contains("limit of"), "{method}: {}{}", run.stdout, run.stderr);
    }
}

#[test]
fn a_huge_file_is_refused_by_every_subcommand() {
    let path = scratch_file("huge.txt", &b"a".repeat(17 << 20));
    for arguments in [
        &["compare", "--file", &path][..],
        &["compare", "a", "--left-file", &path],
        &["explain", "--file", &path],
        &["explain", "--method", "scanner", "--file", &path],
        &["grade", "--reference", "a", &path],
    ] {
        let run = samelang(arguments);
        assert!(run.status == 3 && run.stderr.contains("limit of 16 MiB"), "{arguments:?}: {}", run.stderr);
    }
    assert_eq!(samelang(&["batch", &path]).json_lines()[0]["error"]["kind"], "limit");
}

#[test]
fn xml_entities_are_never_expanded() {
    let laughs: String =
        (1..10).map(|n| format!("<!ENTITY e{n} \"{}\">", format!("&e{};", n - 1).repeat(10))).collect();
    for entities in [format!("<!ENTITY e0 \"a\">{laughs}"), "<!ENTITY e9 SYSTEM \"other.txt\">".into()] {
        let body = "<structure><type>re</type><expression>&e9;</expression></structure>";
        let run = samelang(&["compare", &format!("<?xml version=\"1.0\"?><!DOCTYPE s [{entities}]>{body}"), "a"]);
        assert!(run.status == 2 && run.stderr.contains("document type"), "{}", run.stderr);
    }
}
