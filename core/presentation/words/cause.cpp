#include "core/presentation/words/cause.h"

#include "core/numerics/floats.h"
#include "core/presentation/words/arithmetic_words.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/method.h"
#include "core/solving/problem/precise_run.h"
#include "core/solving/problem/problem_notation.h"
#include "core/solving/problem/true_root.h"
#include "core/solving/verdict/history.h"
#include "core/solving/verdict/inspection.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>
#include <cmath>

namespace rootlens {

namespace {

class FailureDiagnosis {
public:
    explicit FailureDiagnosis(const Trace& failed)
        : trace(failed), last(failed.stepCount()), f(filled(failed.task.form().residual, "x")) {}

    [[nodiscard]] Cause cause() const {
        const Verdict verdict = trace.outcome.verdict;
        if (verdict == Verdict::Undefined && !std::isfinite(endOf(trace).y) &&
            mayBeDefinedAt(trace.task, trace.outcome.place))
            return {last, tr("A part of the formula is too large or too small for this arithmetic, or is "
                             "beyond RootLens's limits for a special function.")};
        if (last == 0)
            return atStart();
        if (verdict == Verdict::StepLimit && trace.rootBounds())
            return slowConvergence();
        if (verdict == Verdict::Jump || (verdict == Verdict::Pole && trace.task.method->needsBracket))
            return discontinuity();
        if (trace.task.method->needsBracket && !std::isfinite(trace.latest().y))
            return {last, tr("A bracket promises a root only if $f$ is continuous inside it, and at $%1$ it "
                             "has no finite value.",
                             place(last))};
        if (verdict == Verdict::Undefined && std::isfinite(trace.latest().y))
            return {last, tr("$|%1|$ fell to $%2$ on the way to $%3$, which drew the method on, but that "
                             "point is outside the domain.",
                             f, tex(size(last), 2), tex(trace.outcome.place, 5))};
        if ((trace.latest().y == 0 || trace.task.residual.bounds(neighbourhood(trace.latest().x)).holds(0)) &&
            !isFarFromStart(trace) && verdict == Verdict::Stalled)
            return lostInRounding();
        if (trace.task.method->needsBracket)
            return unresolvedBracket();
        if (const auto k = firstStagnantStep()) {
            // The secant method stagnates when its chord runs to an earlier point with a very large |f|.
            const int worse = firstWorseStep();
            if (worse < *k && size(worse) > 1000 * size(worse - 1))
                return methodSpecificCause(worse).value_or(overshoot(worse));
            return methodSpecificCause(*k).value_or(stagnation(*k));
        }
        if (!std::isfinite(trace.latest().y) && !isFarFromStart(trace))
            return methodSpecificCause(last).value_or(overshoot(last));
        if (const int best = bestStep(); best < last && !(size(last) < size(0) && isDriftingOutward(trace)))
            return methodSpecificCause(firstWorseStep())
                .value_or(methodSpecificCause(best + 1).value_or(overshoot(best + 1)));
        if (verdict == Verdict::Breakdown && !isFarFromStart(trace))
            return noStepFrom(last);
        return descentWithoutRoot();
    }

private:
    const Trace& trace;
    int last;
    std::string f; ///< The function whose root is sought, in TeX.

    [[nodiscard]] double size(int k) const {
        return std::isfinite(trace.at(k).y) ? std::abs(trace.at(k).y) : infinity;
    }
    [[nodiscard]] double move(int k) const { return trace.at(k).x - trace.at(k - 1).x; }
    [[nodiscard]] Jet jetAt(int k) const { return trace.task.residual.jet(trace.at(k).x); }
    [[nodiscard]] std::string place(int k) const { return tex(trace.at(k).x, 5); }
    /// The slope of the line along which step k would have reached zero. For Newton it is f′.
    [[nodiscard]] double slopeUsed(int k) const { return -trace.at(k - 1).y / move(k); }

    /// The first step whose |f| is about as small as that of any step.
    [[nodiscard]] int bestStep() const {
        int best = 0;
        for (int k = 1; k <= last; ++k) {
            const double requiredRatio = k == last ? 0.5 : 0.999;
            if (size(k) < requiredRatio * size(best) || (best == k - 1 && size(k) < size(best)))
                best = k;
        }
        return best;
    }

    [[nodiscard]] int firstWorseStep() const {
        int k = 1;
        while (k < last && size(k) < size(k - 1))
            ++k;
        return k;
    }

    /// The step from which all steps to the end were far shorter than the slope of f calls for, if any.
    [[nodiscard]] std::optional<int> firstStagnantStep() const {
        const auto isStagnant = [&](int k) {
            const Jet before = jetAt(k - 1);
            return std::abs(move(k) * before.first) < 0.02 * std::abs(before.value) &&
                   std::abs(size(k) - size(k - 1)) < 0.05 * size(k - 1) &&
                   std::abs(move(k)) < 0.05 * std::max(1.0, std::abs(trace.at(k).x));
        };
        int k = last + 1;
        while (k > 1 && isStagnant(k - 1))
            --k;
        return k <= last && trace.outcome.verdict != Verdict::Pole ? std::optional(k) : std::nullopt;
    }

    [[nodiscard]] std::optional<Cause> methodSpecificCause(int k) const {
        const auto blame = trace.task.method->blame;
        std::string words = blame != nullptr ? blame(trace, k) : "";
        return words.empty() ? std::nullopt : std::optional(Cause{k, std::move(words)});
    }

    [[nodiscard]] Cause atStart() const {
        if (trace.outcome.verdict == Verdict::Breakdown)
            return noStepFrom(0);
        const Point start = endOf(trace);
        if (!std::isfinite(start.y))
            return {
                0, tr("A step needs the value of $%1$ at the start, and at $%2$ that is not a finite number.",
                      f, tex(start.x, 5))};
        if (trace.stop == Stop::StepLimit)
            return {0, tr("No steps were allowed, and $%1$ is $%2$ at the start.", f, tex(start.y, 3))};
        return lostInRounding();
    }

    [[nodiscard]] Cause lostInRounding() const {
        const Point end = endOf(trace);
        return {last, tr("At $%1$, $%2$ comes out as $%3$, but rounding or underflow can account for that, "
                         "so it says nothing of where a root is.",
                         tex(end.x, 7), f, tex(end.y, 2))};
    }

    [[nodiscard]] Cause noStepFrom(int k) const {
        const Jet at = jetAt(k);
        if (std::abs(at.first) * std::max(1.0, std::abs(trace.at(k).x)) <= 1e-9 * std::abs(at.value))
            return {k, tr("At $%1$ the curve is level, with slope $%2$ at a height of $%3$, so nothing "
                          "points toward a root.",
                          place(k), tex(at.first, 2), tex(at.value, 3))};
        if (!std::isfinite(at.first))
            return {k,
                    tr("At $%1$, where $%2$ is $%3$, the curve has no finite slope for the method to follow.",
                       place(k), f, tex(at.value, 3))};
        return {k, tr("At $%1$ the curve has height $%2$, slope $%3$ and curvature $%4$, and there %5.",
                      place(k), tex(at.value, 3), tex(at.first, 3), tex(at.second, 3),
                      trace.breakdown != nullptr ? tr(trace.breakdown, place(k))
                                                 : tr("the step's arithmetic overflows"))};
    }

    [[nodiscard]] Cause slowConvergence() const {
        const double root = trueRoot(trace).value_or(0);
        const double before = std::abs(trace.latest(1).x - root);
        const double after = std::abs(trace.latest().x - root);
        return {last, tr("This step took the distance from the root from $%1$ to $%2$, and the limit came "
                         "before the rule was met.",
                         tex(before, digitsToResolve(before, before - after, 3)),
                         tex(after, digitsToResolve(before, before - after, 3)))};
    }

    [[nodiscard]] Cause discontinuity() const {
        const double x = trace.outcome.place;
        const double reach = std::max(2 * trace.outcome.accuracy, 1e-6 * std::max(1.0, std::abs(x)));
        const auto beside = [&](int side) { return tex(trace.task.residual.jet(x + side * reach).value, 3); };
        return {trace.task.method->needsBracket ? 1 : last,
                tr("A change of sign means a root only if $%1$ is continuous, and at $%2$ it leaps from $%3$ "
                   "to $%4$.",
                   f, tex(std::abs(x) <= trace.outcome.accuracy ? 0 : x, 7), beside(-1), beside(1))};
    }

    [[nodiscard]] Cause unresolvedBracket() const {
        const Samples& ends = trace.step(last).samples;
        const auto [left, right] = std::ranges::minmax(ends, {}, &Point::x);
        return {last, tr("The change of sign still lies between $%1$ and $%2$, where $f$ is $%3$ and $%4$, "
                         "and the estimates have not brought $f$ to zero.",
                         tex(left.x, 7), tex(right.x, 7), tex(left.y, 3), tex(right.y, 3))};
    }

    [[nodiscard]] Cause stagnation(int k) const {
        const Jet before = jetAt(k - 1);
        if (move(k) == 0)
            return {k,
                    tr("At $%1$, $%2$ is still $%3$, but the step came out too short to change $x$ at all.",
                       place(k - 1), f, tex(before.value, 3))};
        return {k, tr("It moved only $%1$, as if the slope at $%2$ were $%3$; the true slope is $%4$, and "
                      "$%5$ is still $%6$.",
                      tex(std::abs(move(k)), 2), place(k - 1), tex(slopeUsed(k), 3), tex(before.first, 3), f,
                      tex(trace.at(k).y, 3))};
    }

    [[nodiscard]] Cause overshoot(int k) const {
        const Jet before = jetAt(k - 1);
        const std::string landing = std::isfinite(trace.at(k).y)
                                        ? tr("$%1$, where $%2$ is $%3$", place(k), f, tex(trace.at(k).y, 3))
                                        : tr("$%1$, where $%2$ has no finite value", place(k), f);
        if (oppositeSigns(slopeUsed(k), before.first))
            return {k, tr("At $%1$ the slope is $%2$, but the method moved as if it were $%3$, and so went "
                          "uphill, to %4.",
                          place(k - 1), tex(before.first, 3), tex(slopeUsed(k), 3), landing)};
        if (before.first * before.first < before.value * before.second)
            return {k, tr("At $%1$ the curve is turning back $%2$ short of zero, so a slope of only $%3$ "
                          "threw the estimate to %4.",
                          place(k - 1), tex(size(k - 1), 3), tex(slopeUsed(k), 3), landing)};
        return {
            k,
            tr("From $%1$, at a height of $%2$, it moved as if along a slope of $%3$; but the curve leaves "
               "that line, and the step overshot to %4.",
               place(k - 1), tex(before.value, 3), tex(slopeUsed(k), 3), landing)};
    }

    /// The cause for a run whose last steps all reduced |f| without reaching a root.
    [[nodiscard]] Cause descentWithoutRoot() const {
        int k = last;
        while (k > 1 && (move(k - 1) > 0) == (move(last) > 0) && size(k - 1) <= size(k - 2))
            --k;
        if (trace.task.form().isIteration)
            return methodSpecificCause(k).value_or(overshoot(k));
        return {k, tr("From $%1$ the method followed $|%2|$ downhill, from $%3$ to $%4$ at $%5$, but that "
                      "slope ends in no root.",
                      place(k - 1), f, tex(size(k - 1), 3), tex(size(last), 3), place(last))};
    }
};

Cause causeInX(const Trace& trace) {
    if (std::string words = preciseCause(trace); !words.empty())
        return {trace.stepCount(), std::move(words)};
    if (!trace.sequel ||
        (trace.stop != Stop::Tolerance && (trace.stop != Stop::StepLimit || trace.rootBounds())))
        return FailureDiagnosis(trace).cause();
    // The run was cut short, but its extended run fails too. The cause may lie in the steps of the extension.
    const Trace whole{*trace.sequel, trace.task};
    if (Cause cause = FailureDiagnosis(whole).cause(); cause.step <= trace.stepCount())
        return cause;
    if (trace.stop == Stop::StepLimit)
        return Cause{
            trace.stepCount(),
            tr("The limit came while $|%1|$ was still $%2$, and more steps would not have reached a root.",
               filled(trace.task.form().residual, "x"), tex(std::abs(trace.latest().y), 3))};
    return Cause{trace.stepCount(),
                 tr("A step of $%1$ that left $|%2|=%3$ met the rule before the run had settled.",
                    tex(lastMove(trace), 2), filled(trace.task.form().residual, "x"),
                    tex(std::abs(trace.latest().y), 2))};
}

} // namespace

std::optional<Cause> causeOf(const Trace& trace) {
    if (trace.succeeded())
        return std::nullopt;
    Cause cause = causeInX(trace);
    cause.words = ProblemNotation(trace.task).inMarkup(cause.words);
    return cause;
}

std::string causeSentence(const Trace& trace) {
    const auto cause = causeOf(trace);
    if (!cause)
        return {};
    return cause->step == 0 ? tr("Why, at the start: %1", cause->words)
                            : tr("Why, at step %1: %2", cause->step, cause->words);
}

} // namespace rootlens
