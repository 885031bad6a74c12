//! The figures of `weft bench`, as a table and as JSON.

use std::fmt;
use std::time::Duration;

pub struct Row {
    pub name: String,
    /// At least one.
    pub times: Vec<Duration>,
    pub code_bytes: Option<usize>,
}

pub struct Table {
    pub name: String,
    pub size: Option<u32>,
    pub warmups: u16,
    /// At least one. Ratios are to the first.
    pub rows: Vec<Row>,
}

impl Row {
    pub fn new(name: &str) -> Row {
        Row { name: name.into(), times: Vec::new(), code_bytes: None }
    }

    fn milliseconds(&self) -> Vec<f64> {
        self.times.iter().map(|time| time.as_nanos().max(1) as f64 / 1e6).collect()
    }

    fn median(&self) -> f64 {
        let mut times = self.milliseconds();
        times.sort_by(f64::total_cmp);
        f64::midpoint(times[(times.len() - 1) / 2], times[times.len() / 2])
    }

    /// The sample's standard deviation, as a part of its mean. One run has none.
    fn spread(&self) -> Option<f64> {
        let (times, count) = (self.milliseconds(), self.times.len() as f64);
        let mean = times.iter().sum::<f64>() / count;
        let squares: f64 = times.iter().map(|time| (time - mean).powi(2)).sum();
        (times.len() > 1).then(|| (squares / (count - 1.0)).sqrt() / mean)
    }
}

impl Table {
    fn ratio(&self, row: &Row) -> f64 {
        row.median() / self.rows[0].median()
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let size = self.size.map(|size| format!(" {size}")).unwrap_or_default();
        let (name, runs, warmups) = (&self.name, self.rows[0].times.len(), self.warmups);
        writeln!(f, "{name}{size}: the median of {runs}, after {warmups} to warm up")?;
        let mut line = |[name, time, spread, ratio, code]: [&str; 5]| {
            writeln!(f, "{}", format!("{name:12} {time:>12} {spread:>8} {ratio:>8} {code:>10}").trim_end())
        };
        line(["", "time", "spread", "ratio", if self.size.is_some() { "code size" } else { "" }])?;
        self.rows.iter().try_for_each(|row| {
            let spread = row.spread().map_or("-".into(), |spread| format!("{:.1}%", spread * 100.0));
            let code = row.code_bytes.map(|bytes| format!("{bytes} B")).unwrap_or_default();
            line([
                &row.name,
                &format!("{:.2} ms", row.median()),
                &spread,
                &format!("{:.2}", self.ratio(row)),
                &code,
            ])
        })
    }
}

/// No name needs an escape.
pub fn json(tables: &[Table]) -> String {
    fn or_null(value: Option<impl ToString>) -> String {
        value.map_or("null".into(), |value| value.to_string())
    }
    let table = |table: &Table| {
        let row = |row: &Row| {
            format!(
                r#"    {{"name": "{}", "median_ms": {}, "spread": {}, "ratio": {}, "code_bytes": {}, "times_ms": {:?}}}"#,
                row.name,
                row.median(),
                or_null(row.spread()),
                table.ratio(row),
                or_null(row.code_bytes),
                row.milliseconds()
            )
        };
        let (Table { name, warmups, .. }, size) = (table, or_null(table.size));
        let rows = table.rows.iter().map(row).collect::<Vec<_>>().join(",\n");
        format!(
            "  {{\"benchmark\": \"{name}\", \"size\": {size}, \"warmups\": {warmups}, \"rows\": [\n{rows}\n  ]}}"
        )
    };
    format!("[\n{}\n]\n", tables.iter().map(table).collect::<Vec<_>>().join(",\n"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_figures_follow_from_the_times() {
        let row = |times: &[u64]| Row {
            times: times.iter().copied().map(Duration::from_millis).collect(),
            ..Row::new("a")
        };
        let table = Table {
            name: "b".into(),
            size: None,
            warmups: 0,
            rows: vec![row(&[12, 8, 10]), row(&[40, 10, 20, 30])],
        };
        assert_eq!((table.rows[0].median(), table.rows[0].spread()), (10.0, Some(0.2)));
        assert_eq!((table.ratio(&table.rows[1]), row(&[5]).spread()), (2.5, None));
    }
}
