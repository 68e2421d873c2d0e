#include "harness.hpp"

#include <map>
#include <numeric>
#include <set>
#include <span>
#include <unordered_map>
#include <unordered_set>

template <class Prepare, class Work>
void counted(Prepare prepare, Work work) {
    serve(prepare, work, [](const auto&, long number) { return checksum(std::vector{number}); });
}

template <class Map, class Keys>
void tally(const Keys& keys) {
    counted([] { return 0; }, [&](int) {
        Map counts;
        for (const auto& key : keys) ++counts[key];
        long sum = 0;
        for (const auto& entry : counts) sum += entry.second * entry.second;
        return sum;
    });
}

template <template <class...> class Set, template <class...> class Map>
void run(const std::string& work, std::size_t set_size) {
    std::vector<int> random = random_ints(2 * set_size, 1UL << 31);
    const std::span<int> held(random.data(), set_size);
    std::vector<int> sought(set_size);
    for (std::size_t i = 0; i < set_size; ++i) sought[i] = random[i * 2654435761 % random.size()];
    const auto inserted = [&] {
        Set<int> set;
        for (int key : held) set.insert(key);
        return set;
    };
    const auto total = [](const Set<int>& set) {
        return std::accumulate(set.begin(), set.end(), 0L);
    };
    const auto found = [&](const Set<int>& set) {
        long n = 0;
        for (int key : sought) n += set.contains(key);
        return n;
    };

    if (work == "ascending") {
        std::iota(held.begin(), held.end(), 0);
        counted([] { return 0; }, [&](int) { return static_cast<long>(inserted().size()); });
    } else if (work == "both") {
        counted([] { return 0; }, [&](int) { return found(inserted()); });
    } else if (work == "find") {
        counted(inserted, found);
    } else if (work == "erase") {
        counted(inserted, [&](Set<int>& set) {
            long n = 0;
            for (int key : held) n += set.erase(key);
            return n;
        });
    } else if (work == "sum") {
        counted(inserted, total);
    } else if (work == "ints") {
        tally<Map<int, long>>(random_ints(set_size, 1000));
    } else {
        std::vector<std::string> words;
        for (int number : random_ints(set_size / 5, set_size / 50)) {
            words.push_back("word" + std::to_string(number));
        }
        tally<Map<std::string, long>>(words);
    }
}

// The first argument is the container's name, a space and the work. The second is the scale.
int main(int, char** arguments) {
    const std::string name = arguments[1];
    const std::string work = name.substr(name.find(' ') + 1);
    const std::size_t scale = std::stoul(arguments[2]);
    if (name.starts_with("unordered")) run<std::unordered_set, std::unordered_map>(work, 1000000 * scale);
    else run<std::set, std::map>(work, 200000 * scale);
}
