//! Shows a long table a window of rows at a time.

use std::ops::Range;

use leptos::prelude::*;

use super::controls::{icon, icon_button};
use super::live::live;
use super::speech::tr;

const MOST_ROWS: usize = 40;
const MOST_CELLS: usize = 240;

/// Which rows of a long table show.
#[derive(Clone, Copy)]
pub(super) struct Window {
    first: RwSignal<usize>,
    size: usize,
    pub(super) total: usize,
}

impl Window {
    pub(super) fn new(total: usize, columns: usize) -> Self {
        Self { first: RwSignal::new(0), size: (MOST_CELLS / columns.max(1)).clamp(4, MOST_ROWS), total }
    }

    pub(super) fn rows(self) -> Range<usize> {
        self.first.get()..(self.first.get() + self.size).min(self.total)
    }

    pub(super) fn show(self, row: usize) {
        if !untrack(|| self.rows()).contains(&row) {
            self.first.set(row - row % self.size);
        }
    }

    pub(super) fn pager(self) -> Option<AnyView> {
        let range = move || {
            format!(
                "{} {}–{} {} {}",
                tr("Rows", "Zeilen"),
                self.rows().start + 1,
                self.rows().end,
                tr("of", "von"),
                self.total
            )
        };
        (self.total > self.size).then(|| {
            view! {
                <div class="pager" tabindex="-1">
                    {icon_button(None, icon::PREVIOUS, tr("Earlier rows", "Frühere Zeilen"), Signal::derive(move || self.first.get() > 0), move || self.first.update(|first| *first -= self.size))}
                    <span>{live(range)}</span>
                    {icon_button(None, icon::NEXT, tr("Later rows", "Spätere Zeilen"), Signal::derive(move || self.rows().end < self.total), move || self.first.update(|first| *first += self.size))}
                </div>
            }
            .into_any()
        })
    }
}
