//! Measuring. The sides of a row take turns, so that a busy machine slows them alike.

use std::hint::black_box;
use std::process::{Command, ExitCode};
use std::time::{Duration, Instant};

const ROUNDS: usize = 9;
/// The argument before the name of the one row whose sample a child process is to print.
const ALONE: &str = "--alone";
const SHORT: Duration = Duration::from_millis(20);

pub struct Sample {
    pub time: Duration,
    /// The same for every side of a row.
    pub checksum: u64,
}

impl Sample {
    /// Reads the answer of another process: nanoseconds, then the checksum.
    pub fn parse(answer: &str) -> Option<Sample> {
        let (nanoseconds, checksum) = answer.trim().split_once(' ')?;
        Some(Sample {
            time: Duration::from_nanos(nanoseconds.parse().ok()?),
            checksum: checksum.parse().ok()?,
        })
    }
}

/// One way to do a row's work. It gives `None` if it cannot run here.
pub struct Side<'a> {
    name: &'static str,
    /// The most that our time over this side's should be.
    target: Option<f64>,
    sample: Box<dyn FnMut() -> Option<Sample> + 'a>,
}

impl<'a> Side<'a> {
    pub fn sampled(name: &'static str, sample: impl FnMut() -> Option<Sample> + 'a) -> Self {
        Side {
            name,
            target: None,
            sample: Box::new(sample),
        }
    }

    /// Only `work` is timed. `checksum` sees the input and the output afterwards.
    pub fn new<Input, Output>(
        name: &'static str,
        mut prepare: impl FnMut() -> Input + 'a,
        mut work: impl FnMut(&mut Input) -> Output + 'a,
        checksum: impl Fn(&Input, Output) -> u64 + 'a,
    ) -> Self {
        Side::sampled(name, move || {
            let mut input = prepare();
            let start = Instant::now();
            let output = black_box(work(black_box(&mut input)));
            Some(Sample {
                time: start.elapsed(),
                checksum: checksum(&input, output),
            })
        })
    }

    /// The last of several runs.
    fn sample_after(&mut self, warm_ups: usize) -> Option<Sample> {
        (0..=warm_ups).map(|_| (self.sample)()).last().flatten()
    }

    pub fn target(self, ratio: f64) -> Self {
        Side {
            target: Some(ratio),
            ..self
        }
    }
}

pub type Group = fn(&mut Bench);

pub struct Bench {
    words: Vec<String>,
    alone: Option<String>,
    group: &'static str,
    disagreements: usize,
}

impl Bench {
    pub fn new(words: Vec<String>) -> Bench {
        let alone = words
            .first()
            .is_some_and(|word| word == ALONE)
            .then(|| words[1..].join(" "));
        if alone.is_none() {
            println!("| work | G (ms) | peer | peer (ms) | ratio | target |");
            println!("| --- | ---: | --- | ---: | ---: | --- |");
        }
        Bench {
            words,
            alone,
            group: "",
            disagreements: 0,
        }
    }

    pub fn group(&mut self, name: &'static str, rows: Group) {
        self.group = name;
        rows(self);
    }

    /// Whether a row was asked for, so that a group can spare itself a costly input.
    pub fn wants(&self, row: &str) -> bool {
        let is_named = |word: &String| word == self.group || row.contains(word.as_str());
        self.alone.is_none() && (self.words.is_empty() || self.words.iter().any(is_named))
    }

    /// G's side of a row, sampled once in a process of its own, whose heap no other row has used.
    pub fn alone(&self, row: &str, sample: impl FnOnce() -> Option<Sample>) -> Side<'static> {
        if self.alone.as_deref() == Some(row) {
            sample().inspect(|sample| println!("{} {}", sample.time.as_nanos(), sample.checksum));
            std::process::exit(0);
        }
        let run = || {
            Command::new(std::env::current_exe().ok()?)
                .args([ALONE, row])
                .output()
                .ok()
        };
        let answer = self
            .wants(row)
            .then(run)
            .flatten()
            .map(|output| output.stdout)
            .unwrap_or_default();
        Side::sampled("G", move || {
            Sample::parse(&String::from_utf8_lossy(&answer))
        })
    }

    /// The first side is G.
    pub fn row<'a>(&mut self, name: &str, sides: impl IntoIterator<Item = Side<'a>>) {
        if !self.wants(name) {
            return;
        }
        let mut sides: Vec<(Side, Vec<Sample>)> =
            sides.into_iter().map(|side| (side, Vec::new())).collect();
        // Short work is warmed up, on all sides alike, so that none pays for the cache that another has taken.
        let quickest = sides
            .iter_mut()
            .flat_map(|(side, _)| side.sample_after(0))
            .map(|run| run.time)
            .min();
        let warm_ups = if quickest < Some(SHORT) { 2 } else { 0 };
        for _ in 0..ROUNDS {
            sides
                .iter_mut()
                .for_each(|(side, samples)| samples.extend(side.sample_after(warm_ups)));
        }
        let Some(((_, ours), peers)) = sides
            .split_first()
            .filter(|((_, ours), _)| !ours.is_empty())
        else {
            return;
        };
        for (peer, samples) in peers.iter().filter(|(_, samples)| !samples.is_empty()) {
            if samples
                .iter()
                .chain(ours)
                .any(|sample| sample.checksum != ours[0].checksum)
            {
                eprintln!("{name}: G and {} give different results", peer.name);
                self.disagreements += 1;
            }
            let (own, other) = (median_ms(ours), median_ms(samples));
            let verdict = |most: f64| {
                format!(
                    "{most}{}",
                    if own / other <= most { "" } else { ", missed" }
                )
            };
            let target = peer.target.map(verdict).unwrap_or_default();
            println!(
                "| {name} | {own:.2} | {} | {other:.2} | {:.2} | {target} |",
                peer.name,
                own / other
            );
        }
    }

    pub fn finish(self) -> ExitCode {
        if self.disagreements == 0 {
            ExitCode::SUCCESS
        } else {
            ExitCode::FAILURE
        }
    }
}

fn median_ms(samples: &[Sample]) -> f64 {
    let mut times: Vec<Duration> = samples.iter().map(|sample| sample.time).collect();
    times.sort();
    times[times.len() / 2].as_secs_f64() * 1e3
}
