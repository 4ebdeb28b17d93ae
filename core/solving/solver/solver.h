#pragma once

#include "core/solving/problem/method.h"

#include <functional>
#include <stop_token>

namespace rootlens {

class DoubleContext;

/// Runs the loop and judges the result. It can be run from many starts, on one thread, and the task must
/// outlive it.
class Solver {
public:
    explicit Solver(const ParsedProblem& solved);
    Solver(const Solver&) = delete;
    Solver& operator=(const Solver&) = delete;
    ~Solver();

    /// Starts that are missing are proposed. The result is valid until the next run.
    const Run& run(const std::vector<double>& starts, const std::stop_token& cancel = {});
    /// Adds the extended run to the last run. run() does so itself where the verdict depends on it.
    const Run& addSequel(const std::stop_token& cancel = {});
    [[nodiscard]] double valueAt(double x) const;

private:
    const ParsedProblem& task;
    std::unique_ptr<DoubleContext> doubles; ///< Kept from run to run, since it is slow to set up.
    Run current;
    Settings inForce;

    const Run& runFrom(const std::vector<double>& starts, const std::stop_token& cancel);
    [[nodiscard]] std::vector<double> completed(const std::vector<double>& starts) const;
};

TracePointer solve(ParsedProblem task, const std::stop_token& cancel = {});
/// During a run at a precision, `onStep` is told how many steps have been made.
TracePointer solve(ParsedProblem task, const std::stop_token& cancel, const std::function<void(int)>& onStep);
std::variant<TracePointer, InputError> solve(const Problem& problem, const std::stop_token& cancel = {});

} // namespace rootlens
