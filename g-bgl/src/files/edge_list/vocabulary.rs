//! The words of headings, and the looks of cells.

use crate::files::numbers::is_number;

/// Of two pairs of headings, the one whose words come first here names the ends.
const SOURCES: &str = "source src from origin orig sender caller citing follower quelle von \
                       origen origem origine départ start sorgente bron откуда \
                       источник 起点 源 始点 출발";
const TARGETS: &str = "target tgt trg dst dest destination to receiver recipient callee called cited \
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
                     module host client server subject object depends on reports to service \
                     requires knows follows col column field var member contact account \
                     company org entity term concept place location site stop device";

/// The two parts in a relation.
const OPPOSITES: &str = "parent/child head/tail subject/object winner/loser home/away left/right \
                         ego/alter who/whom giver/taker upstream/downstream bait/prey \
                         predator/prey before/after cause/effect input/output buyer/seller \
                         employee/manager predecessor/successor first/second husband/wife \
                         reader/writer producer/consumer supplier/customer emisor/receptor";

/// Pairs of letters that head columns in formulas.
const LETTERS: &str = "u/v v/w i/j a/b x/y s/t";

const TOTALS: &str = "total totals sum subtotal grand summe gesamt somme totale totaal итого 合计";

const WEIGHTS: &str = "weight weights wt w cost distance dist length capacity value count score \
                       strength amount duration km miles gewicht poids peso";

const EXTRAS: &str = "id key type label name kind relation relationship interaction color colour \
                      date year timestamp datetime timeset created remark remarks note notes \
                      comment comments description directed category index unnamed no nr \
                      row season round direction lat lon lng latitude longitude zip";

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

fn is_pair_in(first: &str, second: &str, list: &str) -> bool {
    is_in(&format!("{first}/{second}"), list) || is_in(&format!("{second}/{first}"), list)
}

/// Whether two cells name the parts in a relation, as `Home team` and `Away team` or `Advisor` and
/// `Advisee` do.
fn are_opposites(first: &str, second: &str) -> bool {
    let [first, second] = [first, second].map(words);
    let acts_on = |doer: &str, other: &str| {
        let stem = doer.strip_suffix("er").or(doer.strip_suffix("or"));
        let ending = stem.and_then(|stem| other.strip_prefix(stem).filter(|_| stem.len() > 2));
        matches!(ending, Some("ee" | "ed"))
    };
    let mut differences = first.iter().zip(&second).filter(|(a, b)| a != b);
    match (differences.next(), differences.next()) {
        (Some((a, b)), None) if first.len() == second.len() => {
            is_pair_in(a, b, OPPOSITES) || acts_on(a, b) || acts_on(b, a)
        }
        _ => false,
    }
}

/// The first two columns whose headings are opposites.
pub fn opposite_columns(headings: &[&str]) -> Option<(usize, usize)> {
    // The bound keeps the search linear.
    let count = headings.len().min(8);
    let mut pairs = (0..count).flat_map(|second| (0..second).map(move |first| (first, second)));
    pairs.find(|&(first, second)| are_opposites(headings[first], headings[second]))
}

/// As `u` and `v`.
pub fn are_variables(first: &str, second: &str) -> bool {
    is_pair_in(&first.to_lowercase(), &second.to_lowercase(), LETTERS)
}

/// Whether a cell has a word that headings often have.
pub fn has_heading_word(cell: &str) -> bool {
    let is_known = |word: &str| {
        [KINDS, SOURCES, TARGETS]
            .iter()
            .any(|list| is_in(word, list))
    };
    let words = words(cell);
    !cell.contains(char::is_numeric) && words.iter().any(|word| word.len() > 2 && is_known(word))
}

pub fn is_total(cell: &str) -> bool {
    let words = words(cell);
    !words.is_empty() && words.iter().all(|word| is_in(word, TOTALS))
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

/// Whole seconds or milliseconds from 1985 to 2049.
pub fn is_recent_timestamp(cell: &str) -> bool {
    let recent = 500_000_000..2_500_000_000;
    cell.parse()
        .is_ok_and(|time: u64| recent.contains(&time) || recent.contains(&(time / 1000)))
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
