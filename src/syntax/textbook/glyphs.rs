//! The many ways in which people type and paste each token.

use super::lexer::Token;

/// The token that one character stands for.
#[inline]
pub(super) fn character(glyph: char) -> Option<Token> {
    Some(match glyph {
        'a'..='z' | 'A'..='Z' | '0'..='9' => Token::Symbol(glyph),
        '(' => Token::Open(')'),
        ')' => Token::Close(')'),
        '|' | '∣' => Token::Bar,
        '+' => Token::Plus,
        '*' | '∗' | '⋆' => Token::Star,
        '?' => Token::Optional,
        '.' => Token::Dot,
        '⁺' => Token::RaisedPlus,
        '·' | '⋅' | '∙' | '∘' | '◦' => Token::Concat,
        '∪' | '⋃' => Token::Union,
        '∩' | '&' => Token::Intersection,
        '¬' | '~' => Token::Complement,
        'ε' | 'ϵ' | 'ɛ' | 'λ' | 'Λ' => Token::Epsilon,
        '∅' | 'ø' | 'Ø' | '⌀' => Token::Nothing,
        'Σ' | '∑' => Token::AnySymbol,
        '\u{1D6A8}'..='\u{1D7C9}' => return character(upright_greek(glyph)?),
        _ => Token::Symbol(upright(glyph).or_else(|| is_plain_letter(glyph).then_some(glyph))?),
    })
}

/// Whether a character stands for itself without a backslash.
pub(crate) fn is_letter(glyph: char) -> bool {
    character(glyph) == Some(Token::Symbol(glyph))
}

/// Raised, combining and fullwidth letters are left out: `aⁿ` is no word of two letters, and `ａ` would pass for `a`.
fn is_plain_letter(glyph: char) -> bool {
    let modifies =
        matches!(glyph, 'ª' | 'º' | '\u{2B0}'..='\u{36F}' | '\u{1D2C}'..='\u{1DBF}' | '\u{2070}'..='\u{209F}');
    glyph.is_alphabetic() && !modifies && halfwidth(glyph).is_none()
}

/// The ASCII character that a fullwidth form, as CJK keyboards type it, looks like.
pub(crate) fn halfwidth(glyph: char) -> Option<char> {
    char::from_u32((glyph as u32).checked_sub(0xFEE0)?).filter(char::is_ascii_graphic)
}

/// Equation editors and PDFs give `𝑎` for `a`, and nobody means them to differ.
fn upright(glyph: char) -> Option<char> {
    const LETTERS: &[u8; 52] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    match glyph as usize {
        0x210E => Some('h'),
        code @ 0x1D400..=0x1D6A3 => Some(LETTERS[(code - 0x1D400) % 52].into()),
        code @ 0x1D7CE..=0x1D7FF => char::from_digit((code - 0x1D7CE) as u32 % 10, 10),
        _ => None,
    }
}

/// Five styles follow each other, each with these letters.
fn upright_greek(glyph: char) -> Option<char> {
    "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ".chars().nth((glyph as usize - 0x1D6A8) % 58)
}

pub(super) fn raised_digit(glyph: char) -> Option<u32> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|digit| digit == glyph).map(|value| value as u32)
}

/// White space, and the invisible characters that come along with pasted text.
#[inline]
pub(super) fn is_layout(glyph: char) -> bool {
    glyph.is_whitespace() || matches!(glyph, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}'..='\u{2062}' | '\u{FEFF}')
}

/// What a LaTeX command does.
pub(super) enum Command {
    Token(Token),
    /// Sizes a bracket or adds space.
    Layout,
    /// Sets its argument in another typeface.
    Font,
}

pub(crate) fn is_command(name: &str) -> bool {
    command(name).is_some()
}

pub(super) fn command(name: &str) -> Option<Command> {
    Some(Command::Token(match name {
        "varepsilon" | "epsilon" | "lambda" | "Lambda" => Token::Epsilon,
        "emptyset" | "varnothing" => Token::Nothing,
        "cup" => Token::Union,
        "mid" | "vert" => Token::Bar,
        "cdot" | "circ" => Token::Concat,
        "ast" | "star" => Token::Star,
        "cap" => Token::Intersection,
        "neg" | "lnot" => Token::Complement,
        "Sigma" => Token::AnySymbol,
        "left" | "right" | "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr" | "quad" | "qquad" => {
            return Some(Command::Layout);
        }
        "mathtt" | "mathrm" | "mathbf" | "mathit" | "mathsf" | "texttt" | "text" => return Some(Command::Font),
        _ => return None,
    }))
}
