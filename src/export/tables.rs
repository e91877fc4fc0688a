//! A table as LaTeX, Markdown or CSV.

use serde::{Deserialize, Serialize};

use super::grid::Grid;
use super::latex::{document, escaped};
use crate::formats::spreadsheet::write::csv_row;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum TableFormat {
    Latex,
    Markdown,
    Csv,
}

pub(crate) fn write(grid: &Grid, format: TableFormat) -> String {
    let columns = grid.lines().next().map_or(1, Vec::len);
    match format {
        TableFormat::Latex => latex(grid, columns),
        TableFormat::Markdown => markdown(grid, columns),
        TableFormat::Csv => csv(grid),
    }
}

fn latex(grid: &Grid, columns: usize) -> String {
    let line = |cells: &Vec<String>| {
        format!("  {} \\\\\n", cells.iter().map(|cell| escaped(cell)).collect::<Vec<_>>().join(" & "))
    };
    let header = if grid.header.is_empty() { String::new() } else { line(&grid.header) + "  \\hline\n" };
    let rows: String = grid.rows.iter().map(line).collect();
    document("", &format!("\\begin{{tabular}}{{l|{}}}\n{header}{rows}\\end{{tabular}}", "l".repeat(columns - 1)))
}

fn markdown(grid: &Grid, columns: usize) -> String {
    let escape = |glyph: char| (r"\`*_[]<>|&~$".contains(glyph)).then_some('\\').into_iter().chain([glyph]);
    let line = |cells: &Vec<String>| {
        format!(
            "| {} |\n",
            cells.iter().map(|cell| cell.chars().flat_map(escape).collect()).collect::<Vec<String>>().join(" | ")
        )
    };
    let header = if grid.header.is_empty() { &vec![String::new(); columns] } else { &grid.header };
    [header, &vec!["---".into(); columns]].into_iter().chain(&grid.rows).map(line).collect()
}

/// The byte-order mark makes Excel read it as UTF-8.
fn csv(grid: &Grid) -> String {
    grid.lines().fold("\u{FEFF}".into(), |csv, cells| csv + &csv_row(cells.iter().map(String::as_str), ','))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_users_text_stays_text() {
        let grid = Grid { header: vec!["=1".into(), "a|b".into()], rows: vec![vec!["[<#".into(), "{1,2}\\".into()]] };
        assert_eq!(write(&grid, TableFormat::Csv), "\u{FEFF}'=1,a|b\n[<#,\"{1,2}\\\"\n");
        assert_eq!(write(&grid, TableFormat::Markdown), "| =1 | a\\|b |\n| --- | --- |\n| \\[\\<# | {1,2}\\\\ |\n");
        assert!(write(&grid, TableFormat::Latex).contains(r"{[}\ensuremath{<}\# & \{1,2\}\ensuremath{\backslash} \\"));
    }
}
