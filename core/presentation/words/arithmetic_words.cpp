#include "core/presentation/words/arithmetic_words.h"

#include "core/solving/explanations/rounded_sums.h"
#include "core/solving/problem/true_root.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

namespace rootlens {
namespace {

std::string boundTex(const BigFloat& bound) {
    const std::string text = bound.scientific(2, true);
    const bool isOrdinary = std::abs(bound.logSize()) < 3;
    return isOrdinary ? tex(static_cast<double>(BigFloat::read(text).value_or(bound)), 2) : texNumber(text);
}

/// Whether the true error exceeds the tolerance, which a small step or a small |f| does not rule out.
bool errorExceedsTolerance(const Trace& trace) {
    const PreciseRun& run = *trace.precise;
    const BigFloat scale = trace.task.settings.stop == StopRule::Relative ? abs(run.trueRoot.value_or(0)) : 1;
    return trace.stop == Stop::Tolerance && scale > 0 && run.errorAt(run.finalStep) > run.tolerance * scale;
}

std::string arrivalWords(const Trace& trace, const std::string& root) {
    const PreciseRun& run = *trace.precise;
    const int k = run.finalStep;
    const std::string estimate = preciseTex(run.at(k).x, run.precision);
    if (run.accuracy == 0)
        return k <= 0 ? tr("The starting value is exactly the root $%1$.", root)
                      : tr("Step %1 landed exactly on the root $%2$.", k, root);
    const std::string accuracy = boundTex(run.accuracy);
    std::string words;
    if (k <= 0)
        words = tr("The starting value, $%1$, is within $%2$ of the root $%3$.", estimate, accuracy, root);
    else if (run.precision.digits <= 16 || run.correctDigitsAt(k) < 12)
        words = tr("Step %1 gives $%2$, which is within $%3$ of the root $%4$.", k, estimate, accuracy, root);
    else
        words = tr("Step %1 gives $%2$, which is within $%3$ of the root: %4 digits are correct.", k,
                   estimate, accuracy, run.correctDigitsAt(k));
    if (errorExceedsTolerance(trace))
        words = tr("%1 That error is larger than the tolerance.", words);
    const bool wouldGoOn = trace.sequel && (trace.sequel->stepCount() > trace.stepCount() + 1 ||
                                            trace.sequel->precise->latest().x != run.at(k).x);
    if (wouldGoOn || !run.isLimitedByRounding)
        return words;
    if (run.correctDigitsAt(k) < run.precision.digits - (run.precision.isShort() ? 1 : 3) &&
        run.trueRoot != 0)
        return tr("%1 Rounding to %2 digits prevents the run from getting any closer. The arithmetic, not "
                  "the method, limits the accuracy.",
                  words, run.precision.digits);
    return tr("%1 With %2 digits, the arithmetic, not the method, limits the accuracy.", words,
              run.precision.digits);
}

} // namespace

std::string preciseEnding(const Trace& trace) {
    const auto bounds = trace.rootBounds();
    if (!trace.precise || !trace.precise->trueRoot || !bounds)
        return {};
    const PreciseRun& run = *trace.precise;
    const std::string root = texNumber(rootDigits(*bounds, run.precision.digits + 4));
    if (trace.root())
        return arrivalWords(trace, root);
    const std::string error = boundTex(run.errorBoundAt(run.stepCount()));
    if (trace.outcome.verdict == Verdict::StepLimit)
        return tr("The run reached its step limit of %1 while it was still up to $%2$ from the root $%3$.",
                  run.stepCount(), error, root);
    return tr("The estimates stopped moving at $%1$, up to $%2$ from the root $%3$.",
              preciseTex(run.latest().x, run.precision), error, root);
}

std::string preciseCause(const Trace& trace) {
    if (!trace.precise)
        return {};
    const PreciseRun& run = *trace.precise;
    if (run.wouldSucceedInDoubles)
        return tr(
            "%1 digits are too few for this problem. In double precision, the same method reaches a root.",
            run.precision.digits);
    if (run.trueRoot && trace.outcome.verdict == Verdict::StepLimit)
        return tr("The run needs more steps. So far, %1 of its %2 digits are correct.",
                  run.correctDigitsAt(run.stepCount()), run.precision.digits);
    return {};
}

} // namespace rootlens
