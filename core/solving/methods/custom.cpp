#include "core/solving/explanations/custom_words.h"
#include "core/solving/methods/method_of.h"
#include "core/solving/methods/preset.h"
#include "core/solving/steps/formula_step.h"
#include "core/text/translate.h"

#include <algorithm>

namespace rootlens {
namespace {

/// A value that is known from the latest iterates or recent steps, and so costs no new evaluation.
template <typename Real>
std::optional<Real> reusableValue(const RunOf<Real>& run, std::size_t order, const Real& x) {
    for (int back = 0; order == 0 && back < std::ssize(run.starts); ++back)
        if (run.latest(back).x == x)
            return run.latest(back).y;
    for (int k = run.stepCount();
         k > std::max<int>(0, run.stepCount() + 1 - static_cast<int>(run.starts.size())); --k)
        for (const auto* record = std::any_cast<Evaluations<Real>>(&run.step(k).detail);
             const EvaluationOf<Real>& earlier :
             record != nullptr ? std::span(*record) : std::span<const EvaluationOf<Real>>())
            if (earlier.order == order && earlier.at.x == x)
                return earlier.at.y;
    return std::nullopt;
}

/// The custom method, whose step evaluates the user's formula.
struct Custom {
    template <typename Real>
    using Record = Evaluations<Real>;

    template <typename Real>
    static StepResultOf<Real> step(const RunOf<Real>& run, const Settings& /*settings*/,
                                   CountingFunctionOf<Real>& f) {
        Evaluations<Real> used;
        const auto sought = [&](std::size_t order, const Real& x) -> Real {
            if (!isfinite(x))
                return notANumber;
            for (const EvaluationOf<Real>& earlier : used)
                if (earlier.order == order && earlier.at.x == x)
                    return earlier.at.y;
            std::optional<Real> y = reusableValue(run, order, x);
            if (!y && order == 0)
                y = f(x);
            else if (!y)
                y = order == 1 ? f.derivatives(x, 1).first : f.secondDerivative(x);
            used.push_back({order, {x, *y}});
            return *y;
        };
        const Real x = valueAfter(f.iteration().expression, run, run.stepCount(), sought);
        if (!isfinite(x))
            return Breakdown{
                std::ranges::all_of(used,
                                    [](const EvaluationOf<Real>& value) { return isfinite(value.at.y); })
                    ? trLater("the iteration formula has no finite value at $%1$, perhaps because it divides "
                              "by zero")
                    : trLater(
                          "the step from $%1$ needs a value of $f$, or of a derivative, that is not finite")};
        SamplesOf<Real> samples{run.latest()};
        for (const EvaluationOf<Real>& value : used)
            if (value.order == 0 && value.at.x != run.latest().x && isfinite(value.at.y) && !samples.isFull())
                samples.add(value.at);
        return ProposalOf<Real>{x, samples, std::move(used)};
    }
};

std::vector<Mistake> customMistakes(const Trace& trace, int k) {
    const Jet f = trace.task.given.jet(trace.at(k - 1).x);
    return {{trace.at(k - 1).x - f.value / f.first,
             tr("This answer comes from Newton's method. Use the iteration formula that is given.")}};
}

const Method& customMethodWith(std::size_t starts) {
    static const auto methods = [] {
        const char* summary =
            trLater("Put the current estimate into the formula that you typed, to get the next estimate.");
        std::array<Method, 3> variants;
        variants.fill(presetOf({.id = "custom",
                                .name = trLater("Custom method"),
                                .settings = {Field::Iteration},
                                .withStarts = customMethodWith,
                                .summary = summary}));
        variants[1].startNames = {"x_0", "x_1"};
        variants[2].startNames = {"x_0", "x_1", "x_2"};
        return variants;
    }();
    return methods.at(starts - 1);
}

} // namespace

Method presetOf(Method method) {
    method.explain = explainCustom;
    method.slips = customMistakes;
    method.inPlane = {method.summary, explainCustomInPlane};
    return methodOf<Custom>(std::move(method));
}

const Method& customMethod() {
    return customMethodWith(1);
}

} // namespace rootlens
