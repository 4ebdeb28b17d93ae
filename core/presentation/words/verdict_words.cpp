#include "core/presentation/words/verdict_words.h"

#include "core/formulas/printer.h"
#include "core/presentation/words/arithmetic_words.h"
#include "core/solving/explanations/stop_test.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/method.h"
#include "core/solving/problem/problem_notation.h"
#include "core/solving/problem/run_view.h"
#include "core/solving/problem/true_root.h"
#include "core/solving/verdict/history.h"
#include "core/solving/verdict/inspection.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <cmath>

namespace rootlens {
namespace {

struct VerdictWords {
    std::string_view id;
    const char* name;
};

const VerdictWords& wordsFor(Verdict verdict) {
    static constexpr auto table = std::to_array<VerdictWords>({
        {"root", trLater("Root")},
        {"pole", trLater("Pole")},
        {"jump", trLater("Jump")},
        {"cycle", trLater("Cycle")},
        {"diverged", trLater("Diverged")},
        {"undefined", trLater("Undefined")},
        {"breakdown", trLater("Breakdown")},
        {"stalled", trLater("Stalled")},
        {"step-limit", trLater("Step limit")},
    });
    return table[static_cast<std::size_t>(verdict)];
}

Interval boundsOf(const Run& run) {
    return run.rootBounds().value_or(Interval{});
}

std::string rootText(const Run& run) {
    return texNumber(rootDigits(boundsOf(run)));
}

/// The last estimate, to two digits beyond the first that is wrong.
std::string estimateDigits(const Run& run) {
    const double x = run.outcome.place;
    return significant(x, std::min(digitsToResolve(x, x - trueRoot(run).value_or(0), 7), 16));
}

std::string boundText(const std::string& printed, const Run& run) {
    return tex(std::max(errorOfPrinted(printed, boundsOf(run)), 1e-300), 2);
}

/// A sentence on which stopping rule ended the run, with its test in numbers.
std::string ruleSentence(const Trace& trace) {
    constexpr std::array rules{
        trLater("The paper's rule (Eq. 61) stopped it: $%1$."), trLater("The step rule stopped it: $%1$."),
        trLater("The relative rule stopped it: $%1$."), trLater("The residual rule stopped it: $%1$."),
        trLater("The bracket rule stopped it: $%1$.")};
    if (trace.stop == Stop::StepLimit && trace.task.settings.stop == StopRule::Relative && trace.root() &&
        boundsOf(trace).holds(0))
        return tr(
            "The relative rule never fired: toward a root of 0, the steps shrink no faster than $x$ does.");
    if (trace.stop != Stop::Tolerance)
        return {};
    return tr(rules.at(static_cast<std::size_t>(trace.task.settings.stop)),
              StopTest(trace, trace.stepCount()).comparison());
}

/// Whether the true error exceeds the tolerance, which a small step or a small |f| does not rule out.
bool missesTolerance(const Trace& trace) {
    const Settings& settings = trace.task.settings;
    const double root = trueRoot(trace).value_or(0);
    const double scale = settings.stop == StopRule::Relative ? std::abs(root) : 1;
    return trace.stop == Stop::Tolerance && scale > 0 &&
           std::abs(trace.outcome.place - root) > settings.tolerance * scale;
}

/// Whether the error also exceeds a tenth of both |root| and the distance from the start to the root.
bool stoppedFarOff(const Trace& trace) {
    const double root = trueRoot(trace).value_or(0);
    return missesTolerance(trace) && std::abs(trace.outcome.place - root) >
                                         0.1 * std::max(std::abs(root), std::abs(trace.at(0).x - root));
}

std::string shortOfRootSentence(const Trace& trace) {
    const std::string estimate = estimateDigits(trace);
    const std::string gives =
        tr("Step %1 gives $%2$, which is within $%3$ of the root $%4$.", trace.stepCount(),
           texNumber(estimate), boundText(estimate, trace), rootText(trace));
    return missesTolerance(trace) ? tr("%1 That error is larger than the tolerance.", gives) : gives;
}

/// The formula itself if it is short enough for a sentence, or else its letter.
std::string functionName(const Trace& trace) {
    const Tree& tree = trace.task.formula.tree;
    return tree.nodes.size() <= 7 && ProblemNotation(trace.task).inTex(texText(tree)) == texText(tree)
               ? texText(tree)
               : std::string(trace.task.form().curve);
}

std::string rootSentence(const Trace& trace) {
    const Outcome& outcome = trace.outcome;
    if (stoppedShort(trace))
        return shortOfRootSentence(trace);
    // The stated accuracy bounds the error of both the estimate and the printed digits.
    const double printedError = errorOfPrinted(rootDigits(boundsOf(trace)), boundsOf(trace));
    const std::string accuracy = tex(std::max({roundedUp(outcome.accuracy), printedError, 1e-300}), 2);
    const std::string root = rootText(trace);
    if (trace.steps.empty())
        return tr("The start is already a root, $%1$, to within $%2$.", root, accuracy);
    if (outcome.place != trace.latest().x)
        return tr(
            "Step %1 reached the root $%2$ to within $%3$; rounding noise then threw the last step off it.",
            trace.stepCount() - 1, root, accuracy);
    if (outcome.blurred && outcome.touches)
        return tr("The curve touches zero at $%1$ without crossing, so rounding leaves the root known only "
                  "to within $%2$.",
                  root, accuracy);
    if (outcome.blurred)
        return tr("The curve is so flat at $%1$ that rounding leaves the root known only to within $%2$.",
                  root, accuracy);
    if (trace.stop == Stop::ExactZero && outcome.accuracy < 1e-300)
        return tr("Step %1 landed exactly on the root $%2$.", trace.stepCount(), root);
    return tr("Step %1 reached the root $%2$ to within $%3$.", trace.stepCount(), root, accuracy);
}

std::string cycleSentence(const Trace& trace) {
    std::vector<std::string> places;
    for (int back = trace.period - 1; back >= 0 && places.size() < 4; --back)
        places.push_back(
            filled("$%1$", tex(trace.latest(back).x,
                               digitsToResolve(trace.latest().x, trace.latest().x - trace.latest(1).x, 4))));
    return tr("The estimates repeat with period %1, through %2%3, and get no closer to a root.", trace.period,
              join(places, ", "), trace.period > 4 ? ", …" : "");
}

std::string divergedSentence(const Trace& trace) {
    const Point end = trace.latest();
    if (!std::isfinite(end.x))
        return tr("Step %1 leapt past the largest number that a computer can hold.", trace.stepCount());
    if (!std::isfinite(end.y))
        return tr("Step %1 leapt to $%2$, where $%3$ is too large to compute.", trace.stepCount(),
                  tex(end.x, 4), functionName(trace));
    if (end.y == 0)
        return tr("The estimates ran away to $%1$, where the curve only rounds to zero: that is no root.",
                  tex(end.x, 4));
    return tr("The estimates ran away: step %1 is at $%2$.", trace.stepCount(), tex(end.x, 4));
}

std::string undefinedSentence(const Trace& trace) {
    const std::string place = tex(trace.outcome.place, 4);
    if (!std::isfinite(endOf(trace).y) && mayBeDefinedAt(trace.task, trace.outcome.place))
        return tr(
            "The run ended at $%1$, because RootLens cannot compute $%2$ there, although it may be defined.",
            place, functionName(trace));
    if (trace.steps.empty())
        return tr("The start $%1$ is a point where $%2$ has no finite value.", place, functionName(trace));
    if (std::isfinite(trace.latest().y))
        return tr("The estimates closed in on $%1$, where $%2$ tends to zero but is not defined.", place,
                  functionName(trace));
    return tr("Step %1 landed on $%2$, where $%3$ is not defined.", trace.stepCount(), place,
              functionName(trace));
}

std::string stalledSentence(const Trace& trace) {
    const std::string place = tex(trace.outcome.place, 7);
    const double x = trace.outcome.place;
    if (endOf(trace).y == 0 || trace.task.residual.bounds(neighbourhood(x)).holds(0))
        return tr(
            "The run stopped at $%1$, where the curve is lost in rounding, so no root can be confirmed.",
            place);
    return tr("The estimates stopped moving at $%1$, where the curve is still $%2$ from a solution: a small "
              "step is not a root.",
              place, tex(std::abs(trace.latest().y), 3));
}

/// How far the last estimate is from that of step k.
double distanceToEnd(const Trace& trace, int k) {
    const RunView view(trace);
    return abs(view.x(trace.stepCount()) - view.x(k)).toDouble();
}

std::string stepLimitSentence(const Trace& trace, const std::string& place) {
    if (trace.rootBounds() && trace.sequel)
        return tr("The run reached its limit on steps, %1, at $%2$ with no root yet. It would reach $%3$ at "
                  "step %4.",
                  trace.stepCount(), place, rootText(trace), trace.sequel->stepCount());
    if (isCreeping(trace, trace.task.residual.jet(trace.latest().x).first))
        return tr("The run is creeping: after %1 steps it is at $%2$, $%3$ from its start, and its last step "
                  "was only $%4$.",
                  trace.stepCount(), place, tex(distanceToEnd(trace, 0), 2),
                  tex(distanceToEnd(trace, trace.stepCount() - 1), 2));
    return tr("The run reached its limit on steps, %1, at $%2$ with no root yet.", trace.stepCount(), place);
}

std::string endingSentence(const Trace& trace) {
    if (std::string words = preciseEnding(trace); !words.empty())
        return words;
    const std::string place =
        tex(std::abs(trace.outcome.place) <= trace.outcome.accuracy ? 0 : trace.outcome.place, 7);
    switch (trace.outcome.verdict) {
    case Verdict::Root: return rootSentence(trace);
    case Verdict::Pole:
        return tr("The estimates closed in on $%1$, where the curve blows up: a pole, not a root.", place);
    case Verdict::Jump:
        return tr(
            "The estimates closed in on $%1$, where the curve steps over zero without taking that value.",
            place);
    case Verdict::Cycle: return cycleSentence(trace);
    case Verdict::Diverged: return divergedSentence(trace);
    case Verdict::Undefined: return undefinedSentence(trace);
    case Verdict::Breakdown:
        return tr(
            "Step %1 cannot be formed: %2.", trace.stepCount() + 1,
            tr(trace.breakdown != nullptr ? trace.breakdown : trLater("its arithmetic overflows at $%1$"),
               place));
    case Verdict::Stalled: return stalledSentence(trace);
    case Verdict::StepLimit: break;
    }
    return stepLimitSentence(trace, place);
}

std::string headlineInX(const Trace& trace) {
    if (trace.stop == Stop::Iterations) {
        std::string estimate;
        if (!trace.root())
            estimate = tex(trace.latest().x, 7);
        else if (stoppedShort(trace))
            estimate = texNumber(estimateDigits(trace));
        else
            estimate = rootText(trace);
        return tr("Done as asked: $x_{%1}=%2$", trace.task.method->subscript(trace.stepCount()), estimate);
    }
    if (trace.outcome.verdict != Verdict::Root)
        return tr("No root found: %1", lowerCase(verdictName(trace.outcome.verdict)));
    if (stoppedFarOff(trace))
        return tr("Stopped at $x=%1$, far short of the root", texNumber(estimateDigits(trace)));
    return stoppedShort(trace) ? tr(trace.task.form().solutionNear, texNumber(estimateDigits(trace)))
                               : tr(trace.task.form().solutionAt, rootText(trace));
}

std::string sentenceInX(const Trace& trace) {
    const std::string rule = ruleSentence(trace);
    if (trace.root() || !trace.sequel || trace.stop == Stop::StepLimit)
        return rule.empty() ? endingSentence(trace) : tr("%1 %2", endingSentence(trace), rule);
    const std::string later = endingSentence(Trace{*trace.sequel, trace.task});
    if (trace.stop == Stop::Iterations)
        return tr("These steps do not lead to a root. Had the run gone on: %1", later);
    const double x = trace.latest().x;
    if (const auto nearby =
            inspect(trace.task.residual, CountingFunction(trace.task), x, 0.03 * std::max(1.0, std::abs(x)));
        nearby && nearby->enclosure && confirmedRootWithin(trace.task, *nearby->enclosure))
        return tr("%1 But the rule was fooled: $%2$ happens to lie near the root $%3$, yet the method does "
                  "not settle there. Had the run gone on: %4",
                  rule, tex(x, 7), texNumber(rootDigits(*nearby->enclosure)), later);
    return tr("%1 But the rule was fooled, for $%2$ does not lead to a root. Had the run gone on: %3", rule,
              tex(x, 7), later);
}

} // namespace

std::string_view verdictId(Verdict verdict) {
    return wordsFor(verdict).id;
}
std::string verdictName(Verdict verdict) {
    return tr(wordsFor(verdict).name);
}

std::string verdictHeadline(const Trace& trace) {
    const std::string headline = ProblemNotation(trace.task).inMarkup(headlineInX(trace));
    return breaksCondition(trace) ? tr("%1, outside the range asked for", headline) : headline;
}

std::string verdictSentence(const Trace& trace) {
    const std::string sentence = ProblemNotation(trace.task).inMarkup(sentenceInX(trace));
    return breaksCondition(trace) ? tr("%1 That root does not satisfy $%2$; try another start.", sentence,
                                       texText(trace.task.formula.condition.value_or(Tree{})))
                                  : sentence;
}

bool breaksCondition(const Trace& trace) {
    if (!trace.task.formula.condition || !trace.root())
        return false;
    // Test the simplest number within the root's bounds, so that rounding cannot push a root off the edge.
    const Interval bounds = boundsOf(trace);
    return CompiledExpression(*trace.task.formula.condition, trace.task.parameters)
               .jet(simplestBetween(bounds.low, bounds.high))
               .value != 1;
}

std::string theoryOf(const Trace& trace) {
    // The theory assumes exact arithmetic and is computed in doubles, so it is omitted at a chosen precision.
    return trace.task.method->theory != nullptr && !RunView(trace).precision()
               ? ProblemNotation(trace.task).inMarkup(trace.task.method->theory(trace))
               : "";
}

std::string_view stopId(Stop stop) {
    constexpr std::array ids{"exact-zero", "tolerance", "tiny-step",  "noise",     "not-finite", "escaped",
                             "cycle",      "breakdown", "step-limit", "cancelled", "iterations", "pole"};
    return ids.at(static_cast<std::size_t>(stop));
}

std::string costOf(const Run& run) {
    return tr("%1 and %2", trCount("%n step|%n steps", run.stepCount()),
              trCount("%n evaluation|%n evaluations", static_cast<int>(run.evaluations)));
}

std::string_view outcomeId(std::optional<Verdict> verdict) {
    return verdict ? verdictId(*verdict) : "no-bracket";
}

std::string outcomeName(std::optional<Verdict> verdict) {
    return verdict ? verdictName(*verdict) : tr("No bracket");
}

} // namespace rootlens
