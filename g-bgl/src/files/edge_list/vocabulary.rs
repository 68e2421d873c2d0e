//! The words of headings, and the looks of cells.

use crate::files::numbers::is_number;

/// Of two pairs of headings, the one whose words come first here names the ends.
const SOURCES: &str = "source src from origin orig sender caller citing follower quelle von \
                       origen origem origine départ start sorgente bron откуда \
                       источник 起点 源 始点 출발";
const TARGETS: &str = "target tgt trg dst dest destination to receiver recipient callee cited \
                       followee followed sink ziel nach destino cible arrivée end following \
                       destinazione doel naar куда цель 终点 目标 終点 도착";

/// Words that add nothing to `source` or `target`.
const FILLERS: &str = "id ids idx index node vertex name label";

/// With these, `from` and `to` are not about vertices.
const QUALITIES: &str = "time date year day timestamp valid type port x y lat lon lng";

/// Kinds of vertex, which head a column more often than they name a vertex.
const KINDS: &str = "node nodes vertex vertices id name user item person friend parent child \
                     employee manager author actor movie character gene protein city station \
                     airport country page word head tail package dependency v team player \
                     task prerequisite predecessor successor winner loser supplier customer \
                     buyer seller payer payee borrower lender exporter importer predator prey \
                     student teacher course mentor mentee boss supervisor product paper \
                     module host client server subject object depends on reports to";

const WEIGHTS: &str = "weight weights wt w cost distance dist length capacity value count score \
                       strength amount km miles gewicht poids peso";

const EXTRAS: &str = "id key type label name kind relation relationship interaction color colour \
                      date year timestamp datetime timeset created remark remarks note notes \
                      comment comments description directed category index unnamed";

/// What spreadsheets and programs put in place of a number.
const MISSING: &str = "na n/a nan null none nil unknown missing tbd inf infinity - ? x";

fn position(word: &str, list: &str) -> Option<usize> {
    list.split(' ').position(|known| known == word)
}

fn is_in(word: &str, list: &str) -> bool {
    position(word, list).is_some()
}

/// The words of `FromNodeId`, `source_id` or `Node 1`, in lower case.
pub fn words(heading: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut previous = ' ';
    for character in heading.chars() {
        let starts_word = (previous.is_lowercase() && character.is_uppercase())
            || previous.is_numeric() != character.is_numeric();
        if starts_word || !character.is_alphanumeric() {
            spaced.push(' ');
        }
        if character.is_alphanumeric() {
            spaced.extend(character.to_lowercase());
        }
        previous = character;
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

/// How a heading such as `from_city` names an end.
struct End {
    column: usize,
    rank: usize,
    /// Its other words, without fillers.
    subject: Vec<String>,
}

fn ends(headings: &[&str], list: &str) -> Vec<End> {
    let end = |(column, heading): (usize, &&str)| {
        let mut subject = words(heading);
        let has_filler = subject.iter().any(|word| is_in(word, FILLERS));
        subject.retain(|word| !is_in(word, FILLERS));
        let at = subject.iter().position(|word| is_in(word, list))?;
        let word = subject.remove(at);
        // On their own, `start` and `end` after the first columns are times.
        let is_time = is_in(&word, "start end") && subject.is_empty() && !has_filler && column > 1;
        let is_quality = subject.iter().any(|word| is_in(word, QUALITIES));
        let rank = position(&word, list)?;
        (!is_time && !is_quality).then_some(End {
            column,
            rank,
            subject,
        })
    };
    // The bound keeps the search for a pair linear.
    headings
        .iter()
        .enumerate()
        .filter_map(end)
        .take(16)
        .collect()
}

/// The columns whose headings call them the source and the target.
pub fn named_ends(headings: &[&str]) -> Option<(usize, usize)> {
    let sources = ends(headings, SOURCES);
    let targets = ends(headings, TARGETS);
    let pairs = sources
        .iter()
        .flat_map(|source| targets.iter().map(move |target| (source, target)));
    pairs
        .filter(|(source, target)| {
            source.column != target.column && source.subject == target.subject
        })
        .min_by_key(|(source, target)| (!source.subject.is_empty(), source.rank + target.rank))
        .map(|(source, target)| (source.column, target.column))
}

/// The stem of two headings such as `node1` and `node2`, or `Gene A` and `Gene B`.
pub fn common_stem(first: &str, second: &str) -> Option<Vec<String>> {
    let mut stem = words(first);
    let mut other = words(second);
    let endings = (stem.pop()?, other.pop()?);
    let are_paired = matches!(
        (endings.0.as_str(), endings.1.as_str()),
        ("1", "2") | ("a", "b")
    );
    (are_paired && stem == other && !stem.is_empty()).then_some(stem)
}

/// Whether two cells name kinds of vertex, as `parent` and `child` or `node1` and `node2` do.
pub fn are_kinds(first: &str, second: &str) -> bool {
    let is_kind =
        |words: Vec<String>| !words.is_empty() && words.iter().all(|word| is_in(word, KINDS));
    common_stem(first, second)
        .map_or_else(|| is_kind(words(first)) && is_kind(words(second)), is_kind)
}

pub fn is_weight_heading(heading: &str) -> bool {
    words(heading).iter().any(|word| is_in(word, WEIGHTS))
}

/// Whether a heading is of something other than an end or a weight.
pub fn is_extra_heading(heading: &str) -> bool {
    words(heading)
        .iter()
        .all(|word| is_in(word, EXTRAS) || word == "edge" || word == "0")
}

/// Whether a heading such as `user_id` or `created_at` is of numbers that measure nothing.
pub fn is_identifier_heading(heading: &str) -> bool {
    is_extra_heading(heading) || words(heading).iter().any(|word| is_in(word, EXTRAS))
}

/// Whether a cell is text, and no attempt at a number such as `n/a`, `#DIV/0!` or `about 5`.
pub fn is_word(cell: &str) -> bool {
    cell.starts_with(char::is_alphabetic)
        && !cell.split(' ').any(is_number)
        && !is_in(&cell.to_lowercase(), MISSING)
}

/// Seconds since 1970, or a finer unit.
pub fn is_timestamp(cell: &str) -> bool {
    cell.parse().is_ok_and(|seconds: f64| seconds >= 1e8)
}

/// As `2024-01-05`, `5/1/24` or `12:30`.
pub fn is_date(cell: &str) -> bool {
    let parts = |mark| {
        cell.split(mark)
            .filter(|part| part.starts_with(char::is_numeric))
            .count()
    };
    !is_number(cell)
        && (['-', '/', '.'].into_iter().any(|mark| parts(mark) >= 3) || parts(':') >= 2)
}
