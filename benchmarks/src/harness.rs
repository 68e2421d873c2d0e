//! Measuring. The sides of a row take turns, so that a busy machine slows them alike.

use crate::meters::{counted, peak_heap, thread_time};
use std::hint::black_box;
use std::process::{Command, ExitCode};
use std::time::Duration;

/// The argument before the group and the name of the one row whose sample a child process is to
/// print.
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

    /// Only `work` is timed, by its thread's processor time. `checksum` sees the input and the
    /// output afterwards.
    pub fn new<Input, Output>(
        name: &'static str,
        prepare: impl FnMut() -> Input + 'a,
        work: impl FnMut(&mut Input) -> Output + 'a,
        checksum: impl Fn(&Input, Output) -> u64 + 'a,
    ) -> Self {
        Side::by_clock(thread_time, name, prepare, work, checksum)
    }

    /// The same by another clock.
    pub fn by_clock<Input, Output>(
        clock: fn() -> Duration,
        name: &'static str,
        mut prepare: impl FnMut() -> Input + 'a,
        mut work: impl FnMut(&mut Input) -> Output + 'a,
        checksum: impl Fn(&Input, Output) -> u64 + 'a,
    ) -> Self {
        Side::sampled(name, move || {
            let mut input = prepare();
            settle_heap();
            let start = clock();
            let output = counted(|| black_box(work(black_box(&mut input))));
            settle_heap();
            Some(Sample {
                time: clock() - start,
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

/// glibc puts off merging small free blocks until a large one is asked for. Without this, a side
/// could pay for what another has freed.
fn settle_heap() {
    drop(black_box(Vec::<u8>::with_capacity(4096)));
}

pub type Group = fn(&mut Bench);

pub struct Bench {
    words: Vec<String>,
    alone: Option<(String, String)>,
    scale: usize,
    rounds: usize,
    group: &'static str,
    disagreements: usize,
}

impl Bench {
    pub fn new(mut words: Vec<String>) -> Bench {
        let alone = match &words[..] {
            [option, group, row, ..] if option == ALONE => Some((group.clone(), row.clone())),
            _ => None,
        };
        let mut has_option = |name| words.extract_if(.., |word| word == name).count() > 0;
        let scale = if has_option("--large") { 10 } else { 1 };
        let rounds = if has_option("--quick") { 3 } else { 9 };
        if alone.is_none() {
            println!("| work | G (ms) | peer | peer (ms) | ratio | target | heap (MB) |");
            println!("| --- | ---: | --- | ---: | ---: | --- | --- |");
        }
        Bench {
            words,
            alone,
            scale,
            rounds,
            group: "",
            disagreements: 0,
        }
    }

    pub fn group(&mut self, name: &'static str, rows: Group) {
        self.group = name;
        if self.alone.as_ref().is_none_or(|(group, _)| group == name) {
            rows(self);
        }
    }

    /// How many times their usual size inputs are to be.
    pub fn scale(&self) -> usize {
        self.scale
    }

    /// Whether a row was asked for, so that a group can spare itself a costly input.
    pub fn wants(&self, row: &str) -> bool {
        let is_named = |word: &String| word == self.group || row.contains(word.as_str());
        self.alone.is_none() && (self.words.is_empty() || self.words.iter().any(is_named))
    }

    /// G's side of a row, sampled once in a process of its own, whose heap no other row has used.
    pub fn alone(&self, row: &str, sample: impl FnOnce() -> Option<Sample>) -> Side<'static> {
        if self.alone.as_ref().is_some_and(|(_, name)| name == row) {
            sample().inspect(|sample| println!("{} {}", sample.time.as_nanos(), sample.checksum));
            std::process::exit(0);
        }
        let run = || {
            Command::new(std::env::current_exe().ok()?)
                .args([ALONE, self.group, row])
                .args((self.scale > 1).then_some("--large"))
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
        let mut sides: Vec<Tally> = sides.into_iter().map(Tally::start).collect();
        // Short work is warmed up, so that no side pays for the cache that another has taken.
        let quickest = sides.iter().filter_map(|side| side.first_time).min();
        let warm_ups = if quickest < Some(SHORT) { 2 } else { 0 };
        for _ in 0..self.rounds {
            for tally in &mut sides {
                tally.samples.extend(tally.side.sample_after(warm_ups));
            }
        }
        let [ours, peers @ ..] = &sides[..] else {
            return;
        };
        let Some(first) = ours.samples.first() else {
            return;
        };
        for peer in peers.iter().filter(|peer| !peer.samples.is_empty()) {
            let mut samples = peer.samples.iter().chain(&ours.samples);
            if samples.any(|sample| sample.checksum != first.checksum) {
                eprintln!("{name}: G and {} give different results", peer.side.name);
                self.disagreements += 1;
            }
            println!("| {name} | {} |", comparison(ours, peer));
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

/// A side, and what has been measured of it.
struct Tally<'a> {
    side: Side<'a>,
    /// Of a run that does not count, since it also measured `heap`.
    first_time: Option<Duration>,
    heap: Option<usize>,
    samples: Vec<Sample>,
}

impl<'a> Tally<'a> {
    fn start(mut side: Side<'a>) -> Self {
        let mut first_time = None;
        let heap = peak_heap(|| first_time = side.sample_after(0).map(|sample| sample.time));
        Tally {
            side,
            first_time,
            heap,
            samples: Vec::new(),
        }
    }

    /// Other work on the machine only ever adds time.
    fn best_ms(&self) -> f64 {
        let best = self.samples.iter().map(|sample| sample.time).min();
        best.unwrap_or_default().as_secs_f64() * 1e3
    }
}

/// The cells of a line of the table, after the first.
fn comparison(ours: &Tally, peer: &Tally) -> String {
    let ratio = ours.best_ms() / peer.best_ms();
    let target = match peer.side.target {
        Some(most) if ratio > most => format!("{most}, missed"),
        Some(most) => most.to_string(),
        None => String::new(),
    };
    let heap = match [ours.heap, peer.heap].map(|bytes| bytes.map(|bytes| bytes as f64 / 1e6)) {
        [Some(own), Some(other)] if own + other >= 0.1 => format!("{own:.1} to {other:.1}"),
        _ => String::new(),
    };
    format!(
        "{:.2} | {} | {:.2} | {ratio:.2} | {target} | {heap}",
        ours.best_ms(),
        peer.side.name,
        peer.best_ms()
    )
}
