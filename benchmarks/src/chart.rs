//! Draws the first table of `docs/performance.md`, whose columns are work, peer and ratio.

use std::path::Path;

const WIDTH: f64 = 860.0;
const ROW_HEIGHT: f64 = 24.0;
const TOP: f64 = 48.0;
/// Where the bars start, and how long that of the ratio 1 is.
const AXIS: f64 = 450.0;
const UNIT: f64 = 170.0;

struct Bar {
    label: String,
    ratio: f64,
}

impl Bar {
    fn parse(line: &str) -> Option<Bar> {
        let mut cells = line.split('|').skip(1).map(str::trim);
        let label = format!("{}, against {}", cells.next()?, cells.next()?);
        Some(Bar {
            label: escaped(&label.replace('`', "")),
            ratio: cells.next()?.parse().ok()?,
        })
    }

    fn drawn(&self, row: usize) -> String {
        let top = TOP + row as f64 * ROW_HEIGHT;
        let baseline = top + 13.0;
        let length = (self.ratio * UNIT).min(WIDTH - AXIS - 48.0);
        let colour = if self.ratio <= 1.0 {
            "#2a78b5"
        } else {
            "#d9822b"
        };
        let label_end = AXIS - 8.0;
        let figure_start = AXIS + length.max(UNIT) + 6.0;
        let Bar { label, ratio } = self;
        format!(
            r#"<text x="{label_end}" y="{baseline}" text-anchor="end">{label}</text>
<rect x="{AXIS}" y="{top}" width="{length:.1}" height="17" fill="{colour}"/>
<text x="{figure_start:.1}" y="{baseline}">{ratio:.2}</text>
"#
        )
    }
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}

fn svg(bars: &[Bar]) -> String {
    let height = TOP + bars.len() as f64 * ROW_HEIGHT + 8.0;
    let even = AXIS + UNIT;
    let rows: String = (0..bars.len()).map(|row| bars[row].drawn(row)).collect();
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}"
 viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="13" fill="#222">
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="22" font-weight="bold">G's time over the peer's. Shorter is faster.</text>
<text x="{even}" y="36" text-anchor="middle">the peer</text>
{rows}<path d="M{even} 41V{height}" stroke="#222" stroke-dasharray="4 3"/>
</svg>
"##
    )
}

pub fn draw() -> std::io::Result<()> {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs");
    let page = std::fs::read_to_string(docs.join("performance.md"))?;
    let is_row = |line: &&str| line.starts_with('|');
    let table = page
        .lines()
        .skip_while(|line| !is_row(line))
        .take_while(is_row);
    let bars: Vec<Bar> = table.filter_map(Bar::parse).collect();
    std::fs::write(docs.join("performance.svg"), svg(&bars))
}
