//! Numbers in text. The standard library's exact conversions would be a twentieth of the page's download.

use std::fmt::{self, Display};

/// Written with at most two places.
#[derive(Clone, Copy)]
pub(crate) struct Decimal(pub(crate) f32);

impl Display for Decimal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hundredths = (self.0.abs() * 100.0 + 0.5) as u32;
        let sign = if self.0 < 0.0 && hundredths > 0 { "-" } else { "" };
        match (hundredths / 100, hundredths % 100) {
            (whole, 0) => write!(out, "{sign}{whole}"),
            (whole, places) => write!(out, "{sign}{whole}.{places:02}"),
        }
    }
}

/// Reads what C's `%g` writes with up to nine digits.
pub(super) fn read(word: &str) -> Option<f32> {
    let (digits, exponent) = word.split_once('e').unwrap_or((word, "0"));
    let (whole, places) = digits.split_once('.').unwrap_or((digits, ""));
    let shift = exponent.parse::<i32>().ok()?.checked_sub(places.len() as i32)?;
    Some([whole, places].concat().parse::<i32>().ok()? as f32 * 10_f32.powi(shift))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_rounded_to_two_places() {
        let written = [0.0, 7.0, 12.345_6, 0.05, -0.5, -0.001, 1.999].map(|number| Decimal(number).to_string());
        assert_eq!(written, ["0", "7", "12.35", "0.05", "-0.50", "0", "2"]);
    }

    #[test]
    fn numbers_are_read_as_the_standard_library_reads_them() {
        for word in ["0", "12", "-0.5", "0.00012345", "3.0417", "-2.2204e-16", "1e+05"] {
            let (ours, exact) = (read(word).unwrap(), word.parse::<f32>().unwrap());
            assert!((ours - exact).abs() <= exact.abs() * 1e-5, "{word}");
        }
        assert_eq!(["", "solid", "1.2.3", "e"].map(read), [None; 4]);
    }
}
