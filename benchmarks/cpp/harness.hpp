// What the C++ peers share. The inputs and the checksum are those of src/inputs.rs.
#pragma once
#include <chrono>
#include <cstdint>
#include <cstdlib>
#include <ctime>
#include <iostream>
#include <string>
#include <vector>

struct Random {
    std::uint64_t state;

    std::uint64_t next() {
        std::uint64_t mixed = state += 0x9e3779b97f4a7c15;
        mixed = (mixed ^ mixed >> 30) * 0xbf58476d1ce4e5b9;
        mixed = (mixed ^ mixed >> 27) * 0x94d049bb133111eb;
        return mixed ^ mixed >> 31;
    }
};

inline std::vector<int> random_ints(std::size_t count, std::uint64_t bound) {
    Random random{1};
    std::vector<int> values(count);
    for (int& value : values) value = static_cast<int>(random.next() % bound);
    return values;
}

template <class Range>
std::uint64_t checksum(const Range& values) {
    std::uint64_t sum = 0;
    for (std::int64_t value : values) sum = sum * 1000003 + static_cast<std::uint64_t>(value);
    return sum;
}

// The processor time of this thread.
inline std::chrono::nanoseconds thread_time() {
    timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
}

// As in src/harness.rs: each side pays for merging the small blocks that it has freed.
inline void settle_heap() {
    void* block = std::malloc(4096);
    asm volatile("" : : "g"(block) : "memory");
    std::free(block);
}

// Answers each line of input with the nanoseconds that `work` took, and the checksum.
template <class Prepare, class Work, class Checksum>
void serve(Prepare prepare, Work work, Checksum checksum_of) {
    for (std::string line; std::getline(std::cin, line);) {
        auto input = prepare();
        asm volatile("" : : "g"(&input) : "memory");
        settle_heap();
        const auto start = thread_time();
        auto output = work(input);
        asm volatile("" : : "g"(&input), "g"(&output) : "memory");
        settle_heap();
        const std::chrono::nanoseconds time = thread_time() - start;
        std::cout << time.count() << ' ' << checksum_of(input, output) << std::endl;
    }
}
