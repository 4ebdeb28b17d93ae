#include "core/solving/solver/replay.h"

#include "core/solving/solver/contexts.h"

namespace rootlens {
namespace {

template <typename Context, typename Real = typename Context::Real>
std::optional<Run> replay(Context& context, std::span<const GivenEstimate> estimates, double heightError) {
    using std::isfinite;
    const ParsedProblem& task = context.task;
    const auto pointAt = [&](const Real& x) { return PointOf<Real>{x, context.f(x)}; };
    const auto advance = [&](const RunOf<Real>& run) -> std::optional<ProposalOf<Real>> {
        StepResultOf<Real> result = Breakdown{};
        if (isfinite(run.latest().y))
            result = task.method->kernel<Real>().advance(run, task.settings, context.f);
        const auto* proposal = std::get_if<ProposalOf<Real>>(&result);
        return proposal != nullptr ? std::optional(*proposal) : std::nullopt;
    };
    RunOf<Real> run;
    for (const double start : task.starts)
        run.starts.push_back(pointAt(context.start(run.starts.size(), start)));
    for (const GivenEstimate& given : estimates) {
        const auto proposal = advance(run);
        if (!proposal && run.steps.empty())
            return std::nullopt;
        // After a breakdown the last step's record is reused, so that later estimates can still be replayed.
        StepOf<Real> step =
            proposal ? StepOf<Real>{{}, proposal->samples, proposal->detail} : run.steps.back();
        step.estimate = pointAt(context.number(given.x, given.digits));
        step.evaluations = context.f.evaluations();
        if (const auto& ends = given.samples)
            step.samples = {pointAt(context.number((*ends)[0].x, "")),
                            pointAt(context.number((*ends)[1].x, ""))};
        run.steps.push_back(std::move(step));
    }
    if (Real& y = (run.steps.empty() ? run.starts.back() : run.steps.back().estimate).y; heightError != 0)
        y = y + heightError;
    const auto own = advance(run);
    if (!own || !isfinite(own->x))
        return std::nullopt;
    run.steps.push_back({pointAt(own->x), own->samples, own->detail, context.f.evaluations()});
    return context.unjudged(run);
}

} // namespace

std::optional<Trace> stepAfter(const ParsedProblem& task, std::span<const GivenEstimate> estimates,
                               double heightError) {
    auto run = withContext(task, [&](auto& context) {
        return replay(context, estimates, task.settings.precision ? 0 : heightError);
    });
    return run ? std::optional(Trace{*std::move(run), task}) : std::nullopt;
}

std::optional<Run> distortedStepAfter(const ParsedProblem& task, std::span<const GivenEstimate> estimates,
                                      const Distortion& change) {
    DoubleContext context(task);
    context.f.distort(change);
    return replay(context, estimates, 0);
}

} // namespace rootlens
