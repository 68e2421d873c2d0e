// Boost.Graph on the graphs of src/groups/graphs.rs. The argument is the name of a row.
#include "graphs.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/prim_minimum_spanning_tree.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>
#include <boost/graph/strong_components.hpp>
#include <climits>

using namespace boost;

using List = adjacency_list<vecS, vecS, directedS, no_property, Weighted>;
using UndirectedList = adjacency_list<vecS, vecS, undirectedS, no_property, Weighted>;
using Rows = compressed_sparse_row_graph<directedS, no_property, Weighted, no_property, unsigned, unsigned>;

struct Pipe { int capacity, room; adjacency_list_traits<vecS, vecS, directedS>::edge_descriptor reverse; };
using Network = adjacency_list<vecS, vecS, directedS, no_property, Pipe>;

template <class Graph>
Graph make_list() {
    const Edges all(!std::is_same_v<Graph, UndirectedList>);
    return Graph(all.ends.begin(), all.ends.end(), all.weights.begin(), all.vertices);
}

Rows make_rows() {
    const Edges all(true);
    return Rows(edges_are_unsorted_multi_pass, all.ends.begin(), all.ends.end(), all.weights.begin(),
                all.vertices);
}

// Boost gets its reverse edges beforehand, whereas G's time includes making them.
Network make_network() {
    const Edges all = Edges::network();
    Network graph(all.vertices);
    const auto pipe = [&](unsigned u, unsigned v, int capacity) {
        const auto along = add_edge(u, v, graph).first, against = add_edge(v, u, graph).first;
        graph[along] = {capacity, 0, against};
        graph[against] = {0, 0, along};
    };
    for (std::size_t i = 0; i < all.ends.size(); ++i)
        pipe(all.ends[i].first, all.ends[i].second, all.weights[i].weight);
    return graph;
}

template <class Graph>
using Vertices = std::vector<typename graph_traits<Graph>::vertex_descriptor>;

auto map_of(auto& values, const auto& graph) {
    return make_iterator_property_map(values.begin(), get(vertex_index, graph));
}

long sum_of_finite(const std::vector<int>& values) {
    long sum = 0;
    for (int value : values) sum += value == INT_MAX ? 0 : value;
    return sum;
}

const auto breadth_first = []<class Graph>(const Graph& graph) -> long {
    Vertices<Graph> order;
    const auto note =
        write_property(identity_property_map(), std::back_inserter(order), on_discover_vertex());
    breadth_first_search(graph, 0, visitor(make_bfs_visitor(note)));
    return order.size();
};

const auto dijkstra = []<class Graph>(const Graph& graph) {
    Vertices<Graph> predecessor(num_vertices(graph));
    std::vector<int> distance(num_vertices(graph));
    const auto maps = predecessor_map(map_of(predecessor, graph)).distance_map(map_of(distance, graph));
    dijkstra_shortest_paths(graph, 0, maps.weight_map(get(&Weighted::weight, graph)));
    return sum_of_finite(distance);
};

const auto strong = [](const auto& graph) -> long {
    std::vector<int> component(num_vertices(graph));
    return strong_components(graph, map_of(component, graph));
};

long prim(const UndirectedList& graph) {
    Vertices<UndirectedList> parent(num_vertices(graph));
    std::vector<int> link(num_vertices(graph));
    prim_minimum_spanning_tree(graph, map_of(parent, graph),
                               distance_map(map_of(link, graph)).weight_map(get(&Weighted::weight, graph)));
    return sum_of_finite(link);
}

long max_flow(Network& graph) {
    const auto n = num_vertices(graph);
    return push_relabel_max_flow(graph, n - 2, n - 1, get(&Pipe::capacity, graph), get(&Pipe::room, graph),
                                 get(&Pipe::reverse, graph), get(vertex_index, graph));
}

void measure_directed(auto work) {
    if (row_has("CSR")) measure(make_rows, work);
    else measure(make_list<List>, work);
}

int main(int, char** arguments) {
    row = arguments[1];
    if (row_has("BFS")) measure_directed(breadth_first);
    if (row_has("Dijkstra")) measure_directed(dijkstra);
    if (row_has("strong")) measure_directed(strong);
    if (row_has("Prim")) measure(make_list<UndirectedList>, prim);
    if (row_has("flow")) measure(make_network, max_flow);
}
