#include <algorithm>
#include <cstdio>
#include <iterator>
#include <list>
#include <vector>

int main() {
    std::vector<int> numbers;
    for (int i = 0; i < 10; ++i) numbers.push_back(i * 7 % 10);
    std::sort(numbers.begin(), numbers.end());
    std::list<int> sorted;
    std::copy(numbers.begin(), numbers.end(), std::back_inserter(sorted));
    std::printf("%d\n", sorted.back());
}
