//! Seeded random patterns and words, rich in the places where engines differ.

use samelang::Notation;

use super::Pattern;

/// Each list is split at spaces; `␣` stands for a space and `⏎` for a line feed.
const ATOMS: &str = r"a a a a b b b A k s ſ é ß σ 😀 1 _ ␣ - \n \n \r \x41 \. . . . \d \D \w \W \s \S [ab] [^a] [a-k] [^\W1]
    [\s\d] [^\n] [À-ÿ] [^😀] [\b-] [K-a]";
const JS_ATOMS: &str = r"[^] [] \u212A \uD83D \uDE00 \uD83D\uDE00 [\uD800-\uDBFF] [\u0080-\uFFFF] \u{1F600} \p{Lu} \P{Ll}
    [^\P{Lu}] \p{sc=Greek} \cJ \0 \v";
const PCRE_ATOMS: &str = r"\R \R \h \H \v \V \N \x{212A} \p{Lu} \P{Ll} \pL \p{^L&} \p{sc:Greek} \p{Xwd} [[:upper:]] [[:^lower:]]
    [^[:punct:][:space:]] [[:graph:]] [[:alnum:]] [[:print:]] [[:cntrl:][:blank:]] []a] \Qa.\E \cJ \012 [\Qa-\Ek]";
const ANCHORS: &str = r"^ ^ $ $ \b \b \B";
const PCRE_ANCHORS: &str = r"\A \z \Z \G [[:<:]] [[:>:]] (?i) (?-i) (?s) (?m) (?x) (?^) (?#c) #c⏎ (*F)";
const QUANTIFIERS: &str = "* * * + + ? ? *? +? ?? {2} {0} {0,2} {2,} {2,3}?";
const JUMBLE: &str = r"a a b 1 0 7 8 , - - ␣ ⏎ # . ^ $ | * + ? ( ( ) ) ) [ [ [ ] ] ] ] [^ { } {1} {1,2} {2,1} {,1} (?: (?= (?! (?<=
    (?<! (? \ \ \ \b \B \c \d \w \k \p \u \x \0 \1 \2 \- \] 41 {41} {L} <n> _ : é 😀";
const PCRE_JUMBLE: &str =
    r"\Q \E \N \o \h \R \g \K [:alpha:] [: :] [.a.] (?i) (?x) (?xx) (?-x: (?# (?| (*pla: (*UCP) \18 \400";
const SYMBOLS: &str =
    "aaaaaabbbbABkK\u{212A}sSſéÉßẞσςΣ😀😀😎𐐀11٣_ -.,\n\n\n\r\t\u{B}\u{8}\0\u{85}\u{A0}\u{2028}\u{FEFF}\u{FFFF}";

pub struct Generator {
    state: u64,
    notation: Notation,
    names: usize,
}

impl Generator {
    pub fn new(notation: Notation) -> Self {
        Self { state: 1, notation, names: 0 }
    }

    fn below(&mut self, bound: usize) -> usize {
        self.state = self.state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.state >> 33) as usize % bound
    }

    pub fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == 0
    }

    fn pick(&mut self, list: &str) -> String {
        let items: Vec<&str> = list.split_whitespace().collect();
        items[self.below(items.len())].replace('␣', " ").replace('⏎', "\n")
    }

    fn is_pcre(&self) -> bool {
        self.notation == Notation::Pcre
    }

    fn with_flags(&mut self, source: String) -> Pattern {
        let flags = if self.is_pcre() { "imsux" } else { "imsu" };
        Pattern { source, flags: flags.chars().filter(|_| self.one_in(3)).collect() }
    }

    pub fn pattern(&mut self) -> Pattern {
        let source = self.branches(3, false);
        self.with_flags(source)
    }

    /// Pieces of syntax in any order, so that most of it is malformed or only just valid.
    pub fn jumble(&mut self) -> Pattern {
        let mut source = String::new();
        for _ in 0..=self.below(6) {
            let list = if self.is_pcre() && self.one_in(4) { PCRE_JUMBLE } else { JUMBLE };
            source += &self.pick(list);
        }
        // A last backslash would escape the closing slash.
        source.extend(source.ends_with('\\').then_some('a'));
        self.with_flags(source)
    }

    /// With `fixed`, every match has the same length, as PCRE2's look-behind demands.
    fn branches(&mut self, depth: usize, fixed: bool) -> String {
        let count = if !fixed && self.one_in(3) { 2 } else { 1 };
        let branch = |this: &mut Self| (0..this.below(depth + 2)).map(|_| this.term(depth, fixed)).collect::<String>();
        (0..count).map(|_| branch(self) + &self.term(0, fixed)).collect::<Vec<_>>().join("|")
    }

    fn term(&mut self, depth: usize, fixed: bool) -> String {
        let atom = match self.below(if depth == 0 { 7 } else { 11 }) {
            0 if self.is_pcre() && self.one_in(2) => return self.pick(PCRE_ANCHORS),
            0 => return self.pick(ANCHORS),
            1 => self.pick(if self.is_pcre() { PCRE_ATOMS } else { JS_ATOMS }),
            2..=6 => self.pick(ATOMS),
            7 => return format!("{}{})", self.pick("(?= (?!"), self.branches(depth - 1, false)),
            8 => return format!("{}{})", self.pick("(?<= (?<!"), self.branches(depth - 1, self.is_pcre())),
            _ => {
                self.names += 1;
                let heads = format!("( (?: (?<n{}> {}", self.names, if self.is_pcre() { "(?i: (?-i: (?|" } else { "" });
                format!("{}{})", self.pick(&heads), self.branches(depth - 1, fixed))
            }
        };
        if fixed || self.one_in(3) { atom } else { atom + &self.pick(QUANTIFIERS) }
    }

    /// Short words, and near misses of the witnesses.
    pub fn words(&mut self, witnesses: &[(String, Option<bool>)]) -> Vec<String> {
        let symbols: Vec<char> = SYMBOLS.chars().collect();
        let mut words = vec![String::new()];
        for round in 0..30 {
            let near = witnesses.get(round % (witnesses.len() + 1));
            let mut word: Vec<char> = near.map(|near| near.0.chars().collect()).unwrap_or_default();
            for _ in 0..=self.below(if near.is_some() { 2 } else { 4 }) {
                let (at, symbol) = (self.below(word.len() + 1), symbols[self.below(symbols.len())]);
                match word.get(at) {
                    Some(_) if self.one_in(4) => drop(word.remove(at)),
                    Some(&same) if self.one_in(3) => word.insert(at, same),
                    Some(_) if self.one_in(2) => word[at] = symbol,
                    _ => word.insert(at, symbol),
                }
            }
            words.push(word.into_iter().collect());
        }
        words
    }
}
