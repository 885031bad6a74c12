//! Samples as a flame graph: a box for each activation, on top of its sender's and as wide as its time.

use super::report::{Activation, Stacks, label};
use std::collections::BTreeMap;
use std::fmt::Write;
use weft_runtime::Tier;

const WIDTH: f64 = 1200.0;
const ROW_HEIGHT: usize = 17;
/// Above the boxes, for the title and the legend.
const HEADING_ROWS: usize = 2;
/// Of the monospaced font, at its size here.
const CHARACTER_WIDTH: f64 = 6.7;
const NARROWEST_BOX: f64 = 0.2;

#[derive(Default)]
struct Node<'a> {
    count: u64,
    callees: BTreeMap<&'a Activation, Node<'a>>,
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace(char::is_control, " ")
}

fn colour(tier: Option<Tier>) -> &'static str {
    match tier {
        Some(Tier::Native) => "#f0a04b",
        Some(Tier::Inlined) => "#f7d774",
        Some(_) => "#8fbce6",
        None => "#cccccc",
    }
}

impl Node<'_> {
    /// Draws the callees from `x` on, in the row whose top is `y`.
    fn draw(&self, svg: &mut String, mut x: f64, y: usize, all: u64) {
        for (&activation, node) in &self.callees {
            let (share, count) = (node.count as f64 / all as f64, node.count);
            let width = share * WIDTH;
            if width >= NARROWEST_BOX {
                let (name, fill, percent) =
                    (escaped(&label(activation)), colour(activation.1), share * 100.0);
                let room = ((width - 4.0) / CHARACTER_WIDTH) as usize;
                let shown: String = activation.0.chars().take(if room < 3 { 0 } else { room }).collect();
                let _ = write!(svg, "<g><title>{name}: {count} samples, {percent:.1}%</title>");
                let _ =
                    write!(svg, r#"<rect x="{x:.1}" y="{y}" width="{width:.1}" height="{}""#, ROW_HEIGHT - 1);
                let _ = write!(svg, r#" fill="{fill}" stroke="white" stroke-width="0.4"/>"#);
                let _ = writeln!(
                    svg,
                    r#"<text x="{:.1}" y="{}">{}</text></g>"#,
                    x + 3.0,
                    y + 12,
                    escaped(&shown)
                );
                node.draw(svg, x, y - ROW_HEIGHT, all);
            }
            x += width;
        }
    }
}

pub fn svg(stacks: &Stacks, title: &str) -> String {
    let mut root = Node::default();
    for (stack, &count) in stacks {
        root.count += count;
        stack.iter().fold(&mut root, |sender, activation| {
            let node = sender.callees.entry(activation).or_default();
            node.count += count;
            node
        });
    }
    let height = (stacks.keys().map(Vec::len).max().unwrap_or(0) + HEADING_ROWS) * ROW_HEIGHT;
    let mut svg = format!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}""#);
    svg += " font-family=\"monospace\" font-size=\"11\">\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n";
    let legend = "Orange is native, yellow inlined, blue interpreted.";
    let _ =
        writeln!(svg, r#"<text x="3" y="16">{}: {} samples. {legend}</text>"#, escaped(title), root.count);
    root.draw(&mut svg, 0.0, height - ROW_HEIGHT, root.count);
    svg + "</svg>\n"
}
