//! What a caller can say about a file, where the file itself leaves a doubt.

use super::format::Format;
use std::str::FromStr;

/// How to read a file. What is not set is found out from the file.
///
/// ```
/// use g_bgl::files::{Options, Separator};
///
/// let options = Options::new().separator(Separator::Comma).weight("km");
/// assert_eq!("separator=comma weight=km".parse(), Ok(options));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub(super) format: Option<Format>,
    pub(super) encoding: Option<String>,
    pub(super) separator: Option<Separator>,
    pub(super) skip_lines: usize,
    pub(super) headings: Option<bool>,
    pub(super) comments: Option<bool>,
    pub(super) nulls: Option<bool>,
    pub(super) ends: Option<(Column, Column)>,
    pub(super) weight: Option<Option<Column>>,
    pub(super) decimal_mark: Option<DecimalMark>,
    /// Whether rows that all look like edges are edges, even if another reading fits as well.
    pub(super) trusts_plain_rows: bool,
}

/// What stands between the fields of an edge list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Separator {
    /// A tab.
    Tab,
    /// `;`
    Semicolon,
    /// `,`
    Comma,
    /// `|`
    Bar,
    /// Any white space.
    Spaces,
    /// Two spaces or more, as between aligned columns whose names hold single ones.
    Gaps,
    /// An arrow between the ends, as in `New York -> Boston: 215`.
    Arrow,
}

/// What stands between the whole part of a number and its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    /// As in 1,234.5
    Point,
    /// As in 1.234,5
    Comma,
}

/// A column of an edge list, or an attribute of the edges.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Column {
    /// Counted from 1.
    Number(usize),
    /// Its heading or name, in any letter case.
    Name(String),
}

impl From<usize> for Column {
    fn from(number: usize) -> Self {
        Column::Number(number)
    }
}

impl From<&str> for Column {
    fn from(name: &str) -> Self {
        Column::Name(name.to_owned())
    }
}

impl Options {
    /// Nothing is set.
    pub fn new() -> Self {
        Self::default()
    }

    /// The kind of file.
    pub fn format(mut self, format: Format) -> Self {
        self.format = Some(format);
        self
    }

    /// The encoding, by a name such as `windows-1251` or `shift_jis`. A byte-order mark overrules
    /// it. Needs the feature `encodings`.
    pub fn encoding(mut self, name: &str) -> Self {
        self.encoding = Some(name.to_owned());
        self
    }

    /// What stands between the fields of an edge list.
    pub fn separator(mut self, separator: Separator) -> Self {
        self.separator = Some(separator);
        self
    }

    /// How many lines to pass over at the top of an edge list.
    pub fn skip_lines(mut self, count: usize) -> Self {
        self.skip_lines = count;
        self
    }

    /// Whether an edge list has a row of headings.
    pub fn headings(mut self, is_present: bool) -> Self {
        self.headings = Some(is_present);
        self
    }

    /// Whether a `#` at the start of a word always begins a comment in an edge list, or never.
    pub fn comments(mut self, are_present: bool) -> Self {
        self.comments = Some(are_present);
        self
    }

    /// Whether an end such as `NULL`, `NA` or `None` in an edge list stands for no vertex.
    pub fn nulls(mut self, are_present: bool) -> Self {
        self.nulls = Some(are_present);
        self
    }

    /// The columns of an edge list that hold the source and the target.
    pub fn ends(mut self, source: impl Into<Column>, target: impl Into<Column>) -> Self {
        self.ends = Some((source.into(), target.into()));
        self
    }

    /// The column of an edge list, or the attribute in DOT, GraphML or NetworkX's format, that
    /// holds the weight.
    pub fn weight(mut self, column: impl Into<Column>) -> Self {
        self.weight = Some(Some(column.into()));
        self
    }

    /// No column or attribute holds a weight, so each is 1.
    pub fn unweighted(mut self) -> Self {
        self.weight = Some(None);
        self
    }

    /// The decimal mark of the weights in an edge list.
    pub fn decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.decimal_mark = Some(mark);
        self
    }

    /// The attribute that the caller has named as the weight.
    pub(super) fn named_weight(&self) -> Option<&str> {
        match &self.weight {
            Some(Some(Column::Name(name))) => Some(name),
            _ => None,
        }
    }

    pub(super) fn is_weight_attribute(&self, name: &str) -> bool {
        let wanted = self.named_weight().unwrap_or("weight");
        self.weight != Some(None) && name.eq_ignore_ascii_case(wanted)
    }

    fn with(self, name: &str, value: &str) -> Result<Self, String> {
        let refusal = |expected| format!("the option `{name}` takes {expected}, not `{value}`");
        Ok(match name {
            "format" => self.format(one_of(value, FORMATS).map_err(refusal)?),
            "encoding" => self.encoding(value),
            "separator" => self.separator(one_of(value, SEPARATORS).map_err(refusal)?),
            "skip_lines" => self.skip_lines(value.parse().map_err(|_| refusal("a count".into()))?),
            "headings" => self.headings(one_of(value, ANSWERS).map_err(refusal)?),
            "comments" => self.comments(one_of(value, ANSWERS).map_err(refusal)?),
            "nulls" => self.nulls(one_of(value, ANSWERS).map_err(refusal)?),
            "ends" => match value.split_once(',') {
                Some((source, target)) => self.ends(column(source), column(target)),
                None => return Err(refusal("two columns, as in `ends=2,3`".into())),
            },
            "weight" if value == "none" => self.unweighted(),
            "weight" => self.weight(column(value)),
            "decimal_mark" => self.decimal_mark(one_of(value, MARKS).map_err(refusal)?),
            _ => {
                return Err(format!(
                    "there is no option `{name}`: there are format, encoding, separator, \
                     skip_lines, headings, comments, nulls, ends, weight and decimal_mark"
                ));
            }
        })
    }
}

/// Reads words such as `headings=no ends=2,3`, as from a command line or from G.
impl FromStr for Options {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        text.split_whitespace()
            .try_fold(Options::new(), |options, word| match word.split_once('=') {
                Some((name, value)) => options.with(name, value),
                None => Err(format!("an option is written `name=value`, not `{word}`")),
            })
    }
}

const ANSWERS: &[(&str, bool)] = &[("yes", true), ("no", false)];

const MARKS: &[(&str, DecimalMark)] =
    &[("point", DecimalMark::Point), ("comma", DecimalMark::Comma)];

const SEPARATORS: &[(&str, Separator)] = &[
    ("tab", Separator::Tab),
    ("semicolon", Separator::Semicolon),
    ("comma", Separator::Comma),
    ("bar", Separator::Bar),
    ("spaces", Separator::Spaces),
    ("gaps", Separator::Gaps),
    ("arrow", Separator::Arrow),
];

const FORMATS: &[(&str, Format)] = &[
    ("edge_list", Format::EdgeList),
    ("dimacs", Format::Dimacs),
    ("dot", Format::Dot),
    ("graphml", Format::GraphMl),
    ("matrix_market", Format::MatrixMarket),
    ("metis", Format::Metis),
];

/// The choice with this name, or else a list of the names.
fn one_of<T: Copy>(name: &str, choices: &[(&str, T)]) -> Result<T, String> {
    let found = choices.iter().find(|choice| choice.0 == name);
    found.map(|choice| choice.1).ok_or_else(|| {
        let names: Vec<&str> = choices.iter().map(|choice| choice.0).collect();
        names.join(" or ")
    })
}

fn column(text: &str) -> Column {
    text.parse().map_or_else(|_| text.into(), Column::Number)
}
