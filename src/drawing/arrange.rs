//! Fits a few figures on one screen, in order and as large as they can be.

use super::Point;

const GAP: f32 = 24.0;
const LARGEST: f32 = 2.2;
/// The search doubles with each figure, and a stage has only a few.
const MOST_BREAKS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Placement {
    pub(crate) corner: Point,
    pub(crate) scale: f32,
}

/// Tries every way to break the figures into rows, and into columns, and keeps the one whose
/// smallest figure is largest.
pub(crate) fn arrange(sizes: &[Point], screen: Point) -> Vec<Placement> {
    let flip = |point: Point| Point::new(point.y, point.x);
    let flipped: Vec<Point> = sizes.iter().copied().map(flip).collect();
    let candidates = (0..1_usize << sizes.len().saturating_sub(1).min(MOST_BREAKS)).flat_map(|breaks| {
        let columns = in_rows(&flipped, flip(screen), breaks)
            .into_iter()
            .map(|placed| Placement { corner: flip(placed.corner), ..placed });
        [columns.collect(), in_rows(sizes, screen, breaks)]
    });
    let merit = |placements: &Vec<Placement>| {
        let scales = placements.iter().map(|placed| placed.scale);
        scales.clone().fold(LARGEST, f32::min) + 0.05 * scales.sum::<f32>()
    };
    candidates.max_by(|a, b| merit(a).total_cmp(&merit(b))).unwrap_or_default()
}

/// Bit `i` of `breaks` ends a row after figure `i`. Each row has one scale.
fn in_rows(sizes: &[Point], screen: Point, breaks: usize) -> Vec<Placement> {
    let mut index = 0..;
    let rows: Vec<&[Point]> = sizes
        .split_inclusive(|_| index.next().is_some_and(|index| index < MOST_BREAKS && breaks >> index & 1 == 1))
        .collect();
    let width = |row: &[Point]| row.iter().map(|size| size.x + GAP).sum::<f32>() - GAP;
    let height = |row: &[Point]| row.iter().map(|size| size.y).fold(0.0, f32::max);
    let scale = |row: &[Point], cap: f32| cap.min(screen.x / width(row).max(1.0));
    let total = |cap: f32| rows.iter().map(|row| height(row) * scale(row, cap) + GAP).sum::<f32>() - GAP;
    let mut cap = LARGEST;
    while total(cap) > screen.y && cap > 0.05 {
        cap *= 0.98;
    }
    let mut placements = Vec::new();
    let mut top = (screen.y - total(cap)).max(0.0) / 2.0;
    for row in &rows {
        let scale = scale(row, cap);
        let mut left = (screen.x - width(row) * scale) / 2.0;
        for size in *row {
            placements.push(Placement { corner: Point::new(left, top + (height(row) - size.y) * scale / 2.0), scale });
            left += (size.x + GAP) * scale;
        }
        top += height(row) * scale + GAP;
    }
    placements
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wide_figures_stack_beside_a_tall_one() {
        let (sizes, screen) =
            ([Point::new(600.0, 150.0), Point::new(600.0, 150.0), Point::new(300.0, 500.0)], Point::new(1300.0, 520.0));
        let placed = arrange(&sizes, screen);
        assert!(placed[0].corner.y < placed[1].corner.y && placed[1].corner.x < placed[2].corner.x);
        for (placed, size) in placed.iter().zip(sizes) {
            let end = placed.corner.moved(size.x * placed.scale, size.y * placed.scale);
            assert!(
                placed.scale >= 1.0 && placed.corner.x >= 0.0 && end.x <= screen.x + 0.1 && end.y <= screen.y + 0.1
            );
        }
    }
}
