#include "core/analysis/sweep.h"

#include "core/formulas/exact/thread_caches.h"
#include "core/numerics/wide.h"
#include "core/solving/solver/prepare.h"
#include "core/solving/solver/solver.h"
#include "core/text/translate.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <future>
#include <numeric>
#include <thread>

namespace rootlens {
namespace {

StartResult solveFrom(double x0, const ParsedProblem& task, Solver& solver, const std::stop_token& cancel) {
    GivenStarts given = task.givenStarts;
    given[0] = x0;
    const auto starts = completeStarts(*task.method, given, [&](double x) { return solver.valueAt(x); });
    if (!starts)
        return {.x0 = x0};
    const Run& run = solver.run(*starts, cancel);
    return {x0,
            run.outcome.place,
            run.outcome.accuracy,
            run.stepCount(),
            run.outcome.verdict,
            run.outcome.enclosure};
}

/// The root that a start was converging to. Grouping by it works even if a loose tolerance stops runs early.
double limitRootOf(const StartResult& result) {
    return result.enclosure ? std::midpoint(result.enclosure->low, result.enclosure->high) : result.root;
}

double limitRootAccuracy(const StartResult& result) {
    return result.enclosure ? std::max(result.enclosure->high - limitRootOf(result),
                                       limitRootOf(result) - result.enclosure->low)
                            : result.accuracy;
}

void addTo(Basin& basin, const StartResult& result) {
    ++basin.starts;
    basin.meanSteps += (result.steps - basin.meanSteps) / static_cast<double>(basin.starts);
}

} // namespace

std::vector<StartResult> sweep(const ParsedProblem& task, const SweepRange& range,
                               const std::stop_token& cancel,
                               const std::function<void(std::size_t)>& progress) {
    std::vector<StartResult> results(range.count);
    const std::size_t cores = std::max(1U, std::thread::hardware_concurrency());
    const std::size_t batch = std::clamp<std::size_t>(range.count / (16 * cores), 1, 1024);
    const auto gaps = static_cast<Wide>(std::max<std::size_t>(range.count, 2) - 1);
    std::atomic<std::size_t> next = 0;
    const auto work = [&](bool reports) {
        Solver solver(task);
        for (std::size_t begin = 0;
             (begin = next.fetch_add(batch)) < range.count && !cancel.stop_requested();) {
            for (std::size_t i = begin; i < std::min(begin + batch, range.count) && !cancel.stop_requested();
                 ++i) {
                const auto place = static_cast<Wide>(i);
                const Wide weighted = (range.from * (gaps - place) + range.to * place) / gaps;
                const Wide x0 = std::isfinite(weighted)
                                    ? weighted
                                    : std::lerp(Wide{range.from}, Wide{range.to}, place / gaps);
                results[i] = solveFrom(static_cast<double>(x0), task, solver, cancel);
            }
            if (reports && progress)
                progress(std::min(next.load(), range.count));
        }
    };
    std::vector<std::future<void>> workers; // Unlike plain threads, futures propagate exceptions.
    try {
        for (std::size_t core = 1; core < cores; ++core)
            workers.push_back(std::async(std::launch::async, [&] {
                const ThreadCaches caches;
                work(false);
            }));
        work(true);
        for (std::future<void>& worker : workers)
            worker.get();
    } catch (...) {
        next = range.count;
        throw;
    }
    if (cancel.stop_requested())
        results.clear();
    return results;
}

std::vector<Basin> basinsOf(std::span<const StartResult> results) {
    std::map<double, Basin> byRoot;
    std::map<std::optional<Verdict>, Basin> failures;
    for (const StartResult& result : results) {
        const bool isRoot = result.verdict == Verdict::Root;
        const Basin fresh{result.verdict, limitRootOf(result), limitRootAccuracy(result),
                          limitRootOf(result)};
        addTo(isRoot ? byRoot.try_emplace(fresh.root, fresh).first->second
                     : failures.try_emplace(result.verdict, fresh).first->second,
              result);
    }
    std::vector<Basin> basins;
    double reach = 0; // The upper end of the last basin's error bounds.
    for (const auto& [root, basin] : byRoot) {
        if (basins.empty() || root - basin.accuracy > reach) {
            basins.push_back(basin);
            reach = root + basin.accuracy;
            continue;
        }
        Basin& same = basins.back();
        const std::size_t starts = same.starts + basin.starts;
        const double meanSteps = std::lerp(same.meanSteps, basin.meanSteps,
                                           static_cast<double>(basin.starts) / static_cast<double>(starts));
        const Basin& better = basin.accuracy < same.accuracy ? basin : same;
        same = {Verdict::Root, better.root, better.accuracy, root, starts, meanSteps};
        reach = std::max(reach, root + basin.accuracy);
    }
    for (const auto& failure : failures)
        basins.push_back(failure.second);
    return basins;
}

std::size_t basinIndex(const std::vector<Basin>& basins, const StartResult& result) {
    const auto found = std::ranges::partition_point(basins, [&](const Basin& basin) {
        if (basin.verdict == Verdict::Root)
            return result.verdict != Verdict::Root || basin.upTo < limitRootOf(result);
        return result.verdict != Verdict::Root && basin.verdict < result.verdict;
    });
    return static_cast<std::size_t>(found - basins.begin());
}

} // namespace rootlens
