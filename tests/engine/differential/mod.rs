//! Holds the `js` and `pcre` notations against Node's `RegExp` and PCRE2's `pcre2test`.

mod engines;
mod generate;
mod real;

use samelang::{Comparison, Error, ErrorKind, Notation, Options, Relation, compare};

use engines::{Answer, Query};
use generate::Generator;

#[derive(Clone, Debug)]
struct Pattern {
    source: String,
    flags: String,
}

impl Pattern {
    fn input(&self) -> String {
        let mut escaped = false;
        let mut input = String::from(if self.source.is_empty() { "/(?:)" } else { "/" });
        for glyph in self.source.chars() {
            input.extend((glyph == '/' && !escaped).then_some('\\'));
            input.push(glyph);
            escaped = glyph == '\\' && !escaped;
        }
        format!("{input}/{}", self.flags)
    }
}

#[derive(Clone, Copy, Debug)]
struct Question {
    notation: Notation,
    search: bool,
}

impl Question {
    fn compare(self, left: &str, right: &str) -> Result<Comparison, Error> {
        compare(left, right, &Options::default().notation(self.notation).search(self.search))
    }

    /// An input that accepts just these words.
    fn exactly(self, words: &[&str]) -> String {
        let spell = |word: &&str| -> String {
            match self.notation {
                Notation::Js => word.encode_utf16().map(|unit| format!(r"\u{unit:04X}")).collect(),
                _ => word.chars().map(|symbol| format!(r"\x{{{:X}}}", symbol as u32)).collect(),
            }
        };
        let branches: Vec<String> = words.iter().map(spell).chain([r"[^\s\S]".into()]).collect();
        format!("^(?:{}){}", branches.join("|"), if self.notation == Notation::Js { "$" } else { r"\z" })
    }
}

/// One pattern, and the words to try on it. A witness comes with what it is claimed to do.
struct Trial {
    pattern: Pattern,
    question: Question,
    words: Vec<(String, Option<bool>)>,
}

impl Trial {
    /// Takes the witnesses of a comparison in which this pattern was the first, or else the second.
    fn claim(&mut self, result: &Comparison, first: bool) {
        for (word, accepted) in [(result.only_left(), first), (result.only_right(), !first)] {
            self.words.extend(word.map(|word| (word.to_owned(), Some(accepted))));
        }
    }
}

#[derive(Debug, Default)]
struct Tally {
    patterns: usize,
    witnesses: usize,
    accepted: usize,
    rejected: usize,
    /// The engine refuses the pattern, and so do we unless it is another engine's spelling.
    malformed: usize,
    unsupported: usize,
    /// A limit on our side cut the check of the words short.
    unfinished: usize,
    disagreements: Vec<String>,
}

impl Tally {
    fn of(notation: Notation, trials: &[Trial]) -> Self {
        let queries = trials.iter().map(|trial| Query {
            pattern: &trial.pattern,
            search: trial.question.search,
            words: trial.words.iter().map(|(word, _)| word.as_str()).collect(),
        });
        let answers = engines::ask(notation, &queries.collect::<Vec<_>>());
        assert_eq!(answers.len(), trials.len());
        let mut tally = Self::default();
        for (trial, answer) in trials.iter().zip(answers) {
            if let Err(what) = tally.add(trial, answer) {
                tally.disagreements.push(format!(
                    "{:?} (search: {}): {what}",
                    trial.pattern.input(),
                    trial.question.search
                ));
            }
        }
        tally
    }

    fn add(&mut self, trial: &Trial, answer: Answer) -> Result<(), String> {
        let input = trial.pattern.input();
        let emptiness = trial.question.compare(&input, &trial.question.exactly(&[]));
        let verdicts = match (answer, &emptiness) {
            (_, Err(error)) if error.kind() != ErrorKind::Syntax => {
                self.unsupported += 1;
                return Ok(());
            }
            (Answer::Refused { foreign: false, message }, Ok(_)) => {
                return Err(format!("only the engine says: {message}"));
            }
            (Answer::Refused { .. }, _) => {
                self.malformed += 1;
                return Ok(());
            }
            (Answer::Matches(_), Err(error)) => return Err(format!("only we say: {error}")),
            (Answer::Matches(verdicts), Ok(_)) => verdicts,
        };
        assert_eq!(verdicts.len(), trial.words.len(), "{input}");
        let mut by_verdict = [Vec::new(), Vec::new()];
        for ((word, claimed), accepted) in trial.words.iter().zip(verdicts) {
            let Some(accepted) = accepted else { continue };
            if *claimed == Some(!accepted) {
                return Err(format!("the witness {word:?} gives {accepted}"));
            }
            self.witnesses += usize::from(claimed.is_some());
            by_verdict[usize::from(accepted)].push(word.as_str());
        }
        self.patterns += 1;
        self.check_words(trial, by_verdict, emptiness.is_ok_and(|result| result.equivalent()))
    }

    /// What the engine accepts must lie within our language, and what it rejects must lie outside.
    fn check_words(
        &mut self,
        trial: &Trial,
        [rejected, accepted]: [Vec<&str>; 2],
        is_empty: bool,
    ) -> Result<(), String> {
        let against = |words: &[&str]| {
            let result = trial.question.compare(&trial.pattern.input(), &trial.question.exactly(words)).ok()?;
            Some((result.relation()?, result))
        };
        let (Some((_, inside)), Some((outside, _))) = (against(&accepted), against(&rejected)) else {
            self.unfinished += 1;
            return Ok(());
        };
        if let Some(word) = inside.only_right() {
            return Err(format!("only the engine accepts {word:?}"));
        }
        if outside != Relation::Disjoint && !is_empty && !rejected.is_empty() {
            let culprit =
                rejected.iter().find(|&&word| against(&[word]).is_some_and(|found| found.1.only_right().is_none()));
            return Err(format!("only we accept {culprit:?}"));
        }
        self.accepted += accepted.len();
        self.rejected += rejected.len();
        Ok(())
    }

    fn assert_agreement(mut self) -> Self {
        let disagreements = std::mem::take(&mut self.disagreements);
        println!("{self:?}");
        assert!(disagreements.is_empty(), "{} disagreements:\n{}", disagreements.len(), disagreements.join("\n"));
        self
    }
}

/// `SAMELANG_ROUNDS` multiplies the number of generated patterns.
fn rounds() -> usize {
    std::env::var("SAMELANG_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap())
}

fn check_generated(notation: Notation, pairs: usize, make: fn(&mut Generator) -> Pattern) -> Tally {
    let mut generator = Generator::new(notation);
    let mut trials = Vec::new();
    for _ in 0..pairs * rounds() {
        let question = Question { notation, search: generator.one_in(2) };
        let patterns = [make(&mut generator), make(&mut generator)];
        let result = question.compare(&patterns[0].input(), &patterns[1].input());
        for (pattern, first) in patterns.into_iter().zip([true, false]) {
            let mut trial = Trial { pattern, question, words: Vec::new() };
            result.iter().for_each(|result| trial.claim(result, first));
            trial.words.extend(generator.words(&trial.words).into_iter().map(|word| (word, None)));
            trials.push(trial);
        }
    }
    Tally::of(notation, &trials).assert_agreement()
}

fn well_formed_patterns_agree(notation: Notation) {
    let tally = check_generated(notation, 250, Generator::pattern);
    assert!(tally.patterns > 350 && tally.witnesses > 350 && tally.accepted.min(tally.rejected) > 2_000, "{tally:?}");
}

fn jumbled_syntax_agrees(notation: Notation) {
    let tally = check_generated(notation, 600, Generator::jumble);
    assert!(tally.patterns > 300 && tally.malformed > 200, "{tally:?}");
}

#[test]
fn js_agrees_with_node() {
    well_formed_patterns_agree(Notation::Js);
}

#[test]
fn js_syntax_agrees_with_node() {
    jumbled_syntax_agrees(Notation::Js);
}

#[test]
fn pcre_agrees_with_pcre2() {
    well_formed_patterns_agree(Notation::Pcre);
}

#[test]
fn pcre_syntax_agrees_with_pcre2() {
    jumbled_syntax_agrees(Notation::Pcre);
}
