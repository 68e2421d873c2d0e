//! Finds the way through a maze, with a visitor that records how the search spreads.

#![forbid(unsafe_code)]

const MAZE: [&str; 7] = [
    "###############",
    "#S    #       #",
    "# ### # ##### #",
    "#   #   #   # #",
    "### ##### # ###",
    "#         #  E#",
    "###############",
];

g_lang::g! {
    use g_bgl;

    private:

    /// Tells of each step to a new cell.
    struct explorer { fun(int, int) stepped; };

    model <G> where { Graph<G>, vertex_of<G> == int } BFSVisitor<explorer, G> {
        fun tree_edge(explorer visitor, edge_of<G> e, G g) {
            visitor.stepped(source(e, g), target(e, g));
        }
    };

    public:

    /// Marks the cells that can be reached with `.`, and the shortest way with `o`.
    fun solve(slice<char>! cells, int width, int start, int exit) {
        let grid = make_grid_graph(width, @int(size(cells)) / width);
        let plan = @vector<char>(cells);
        let passages = make_filtered_graph(grid, fun(edge e, grid_graph): plan[e.target] != '#');

        let came_from = @vector<int>(num_vertices(grid), -1);
        let colors = @vector<Color>(num_vertices(grid));
        let visitor = @explorer{
            stepped = fun(int from, int to) &came_from { came_from[to] = from; }
        };
        breadth_first_search(passages, start, colors, visitor);

        for (let v : vertices(grid)) {
            if (came_from[v] >= 0 and v != exit) cells[v] = '.';
        }
        for (let v = came_from[exit]; v >= 0 and v != start; v = came_from[v]) cells[v] = 'o';
    }
}

fn main() {
    let width = MAZE[0].len();
    let mut cells = MAZE.concat().into_bytes();
    let place_of = |mark| cells.iter().position(|&cell| cell == mark).unwrap() as i32;
    let start = place_of(b'S');
    let exit = place_of(b'E');
    solve(&mut cells, width as i32, start, exit);
    for row in cells.chunks(width) {
        println!("{}", String::from_utf8_lossy(row));
    }
}
