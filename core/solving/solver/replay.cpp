#include "core/solving/solver/replay.h"

#include "core/solving/methods/shadow.h"
#include "core/solving/problem/counting_function.h"
#include "core/solving/problem/method.h"
#include "core/solving/solver/precise_solver.h"
#include "core/text/numbers.h"

namespace rootlens {
namespace {

/// `real` gives a number of the run's arithmetic for a double, and for any further digits.
template <typename Real, typename AnyProbe, typename Advance, typename Convert>
bool replay(RunOf<Real>& run, std::span<const GivenEstimate> estimates, double heightError, AnyProbe& f,
            const Advance& advance, const Convert& real) {
    using std::isfinite;
    for (std::size_t done = 0; done <= estimates.size(); ++done) {
        const bool isOwn = done == estimates.size();
        if (Real& y = (done == 0 ? run.starts.back() : run.steps.back().estimate).y;
            isOwn && heightError != 0)
            y = y + heightError;
        StepResultOf<Real> result = isfinite(run.latest().y) ? advance(run) : Breakdown{};
        auto* proposal = std::get_if<ProposalOf<Real>>(&result);
        if (proposal == nullptr ? isOwn || done == 0 : isOwn && !isfinite(proposal->x))
            return false;
        // Past a breakdown the last record is kept, so that later rows can still be followed.
        StepOf<Real> step = proposal == nullptr
                                ? run.steps.back()
                                : StepOf<Real>{{}, proposal->samples, std::move(proposal->detail)};
        const auto pointAt = [&](const Real& x) { return PointOf<Real>{x, f(x)}; };
        step.estimate = pointAt(isOwn ? proposal->x : real(estimates[done].x, estimates[done].digits));
        step.evaluations = f.evaluations();
        if (const auto ends = isOwn ? std::nullopt : estimates[done].samples)
            step.samples = {pointAt(real((*ends)[0].x, "")), pointAt(real((*ends)[1].x, ""))};
        run.steps.push_back(std::move(step));
    }
    return true;
}

std::optional<Trace> preciseStepAfter(const ParsedProblem& task, const Precision& precision,
                                      std::span<const GivenEstimate> estimates) {
    const PrecisionScope scope(precision);
    PreciseCountingFunction f(task);
    PreciseRun run{{}, precision};
    for (const double start : task.starts) {
        const BigFloat x = preciseStart(task, run.starts.size(), start);
        run.starts.push_back({x, f(x)});
    }
    const auto real = [](double x, const std::string& digits) {
        return BigFloat::read(digits).value_or(BigFloat::read(shortest(x)).value_or(x));
    };
    if (!replay<BigFloat>(
            run, estimates, 0, f,
            [&](const RunOf<BigFloat>& soFar) {
                return task.method->advancePrecisely(soFar, task.settings, f);
            },
            real))
        return std::nullopt;
    Trace trace{toDouble(run), task};
    trace.precise = std::make_shared<const PreciseRun>(std::move(run));
    return trace;
}

} // namespace

std::optional<Trace> stepAfter(const ParsedProblem& task, std::span<const GivenEstimate> estimates,
                               double heightError) {
    if (const auto precision = task.settings.arithmetic())
        return preciseStepAfter(task, *precision, estimates);
    CountingFunction f(task);
    Run run;
    for (const double x : task.starts)
        run.starts.push_back({x, f(x)});
    if (!replay<double>(
            run, estimates, heightError, f,
            [&](const Run& soFar) { return task.method->advance(soFar, task.settings, f); },
            [](double x, const std::string& /*digits*/) { return x; }))
        return std::nullopt;
    return Trace{std::move(run), task};
}

} // namespace rootlens
