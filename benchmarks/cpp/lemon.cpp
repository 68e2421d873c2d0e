// LEMON on the graphs of src/groups/graphs.rs. The argument is the name of a row.
#include "graphs.hpp"

#include <lemon/bfs.h>
#include <lemon/dijkstra.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>
#include <lemon/static_graph.h>
#include <memory>

using namespace lemon;

// Its graphs cannot move, since their maps point to them.
template <class Graph>
struct Weighed {
    Graph graph;
    typename Graph::template ArcMap<int> weight{graph};
};

using List = std::unique_ptr<Weighed<SmartDigraph>>;
using Rows = std::unique_ptr<Weighed<StaticDigraph>>;

List list_of(const Edges& all) {
    auto made = std::make_unique<Weighed<SmartDigraph>>();
    auto& graph = made->graph;
    for (unsigned v = 0; v < all.vertices; ++v) graph.addNode();
    for (std::size_t i = 0; i < all.ends.size(); ++i) {
        const auto [u, v] = all.ends[i];
        made->weight[graph.addArc(graph.nodeFromId(u), graph.nodeFromId(v))] = all.weights[i].weight;
    }
    return made;
}

Rows make_rows() {
    const List list = list_of(Edges(true));
    auto made = std::make_unique<Weighed<StaticDigraph>>();
    SmartDigraph::NodeMap<StaticDigraph::Node> nodes(list->graph);
    SmartDigraph::ArcMap<StaticDigraph::Arc> arcs(list->graph);
    made->graph.build(list->graph, nodes, arcs);
    for (SmartDigraph::ArcIt arc(list->graph); arc != INVALID; ++arc)
        made->weight[arcs[arc]] = list->weight[arc];
    return made;
}

// `build` numbers the vertices backwards.
StaticDigraph::Node first_of(const StaticDigraph& graph) { return graph.node(graph.nodeNum() - 1); }
SmartDigraph::Node first_of(const SmartDigraph& graph) { return graph.nodeFromId(0); }

// As the other sides do, it keeps the order of the vertices and no paths.
template <class Graph>
long breadth_first(const Weighed<Graph>& input) {
    using Node = typename Graph::Node;
    struct Recorder : BfsVisitor<Graph> {
        std::vector<Node> order;
        void reach(const Node& v) { order.push_back(v); }
    } recorder;
    BfsVisit<Graph, Recorder>(input.graph, recorder).run(first_of(input.graph));
    return recorder.order.size();
}

template <class Graph>
long shortest_paths(const Weighed<Graph>& input) {
    Dijkstra<Graph> search(input.graph, input.weight);
    search.run(first_of(input.graph));
    long sum = 0;
    for (typename Graph::NodeIt v(input.graph); v != INVALID; ++v)
        if (search.reached(v)) sum += search.dist(v);
    return sum;
}

long max_flow(const List& input) {
    const auto& graph = input->graph;
    const int n = graph.nodeNum();
    Preflow<SmartDigraph> flow(graph, input->weight, graph.nodeFromId(n - 2), graph.nodeFromId(n - 1));
    flow.run();
    return flow.flowValue();
}

template <class Work>
void measure_directed(Work work) {
    if (row_has("CSR")) measure(make_rows, work);
    else measure([] { return list_of(Edges(true)); }, work);
}

int main(int, char** arguments) {
    row = arguments[1];
    if (row_has("BFS")) measure_directed([](const auto& input) { return breadth_first(*input); });
    if (row_has("Dijkstra")) measure_directed([](const auto& input) { return shortest_paths(*input); });
    if (row_has("flow")) measure([] { return list_of(Edges::network()); }, max_flow);
}
