#include "core/solving/solver/solver.h"

#include "core/numerics/cancellation.h"
#include "core/solving/solver/prepare.h"
#include "core/solving/solver/solver_of.h"
#include "core/solving/solver/spacing.h"

#include <algorithm>

namespace rootlens {

namespace {

Run solveInNewContext(const ParsedProblem& task, const Settings& settings, const std::vector<double>& starts,
                      const std::stop_token& cancel, const std::function<void(int)>& onStep = {}) {
    return withContext(
        task, [&](auto& context) { return SolverOf(context, settings, onStep).solve(starts, cancel); });
}

Run wholeRunOf(const ParsedProblem& task, const std::stop_token& cancel) {
    Solver solver(task);
    const Run& run = solver.run(task.starts, cancel);
    // A run that was out of steps is carried on, for its true errors.
    return run.outcome.verdict == Verdict::StepLimit && run.stop == Stop::StepLimit ? solver.addSequel(cancel)
                                                                                    : run;
}

/// A run in few digits that failed may have failed only for want of digits.
bool wouldSucceedInDoubles(ParsedProblem task, const std::stop_token& cancel) {
    task.settings.precision.reset();
    task.settings = task.settings.tightest();
    task.settings.tolerance = Settings{}.tolerance;
    const auto bounds = wholeRunOf(task, cancel).rootBounds();
    return bounds && confirmedRootWithin(task, *bounds);
}

/// Errors are measured from the root, so it is found in more digits where rounding has cost over four of
/// them.
std::optional<double> refinedRootOf(const ParsedProblem& task, const Run& run) {
    const auto bounds = run.rootBounds();
    if (run.precise || !bounds || bounds->width() <= 1e-12 * std::max(std::abs(bounds->low), 1e-100))
        return std::nullopt;
    const auto root = confirmedRootWithin(task, *bounds);
    return root && bounds->holds(*root) ? root : std::nullopt;
}

} // namespace

Solver::Solver(const ParsedProblem& solved)
    : task(solved), doubles(std::make_unique<DoubleContext>(solved)) {}

Solver::~Solver() = default;

const Run& Solver::run(const std::vector<double>& starts, const std::stop_token& cancel) {
    if (starts.size() != task.method->startNames.size())
        return runFrom(completed(starts), cancel);
    return runFrom(starts, cancel);
}

const Run& Solver::runFrom(const std::vector<double>& starts, const std::stop_token& cancel) {
    inForce = task.settings;
    inForce.delta = firstDelta(task, starts[0], [this](double x) { return valueAt(x); });
    if (inForce.precision)
        return current = solveInNewContext(task, inForce, starts, cancel);
    return current = SolverOf(*doubles, inForce).solve(starts, cancel, std::move(current));
}

const Run& Solver::addSequel(const std::stop_token& cancel) {
    const auto extend = [&] { current.sequel = SolverOf(*doubles, inForce).extendedRunOf(current); };
    if (!inForce.precision && !completesUnlessCancelled(cancel, extend))
        current.stop = Stop::Cancelled;
    return current;
}

double Solver::valueAt(double x) const {
    return doubles->f.uncounted(x);
}

std::vector<double> Solver::completed(const std::vector<double>& starts) const {
    GivenStarts given = task.givenStarts;
    std::copy_n(starts.begin(), std::min(starts.size(), given.size()), given.begin());
    const double first = given[0].value_or(0);
    return completeStarts(*task.method, given, [this](double x) { return valueAt(x); })
        .value_or(std::vector{first, given[1].value_or(first)});
}

TracePointer solve(ParsedProblem task, const std::stop_token& cancel) {
    return solve(std::move(task), cancel, {});
}

TracePointer solve(ParsedProblem task, const std::stop_token& cancel,
                   const std::function<void(int)>& onStep) {
    const bool isReady = task.settings.precision && task.starts.size() == task.method->startNames.size();
    if (task.settings.precision) // A caller of the library may have set it in the task itself.
        task.exact = exactFormulaOf(task);
    Run run = isReady ? solveInNewContext(task, task.settings, task.starts, cancel, onStep)
                      : wholeRunOf(task, cancel);
    completesUnlessCancelled(cancel, [&] {
        if (run.precise && run.precise->precision.digits < 16 && !run.root() && run.stop != Stop::StepLimit) {
            auto noted = std::make_shared<PreciseRun>(*run.precise);
            noted->wouldSucceedInDoubles = wouldSucceedInDoubles(task, cancel);
            run.precise = std::move(noted);
        }
        run.refinedRoot = refinedRootOf(task, run);
    });
    task.starts.clear();
    std::ranges::transform(run.starts, std::back_inserter(task.starts), &Point::x);
    return std::make_shared<const Trace>(Trace{std::move(run), std::move(task)});
}

std::variant<TracePointer, InputError> solve(const Problem& problem, const std::stop_token& cancel) {
    auto task = prepare(problem);
    if (const auto* error = std::get_if<InputError>(&task))
        return *error;
    return solve(std::get<ParsedProblem>(std::move(task)), cancel);
}

} // namespace rootlens
