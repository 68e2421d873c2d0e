//! The best paths from one vertex, as a tree.

pub mod tree;

#[doc(hidden)]
pub use tree::{narrowed, no_paths_yet};
pub use tree::{path_to, reaches, shortest_paths};

use crate::interop::Names;
use std::fmt;

g_lang::g! {
    #![g(export)]
    pub use crate::shortest_paths::paths::tree;
}

/// The shortest paths from one vertex. Each method gives `None` for a vertex that it does not
/// reach.
pub struct ShortestPaths<V, W> {
    paths: shortest_paths<W>,
    names: Names<V>,
}

impl<V: Copy, W: Copy> ShortestPaths<V, W> {
    pub(crate) fn new(paths: shortest_paths<W>, names: Names<V>) -> Self {
        ShortestPaths { paths, names }
    }

    fn reached(&self, vertex: V) -> Option<i32> {
        let number = self.names.number(vertex)?;
        let is_in_range = (number as usize) < self.paths.distance.len();
        (is_in_range && reaches(number, &self.paths)).then_some(number)
    }

    /// The length of the path to a vertex.
    pub fn distance(&self, vertex: V) -> Option<W> {
        Some(self.paths.distance[self.reached(vertex)? as usize])
    }

    /// The vertices from the source to this one.
    pub fn path_to(&self, vertex: V) -> Option<Vec<V>> {
        let path = path_to(self.reached(vertex)?, &self.paths);
        Some(path.iter().map(|&v| self.names.vertex(v)).collect())
    }

    /// Each vertex that is reached, with its distance, in the order of their numbers.
    pub fn distances(&self) -> impl Iterator<Item = (V, W)> {
        (0..)
            .zip(self.paths.distance.iter())
            .filter(|&(v, _)| reaches(v, &self.paths))
            .map(|(v, &distance)| (self.names.vertex(v), distance))
    }
}

impl<V: Copy + fmt::Debug, W: Copy + fmt::Debug> fmt::Debug for ShortestPaths<V, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.distances()).finish()
    }
}
