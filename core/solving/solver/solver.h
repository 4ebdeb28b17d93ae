#pragma once

#include "core/solving/problem/method.h"
#include "core/solving/verdict/judge.h"

#include <functional>
#include <stop_token>

namespace rootlens {

/// The runs of a sweep end on the same few doubles, so what rounding does at each is kept.
using RoundingMemo = std::array<std::pair<std::optional<double>, bool>, 61>;

/// Runs the loop and judges the result. It can be run from many starts, on one thread, and the task must
/// outlive it.
class Solver {
public:
    explicit Solver(const ParsedProblem& solved);
    Solver(const Solver&) = delete;
    Solver& operator=(const Solver&) = delete;

    /// Starts that are missing are proposed. The result is valid until the next run.
    const Run& run(const std::vector<double>& starts, const std::stop_token& cancel = {});
    /// Works out how the last run would have gone on. run() does so itself where the verdict depends on it.
    const Run& addSequel(const std::stop_token& cancel = {});
    [[nodiscard]] double valueAt(double x) const { return f.uncounted(x); }

private:
    const ParsedProblem& task;
    CountingFunction f;
    Judge judge;
    Run current;
    Settings inForce;
    RoundingMemo rounding{};

    /// The run, carried on at the tightest tolerance, and judged.
    std::shared_ptr<const Run> continued(const Run& run, const std::stop_token& cancel);
    [[nodiscard]] std::vector<double> completed(const std::vector<double>& starts) const;
};

TracePointer solve(ParsedProblem task, const std::stop_token& cancel = {});
/// The same, telling `onStep` how many steps of a run in another arithmetic have been made.
TracePointer solve(ParsedProblem task, const std::stop_token& cancel, const std::function<void(int)>& onStep);
std::variant<TracePointer, InputError> solve(const Problem& problem, const std::stop_token& cancel = {});

} // namespace rootlens
