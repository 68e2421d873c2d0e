//! The best paths from one vertex, as a tree.

use crate::interop::Names;
use std::fmt;

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::outcome;
    pub use crate::foundation::weights;
    use g_stl::rearranging;

    /// The best paths from `source`, by vertex. One that it does not reach has the distance `no_path()`, and
    /// like the source is its own predecessor.
    struct shortest_paths<W> { int source; vector<W> distance; vector<int> predecessor; };

    /// Whether there is a path to `v`.
    fun reaches<W>(int v, shortest_paths<W> paths) -> bool@ {
        return v == paths.source or paths.predecessor[v] != v;
    }

    /// The vertices from the source to `v`, or none if there is no path.
    #[unsafe(trusted)]
    fun path_to<W>(int@ v, shortest_paths<W> paths) -> vector<int>@ {
        let path = @vector<int>();
        if (not reaches(v, paths)) return path;
        for (; v != paths.source; v = paths.predecessor[v]) push_back(v, path);
        push_back(v, path);
        reverse(begin(path), end(path));
        return path;
    }

    /// Where a search starts: only the source is reached.
    #[doc(hidden)]
    fun no_paths_yet<W> where { PathAlgebra<W> } (int source, int vertex_limit) -> shortest_paths<W>@ {
        let paths = @shortest_paths<W>{
            source = source,
            distance = @vector<W>(vertex_limit, no_path()),
            predecessor = @vector<int>(vertex_limit)
        };
        for (let v = 0; v < vertex_limit; ++v) paths.predecessor[v] = v;
        paths.distance[source] = empty_path();
        return paths;
    }

    /// Paths that were worked out in `total`, if their lengths fit `W`.
    #[doc(hidden)]
    fun narrowed<W> where { Weight<W> }
    (shortest_paths<Weight<W>.total> wide) -> outcome<shortest_paths<W>>@ {
        let paths = no_paths_yet<|W|>(wide.source, size(wide.distance));
        for (let v = 0; v < size(wide.distance); ++v) {
            if (not reaches(v, wide)) continue;
            if (not fits(wide.distance[v]) or has_overflowed(narrow(wide.distance[v])))
                return failure<|shortest_paths<W>|>(@graph_error{overflow = v});
            paths.distance[v] = narrow(wide.distance[v]);
            paths.predecessor[v] = wide.predecessor[v];
        }
        return success(move(paths));
    }
}

/// The shortest paths from one vertex. Each method gives `None` for a vertex that it does not reach.
pub struct ShortestPaths<V, W> {
    paths: shortest_paths<W>,
    names: Names<V>,
}

impl<V: Copy, W: Copy + 'static> ShortestPaths<V, W> {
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

impl<V: Copy + fmt::Debug, W: Copy + fmt::Debug + 'static> fmt::Debug for ShortestPaths<V, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.distances()).finish()
    }
}
