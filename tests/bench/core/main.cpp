// Times the core alone, for benchmark.py: core_bench solve FORMULA METHOD START DIGITS, or core_bench roots
// FORMULA FROM TO

#include "core/analysis/proof.h"
#include "core/solving/solver/prepare.h"
#include "core/solving/solver/solver.h"

#include <algorithm>
#include <chrono>
#include <iostream>

namespace {

using namespace rootlens;

/// Prints the median time in seconds, and the count that the work gives.
void report(int rounds, const std::function<std::size_t()>& work) {
    std::vector<double> times;
    std::size_t count = 0;
    for (int round = 0; round < rounds; ++round) {
        const auto begun = std::chrono::steady_clock::now();
        count = work();
        times.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - begun).count());
    }
    std::ranges::sort(times);
    std::cout << times[times.size() / 2] << ' ' << count << '\n';
}

void measure(const std::vector<std::string>& words) {
    if (words.at(1) == "roots") { // The formula is read again each time, and its derivative found.
        return report(21, [&] {
            const ParsedProblem task =
                std::get<ParsedProblem>(prepareForSweep({{Field::Formula, words.at(2)}}));
            return findRootsOf(task, holdingTypedEnds({std::stod(words.at(3)), std::stod(words.at(4))}))
                .roots.size();
        });
    }
    const ParsedProblem task = std::get<ParsedProblem>(prepare({{Field::Formula, words.at(2)},
                                                                {Field::Method, words.at(3)},
                                                                {Field::X0, words.at(4)},
                                                                {Field::Precision, words.at(5)}}));
    report(101, [&] { return solve(task)->steps.size(); });
}

} // namespace

int main(int argc, char** argv) {
    try {
        measure({argv, argv + argc});
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
