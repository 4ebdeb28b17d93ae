#pragma once

#include "core/solving/problem/method.h"

#include <functional>
#include <stop_token>

namespace rootlens {

class DoubleContext;

/// Runs a method and judges the result. One solver can be run from many starting points, on one thread. The
/// problem must outlive the solver.
class Solver {
public:
    explicit Solver(const ParsedProblem& solved);
    Solver(const Solver&) = delete;
    Solver& operator=(const Solver&) = delete;
    ~Solver();

    /// Runs the method, proposing any missing starting points. The result is valid until the next run.
    const Run& run(const std::vector<double>& starts, const std::stop_token& cancel = {});
    /// Adds the extended run, Run::sequel, to the last run. run() does so where the verdict depends on it.
    const Run& addSequel(const std::stop_token& cancel = {});
    [[nodiscard]] double valueAt(double x) const;

private:
    const ParsedProblem& task;
    std::unique_ptr<DoubleContext> doubleContext; ///< Kept from run to run, since it is slow to set up.
    Run current;
    Settings runSettings;

    const Run& runFrom(const std::vector<double>& starts, const std::stop_token& cancel);
    [[nodiscard]] std::vector<double> withProposedStarts(const std::vector<double>& starts) const;
};

TracePointer solve(ParsedProblem task, const std::stop_token& cancel = {});
/// Solves the problem. During a run at a chosen precision, `onStep` receives the number of steps made so far.
TracePointer solve(ParsedProblem task, const std::stop_token& cancel, const std::function<void(int)>& onStep);
std::variant<TracePointer, InputError> solve(const Problem& problem, const std::stop_token& cancel = {});

} // namespace rootlens
