// The graphs of src/groups/graphs.rs as lists of edges, and how a row is measured.
#pragma once
#include "harness.hpp"

#include <fstream>
#include <malloc.h>

struct Weighted { int weight; };

inline std::string row;

inline bool row_has(const char* text) { return row.find(text) != std::string::npos; }

struct Edges {
    unsigned vertices;
    std::vector<std::pair<unsigned, unsigned>> ends;
    std::vector<Weighted> weights;

    explicit Edges(bool is_directed) {
        Random random{1};
        const unsigned size = std::stoul(row.substr(row.find_first_of("0123456789")));
        vertices = row_has("grid") ? size * size : size;
        const auto link = [&](unsigned u, unsigned v) {
            ends.emplace_back(u, v);
            if (is_directed) ends.emplace_back(v, u);
        };
        for (unsigned v = 0; row_has("grid") && v < vertices; ++v) {
            if ((v + 1) % size > 0) link(v, v + 1);
            if (v + size < vertices) link(v, v + size);
        }
        for (unsigned i = 0, count = row_has("random") ? 8 * vertices : 0; i < count; ++i) {
            const unsigned source = random.next() % vertices;
            ends.emplace_back(source, random.next() % vertices);
        }
        while (weights.size() < ends.size()) weights.push_back({1 + static_cast<int>(random.next() % 1000)});
    }

    // With a source and a sink as the last two vertices.
    static Edges network() {
        Edges all(true);
        const unsigned n = all.vertices;
        for (unsigned v = 0; v < n / 100; ++v)
            all.ends.emplace_back(n, v), all.ends.emplace_back(n - 1 - v, n + 1);
        all.weights.resize(all.ends.size(), {5000});
        all.vertices += 2;
        return all;
    }
};

inline long kilobytes(const std::string& field) {
    std::ifstream status("/proc/self/status");
    long value = 0;
    for (std::string word; status >> word;)
        if (word == field) status >> value;
    return value;
}

template <class Build, class Work>
void measure(Build build, Work work) {
    const long before = kilobytes("VmRSS:");
    auto graph = build();
    if (!row_has("peak")) {
        serve([] { return 0; }, [&](int) { return work(graph); }, [](int, long result) { return result; });
        return;
    }
    malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << "5";
    const long result = work(graph), peak = kilobytes("VmHWM:") - before;
    for (std::string line; std::getline(std::cin, line);)
        std::cout << 1000 * peak << ' ' << result << std::endl;
}
