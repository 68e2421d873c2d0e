#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <cstdio>

int main() {
    using namespace boost;
    adjacency_list<vecS, vecS, directedS, no_property, property<edge_weight_t, int>> g(3);
    add_edge(0, 2, 9, g);
    add_edge(0, 1, 3, g);
    add_edge(1, 2, 4, g);
    std::vector<int> distance(3);
    dijkstra_shortest_paths(g, 0, distance_map(distance.data()));
    std::printf("%d\n", distance[2]);
}
