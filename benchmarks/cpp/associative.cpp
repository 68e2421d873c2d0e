#include "harness.hpp"

#include <map>
#include <numeric>
#include <set>
#include <span>
#include <unordered_map>
#include <unordered_set>

constexpr std::size_t set_size = 200000;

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
void run(const std::string& work) {
    std::vector<int> random = random_ints(2 * set_size, 1000000);
    const std::span<int> held(random.data(), set_size), sought(random.data() + set_size, set_size);
    const auto inserted = [&] {
        Set<int> set;
        for (int key : held) set.insert(key);
        return set;
    };
    const auto total = [](const Set<int>& set) { return std::accumulate(set.begin(), set.end(), 0L); };

    if (work == "ascending") std::iota(held.begin(), held.end(), 0);
    if (work == "ascending" || work == "random") {
        serve([] { return 0; }, [&](int) { return inserted(); },
              [&](int, const Set<int>& set) { return checksum(std::vector{total(set)}); });
    } else if (work == "find") {
        counted(inserted, [&](const Set<int>& set) {
            long n = 0;
            for (int key : sought) n += set.contains(key);
            return n;
        });
    } else if (work == "erase") {
        counted(inserted, [&](Set<int>& set) {
            long n = 0;
            for (int key : held) n += set.erase(key);
            return n;
        });
    } else if (work == "sum") {
        counted(inserted, total);
    } else if (work == "ints") {
        tally<Map<int, long>>(random_ints(1000000, 1000));
    } else {
        std::vector<std::string> words;
        for (int number : random_ints(200000, 20000)) words.push_back("word" + std::to_string(number));
        tally<Map<std::string, long>>(words);
    }
}

// The argument is the container's name, a space and the work.
int main(int, char** arguments) {
    const std::string name = arguments[1], work = name.substr(name.find(' ') + 1);
    if (name.starts_with("unordered")) run<std::unordered_set, std::unordered_map>(work);
    else run<std::set, std::map>(work);
}
