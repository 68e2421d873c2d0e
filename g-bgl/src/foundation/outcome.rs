//! What a short form gives: its result, or the reason why there is none.

g_lang::g! {
    #![g(export, safe)]
    pub use g_stl::utility;

    /// Why an algorithm has no answer. Edges are given by their ends.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    union graph_error {
        /// The graph has no such vertex.
        int vertex_out_of_range;
        /// The algorithm allows no negative weight or capacity.
        pair<int, int> negative_weight;
        /// The edge's weight is NaN.
        pair<int, int> undefined_weight;
        /// The vertex is on a cycle of negative length, so no path to it is the shortest.
        int negative_cycle;
        /// The vertex is on a cycle, and the algorithm needs a graph without any.
        int cycle;
        /// The distance or flow to this vertex does not fit the type of the weights.
        int overflow;
        /// A flow was asked for from this vertex to itself.
        int source_is_sink;
    };

    /// What is wrong, in words.
    extern fun to_string(graph_error error) -> String@ { crate::Error::from(*error).to_string() }

    /// A result or an error. `switch` tells which.
    union outcome<T> { T value; graph_error error; };

    /// An outcome that holds `value`.
    fun success<T>(T@ value) -> outcome<T>@ { return @outcome<T>{value = move(value)}; }

    /// An outcome that holds `error`.
    fun failure<T>(graph_error error) -> outcome<T>@ { return @outcome<T>{error = error}; }

    /// The outcome for a vertex that the graph does not have.
    fun out_of_range<T>(int vertex) -> outcome<T>@ {
        return failure<|T|>(@graph_error{vertex_out_of_range = vertex});
    }

    /// The error for an edge whose weight is negative.
    fun negative_weight(int source, int target) -> graph_error@ {
        return @graph_error{negative_weight = make_pair(source, target)};
    }

    /// The error for an edge whose weight is NaN.
    fun undefined_weight(int source, int target) -> graph_error@ {
        return @graph_error{undefined_weight = make_pair(source, target)};
    }

    /// Whether the outcome is an error.
    fun failed<T>(outcome<T> result) -> bool@ {
        switch (result) {
            case value: return false;
            case error: return true;
        }
    }

    /// The result. If there is none, panics with the reason.
    extern fun value_of<T>(outcome<T>@ result) -> T@ {
        crate::Result::from(result).unwrap_or_else(|error| panic!("{error}"))
    }
}

use std::fmt;

/// A result, or the reason why a graph has none.
pub type Result<T> = std::result::Result<T, Error>;

/// Why an algorithm has no answer: [`graph_error`] for Rust. Vertices are given by their numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The graph has no such vertex.
    VertexOutOfRange(usize),
    /// The edge between these vertices has a negative weight or capacity, which the algorithm does
    /// not allow.
    NegativeWeight(usize, usize),
    /// The weight of the edge between these vertices is NaN.
    UndefinedWeight(usize, usize),
    /// The vertex is on a cycle of negative length.
    NegativeCycle(usize),
    /// The vertex is on a cycle, and the algorithm needs a graph without any.
    Cycle(usize),
    /// The distance or flow to this vertex does not fit the type of the weights.
    Overflow(usize),
    /// A flow was asked for from this vertex to itself.
    SourceIsSink(usize),
}

impl Error {
    /// The same error with other numbers for its vertices, such as those of the file that the graph
    /// came from.
    pub fn renumber(self, number: impl Fn(usize) -> usize) -> Self {
        match self {
            Error::VertexOutOfRange(v) => Error::VertexOutOfRange(number(v)),
            Error::NegativeWeight(u, v) => Error::NegativeWeight(number(u), number(v)),
            Error::UndefinedWeight(u, v) => Error::UndefinedWeight(number(u), number(v)),
            Error::NegativeCycle(v) => Error::NegativeCycle(number(v)),
            Error::Cycle(v) => Error::Cycle(number(v)),
            Error::Overflow(v) => Error::Overflow(number(v)),
            Error::SourceIsSink(v) => Error::SourceIsSink(number(v)),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            // G can ask for a negative vertex, which reads better with its sign.
            Error::VertexOutOfRange(v) => write!(f, "vertex {} is out of range", v as isize),
            Error::NegativeWeight(u, v) => {
                write!(f, "the edge from {u} to {v} has a negative weight")
            }
            Error::UndefinedWeight(u, v) => {
                write!(f, "the weight of the edge from {u} to {v} is not a number")
            }
            Error::NegativeCycle(v) => write!(f, "vertex {v} is on a negative cycle"),
            Error::Cycle(v) => write!(f, "vertex {v} is on a cycle"),
            Error::Overflow(v) => write!(
                f,
                "the total at vertex {v} would overflow the type of the weights"
            ),
            Error::SourceIsSink(v) => write!(f, "vertex {v} is both the source and the sink"),
        }
    }
}

impl std::error::Error for Error {}

impl From<graph_error> for Error {
    fn from(error: graph_error) -> Self {
        match error {
            graph_error::vertex_out_of_range(v) => Error::VertexOutOfRange(v as usize),
            graph_error::negative_weight(e) => {
                Error::NegativeWeight(e.first as usize, e.second as usize)
            }
            graph_error::undefined_weight(e) => {
                Error::UndefinedWeight(e.first as usize, e.second as usize)
            }
            graph_error::negative_cycle(v) => Error::NegativeCycle(v as usize),
            graph_error::cycle(v) => Error::Cycle(v as usize),
            graph_error::overflow(v) => Error::Overflow(v as usize),
            graph_error::source_is_sink(v) => Error::SourceIsSink(v as usize),
        }
    }
}

impl<T> From<outcome<T>> for Result<T> {
    fn from(outcome: outcome<T>) -> Self {
        match outcome {
            outcome::value(value) => Ok(value),
            outcome::error(error) => Err(error.into()),
        }
    }
}
