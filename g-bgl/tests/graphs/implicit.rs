//! Searches of graphs that are only a function.

use crate::common::samples;
use g_bgl::Error;

#[test]
fn routes_are_as_short_as_in_the_stored_graph() {
    for sample in samples(30, 0..=9).filter(|sample| sample.vertices > 0) {
        let graph = sample.rows();
        let goal = sample.vertices - 1;
        let steps = |&from: &usize| {
            let leaving = sample.edges.iter().filter(move |edge| edge.0 == from);
            leaving.map(|&(_, v, weight)| (v, weight))
        };
        let is_goal = |&v: &usize| v == goal;
        let way_left = |&v: &usize| {
            g_bgl::dijkstra(&graph, v, |&weight| weight)
                .unwrap()
                .distance(goal)
        };

        // Never too high, but against the triangle inequality.
        let estimate = |v: &usize| way_left(v).unwrap_or(0) * (*v as i32 % 2);
        let routes = [
            g_bgl::implicit_dijkstra(0, steps, is_goal),
            g_bgl::implicit_astar(0, steps, estimate, is_goal),
        ];
        for route in routes.map(Result::unwrap) {
            assert_eq!(route.as_ref().map(|route| route.length), way_left(&0));
            let Some(route) = route else { continue };
            let weigh = |step: &[usize]| {
                steps(&step[0])
                    .filter(|next| next.0 == step[1])
                    .min()
                    .unwrap()
                    .1
            };
            assert_eq!(route.path.windows(2).map(weigh).sum::<i32>(), route.length);
            assert_eq!((route.path[0], route.path.last()), (0, Some(&goal)));
        }

        let path = g_bgl::implicit_breadth_first(0, |v| steps(v).map(|next| next.0), is_goal);
        assert_eq!(
            path,
            g_bgl::breadth_first_paths(&graph, 0).unwrap().path_to(goal)
        );
    }
}

#[test]
fn a_graph_may_be_infinite_and_its_vertices_strings() {
    let longer = |word: &String| ['a', 'b'].map(|letter| format!("{word}{letter}"));
    let path = g_bgl::implicit_breadth_first(String::new(), longer, |word| word == "abbabaabba");
    assert_eq!(path.unwrap()[..4], ["", "a", "ab", "abb"]);
}

#[test]
fn a_bad_weight_is_an_error() {
    let falling = g_bgl::implicit_dijkstra(7, |&n| [(n + 1, 8 - n)], |_| false);
    assert_eq!(falling, Err(Error::NegativeWeight(2, 3)));
    let endless = g_bgl::implicit_dijkstra(0, |&n| [(n + 1, 100u8)], |_| false);
    assert_eq!(endless, Err(Error::Overflow(3)));
}

g_lang::g! {
    use g_bgl;

    private:

    type square = pair<int, int>;

    fun knight_moves(square from) -> vector<square>@ {
        let moves = @vector<square>();
        for (let dx = -2; dx <= 2; ++dx) {
            for (let dy = -2; dy <= 2; ++dy) {
                if (dx * dx + dy * dy != 5) continue;
                push_back(make_pair(from.first + dx, from.second + dy), moves);
            }
        }
        return moves;
    }

    public:

    #[g(safe)]
    fun knight_distance(int x, int y) -> int@ {
        let goal = make_pair(x, y);
        let path = implicit_breadth_first(make_pair(0, 0), knight_moves, fun(square s): s == goal);
        return size(path) - 1;
    }
}

#[test]
fn g_searches_an_endless_board() {
    assert_eq!(
        [
            knight_distance(0, 0),
            knight_distance(0, 1),
            knight_distance(7, 7)
        ],
        [0, 3, 6]
    );
}
