#include "core/solving/solver/solver.h"

#include "core/numerics/cancellation.h"
#include "core/solving/solver/loop.h"
#include "core/solving/solver/precise_solver.h"
#include "core/solving/solver/prepare.h"
#include "core/solving/solver/spacing.h"
#include "core/solving/solver/task_rules.h"
#include "core/solving/verdict/history.h"

#include <algorithm>

namespace rootlens {

namespace {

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

Solver::Solver(const ParsedProblem& solved) : task(solved), f(solved), judge(solved, f) {}

const Run& Solver::run(const std::vector<double>& starts, const std::stop_token& cancel) {
    current.starts.clear();
    current.steps.clear();
    current.period = 0;
    current.breakdown = nullptr;
    current.sequel.reset();
    f.resetCount();
    const bool complete = starts.size() == task.method->startNames.size();
    const std::vector<double> proposed = complete ? std::vector<double>() : completed(starts);
    for (const double x : complete ? starts : proposed)
        current.starts.push_back({x, f(x)});
    inForce = task.settings;
    inForce.delta = firstDelta(task, current.starts[0].x, [this](double x) { return valueAt(x); });
    if (inForce.precision)
        return current = solvePrecisely(task, inForce, complete ? starts : proposed, cancel);
    const bool isComplete = completesUnlessCancelled(cancel, [&] {
        current.stop = generic::iterate(current, f, DoubleRules{task, inForce, f, &rounding}, cancel);
        current.evaluations = f.evaluations();
        if (current.stop == Stop::Iterations ||
            (current.stop == Stop::Tolerance && inForce != inForce.tightest()))
            addSequel(cancel);
        current.outcome = current.stop == Stop::Cancelled ? Outcome{} : judge(current);
    });
    if (!isComplete) {
        current.stop = Stop::Cancelled;
        current.outcome = {};
    }
    return current;
}

const Run& Solver::addSequel(const std::stop_token& cancel) {
    if (current.precise)
        return current;
    const bool isComplete = completesUnlessCancelled(cancel, [&] {
        current.sequel = continued(current, cancel);
        // Steps that were asked for beyond a root can be thrown off it by rounding.
        if (current.stop == Stop::Iterations && !current.sequel->root())
            if (const auto unforced = continued({current.starts, {}}, cancel);
                unforced->root() && unforced->stepCount() <= current.stepCount())
                current.sequel = unforced;
    });
    if (!isComplete)
        current.stop = Stop::Cancelled;
    return current;
}

std::shared_ptr<const Run> Solver::continued(const Run& run, const std::stop_token& cancel) {
    const auto extendedRun = std::make_shared<Run>(run);
    Settings tight = inForce.tightest();
    const DoubleRules rules{task, tight, f, &rounding};
    const auto ended = extendedRun->steps.empty() ? std::nullopt : generic::reasonToStop(*extendedRun, rules);
    extendedRun->stop = ended.value_or(Stop::StepLimit);
    extendedRun->period = ended == Stop::Cycle ? generic::cyclePeriod(*extendedRun) : 0;
    // It gets the usual steps again, and more for as long as it is closing in.
    for (bool goesOn = !ended; goesOn;) {
        tight.maxSteps = std::max(inForce.maxSteps, extendedRun->stepCount() + Settings{}.maxSteps);
        extendedRun->stop = generic::iterate(*extendedRun, f, rules, cancel);
        goesOn = extendedRun->stop == Stop::StepLimit && isClosingIn(*extendedRun) &&
                 extendedRun->stepCount() < 2 * maxStepLimit;
    }
    extendedRun->evaluations = f.evaluations();
    extendedRun->outcome = extendedRun->stop == Stop::Cancelled ? Outcome{} : judge(*extendedRun);
    return extendedRun;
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
    Run run =
        isReady ? solvePrecisely(task, task.settings, task.starts, cancel, onStep) : wholeRunOf(task, cancel);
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
