#include "core/presentation/words/verdict_words.h"

#include "core/formulas/printer.h"
#include "core/numerics/complex_text.h"
#include "core/presentation/words/answer_words.h"
#include "core/presentation/words/arithmetic_words.h"
#include "core/presentation/words/cause.h"
#include "core/presentation/words/complex_words.h"
#include "core/presentation/words/root_words.h"
#include "core/solving/explanations/stop_test.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/method.h"
#include "core/solving/problem/problem_notation.h"
#include "core/solving/problem/rounded_answer.h"
#include "core/solving/problem/run_view.h"
#include "core/solving/problem/setting_table.h"
#include "core/solving/problem/true_root.h"
#include "core/solving/verdict/history.h"
#include "core/solving/verdict/inspection.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <cmath>
#include <numbers>

namespace rootlens {
namespace {

struct VerdictWords {
    std::string_view id;
    const char* name;
    const char* headline = nullptr;           ///< For a failure.
    const char* fixedPointHeadline = nullptr; ///< For a failure to find a fixed point.
};

const VerdictWords& wordsFor(Verdict verdict) {
    static constexpr auto table = std::to_array<VerdictWords>({
        {"root", trLater("Root")},
        {"pole", trLater("Pole"), trLater("No root found: the run reached a pole"),
         trLater("No fixed point found: the run reached a pole")},
        {"jump", trLater("Jump"), trLater("No root found: the run reached a jump"),
         trLater("No fixed point found: the run reached a jump")},
        {"cycle", trLater("Cycle"), trLater("No root found: the estimates repeat in a cycle"),
         trLater("No fixed point found: the estimates repeat in a cycle")},
        {"diverged", trLater("Diverged"), trLater("No root found: the estimates diverge"),
         trLater("No fixed point found: the estimates diverge")},
        {"undefined", trLater("Undefined"), trLater("No root found: the function is undefined"),
         trLater("No fixed point found: the function is undefined")},
        {"breakdown", trLater("Breakdown"), trLater("No root found: the next step cannot be computed"),
         trLater("No fixed point found: the next step cannot be computed")},
        {"stalled", trLater("Stalled"), trLater("No root found: the estimates stopped moving"),
         trLater("No fixed point found: the estimates stopped moving")},
        {"step-limit", trLater("Step limit"), trLater("No root found: the step limit was reached"),
         trLater("No fixed point found: the step limit was reached")},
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
        trLater("The run stopped because the step plus the residual fell below the tolerance: $%1$."),
        trLater("The run stopped because the step fell below the tolerance: $%1$."),
        trLater("The run stopped because the relative step fell below the tolerance: $%1$."),
        trLater("The run stopped because the residual fell below the tolerance: $%1$."),
        trLater("The run stopped because the bracket became narrow enough: $%1$.")};
    if (trace.stop == Stop::StepLimit && trace.task.settings.stop == StopRule::Relative && trace.root() &&
        boundsOf(trace).holds(0) && !trace.complex)
        return tr("The relative stopping rule was never met, because near a root at 0 the steps shrink no "
                  "faster than $x$ does.");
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

/// Whether the slope grows quickly away from the root, as at a multiple root. At a simple root it hardly
/// changes.
bool isFlatAtRoot(const Trace& trace) {
    const auto slopeAt = [&](double shift) {
        return std::abs(trace.task.residual.jet(trace.outcome.place + shift * trace.outcome.accuracy).first);
    };
    return !(std::max(slopeAt(-30), slopeAt(30)) < 2 * slopeAt(0));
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
        return tr("The starting value is already the root $%1$, with an error of at most $%2$.", root,
                  accuracy);
    if (outcome.place != trace.latest().x)
        return tr("Step %1 reached the root $%2$, with an error of at most $%3$. Rounding error then moved "
                  "the last estimate away from it.",
                  trace.stepCount() - 1, root, accuracy);
    if (outcome.blurred && outcome.touches)
        return tr("The curve touches the axis at $%1$ without crossing it. Because of rounding error, the "
                  "root is known only to within $%2$.",
                  root, accuracy);
    if (outcome.blurred && isFlatAtRoot(trace))
        return tr("The curve is flat at its root $%1$. Because of rounding error, the root is known only to "
                  "within $%2$.",
                  root, accuracy);
    if (outcome.blurred)
        return tr("Digits are lost to cancellation when the function is computed near $%1$, so the root is "
                  "known only to within $%2$.",
                  root, accuracy);
    if (trace.stop == Stop::ExactZero && outcome.accuracy < 1e-300)
        return tr("Step %1 landed exactly on the root $%2$.", trace.stepCount(), root);
    return tr("Step %1 reached the root $%2$, with an error of at most $%3$.", trace.stepCount(), root,
              accuracy);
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
        return tr("Step %1 went beyond the largest number that the arithmetic can represent.",
                  trace.stepCount());
    if (!std::isfinite(end.y))
        return tr("Step %1 reached $%2$, where computing $%3$ overflows the arithmetic.", trace.stepCount(),
                  tex(end.x, 4), functionName(trace));
    if (end.y == 0)
        return tr("The estimates diverged to $%1$. The computed value there is 0 only because of rounding, "
                  "so that is not a root.",
                  tex(end.x, 4));
    return tr("The estimates diverge: step %1 is at $%2$.", trace.stepCount(), tex(end.x, 4));
}

std::string undefinedSentence(const Trace& trace) {
    const std::string place = tex(trace.outcome.place, 4);
    if (!std::isfinite(endOf(trace).y) && mayBeDefinedAt(trace.task, trace.outcome.place))
        return tr(
            "The run ended at $%1$, because RootLens cannot compute $%2$ there, although it may be defined.",
            place, functionName(trace));
    if (trace.steps.empty())
        return tr("$%2$ has no finite value at the starting value $%1$. Choose another starting value.",
                  place, functionName(trace));
    if (std::isfinite(trace.latest().y))
        return tr("The estimates converged to $%1$, where $%2$ tends to zero but is not defined.", place,
                  functionName(trace));
    return tr("Step %1 landed on $%2$, where $%3$ is not defined.", trace.stepCount(), place,
              functionName(trace));
}

std::string stalledSentence(const Trace& trace) {
    const std::string place = tex(trace.outcome.place, 7);
    const double x = trace.outcome.place;
    if (endOf(trace).y == 0 || trace.task.residual.bounds(neighbourhood(x)).holds(0))
        return tr("The run stopped at $%1$, where rounding error is as large as the function, so no root can "
                  "be confirmed.",
                  place);
    return tr("The estimates stopped moving at $%1$, although $|%2|$ is still $%3$ there. A short step does "
              "not prove that a root is near.",
              place, filled(trace.task.form().residual, "x"), tex(std::abs(trace.latest().y), 3));
}

/// How far the last estimate is from that of step k.
double distanceToEnd(const Trace& trace, int k) {
    const RunView view(trace);
    return abs(view.x(trace.stepCount()) - view.x(k)).toDouble();
}

std::string stepLimitSentence(const Trace& trace, const std::string& place) {
    if (trace.rootBounds() && trace.sequel) {
        // The estimate needs enough digits to differ from the root.
        const double x = trace.latest().x;
        const int digits = std::min(digitsToResolve(x, x - trace.sequel->latest().x, 7), 16);
        return tr("The run reached its step limit of %1 at $%2$, before it had converged. It would reach the "
                  "root $%3$ at step %4.",
                  trace.stepCount(), digits > 7 && !RunView(trace).precision() ? tex(x, digits) : place,
                  rootText(trace), trace.sequel->stepCount());
    }
    if (isCreeping(trace, trace.task.residual.jet(trace.latest().x).first))
        return tr("The run reached its step limit of %1 at $%2$. It is moving very slowly: its last step was "
                  "only $%3$ long.",
                  trace.stepCount(), place, tex(distanceToEnd(trace, trace.stepCount() - 1), 2));
    return tr("The run reached its step limit of %1 at $%2$, without finding a root.", trace.stepCount(),
              place);
}

std::string endingSentence(const Trace& trace) {
    if (trace.complex)
        return complexEnding(trace);
    if (std::string words = preciseEnding(trace); !words.empty())
        return words;
    const std::string place =
        tex(std::abs(trace.outcome.place) <= trace.outcome.accuracy ? 0 : trace.outcome.place, 7);
    switch (trace.outcome.verdict) {
    case Verdict::Root: return rootSentence(trace);
    case Verdict::Pole:
        return tr("The estimates converged to $%1$, where the function tends to infinity. That is a pole, "
                  "not a root.",
                  place);
    case Verdict::Jump:
        return tr("The estimates converged to $%1$, where the function jumps from one sign to the other.",
                  place);
    case Verdict::Cycle: return cycleSentence(trace);
    case Verdict::Diverged: return divergedSentence(trace);
    case Verdict::Undefined: return undefinedSentence(trace);
    case Verdict::Breakdown:
        return tr("Step %1 cannot be computed: %2.", trace.stepCount() + 1, breakdownClause(trace));
    case Verdict::Stalled: return stalledSentence(trace);
    case Verdict::StepLimit: break;
    }
    return stepLimitSentence(trace, place);
}

std::string failureHeadline(const Trace& trace) {
    const Cause::Claim claim = globalCauseOf(trace);
    const bool isIteration = trace.task.form().isIteration;
    if (claim == Cause::Claim::NoRealRoot)
        return isIteration ? tr("$g$ has no fixed point") : tr("$f$ has no real root");
    if (claim == Cause::Claim::Tail)
        return isIteration ? tr("No fixed point found: $g(x)-x$ only tends to 0")
                           : tr("No root found: $%1$ only tends to 0", "f");
    const VerdictWords& words = wordsFor(trace.outcome.verdict);
    return tr(isIteration ? words.fixedPointHeadline : words.headline);
}

std::string headlineInX(const Trace& trace) {
    if (trace.polished && trace.polished->root() && trace.stop != Stop::Iterations && !trace.answer)
        return headlineInX(*trace.polished);
    if (trace.complex && trace.succeeded())
        return complexHeadline(trace);
    if (std::string answer = answerHeadline(trace); !answer.empty())
        return answer;
    if (trace.stop == Stop::Iterations) {
        std::string estimate;
        if (!trace.root())
            estimate = tex(trace.latest().x, 7);
        else if (stoppedShort(trace))
            estimate = texNumber(estimateDigits(trace));
        else
            estimate = rootText(trace);
        return tr("Last estimate: $x_{%1}=%2$", trace.task.subscript(trace.stepCount()), estimate);
    }
    if (trace.outcome.verdict != Verdict::Root)
        return failureHeadline(trace);
    if (stoppedFarOff(trace))
        return tr("Stopped at $x=%1$, far from the root", texNumber(estimateDigits(trace)));
    return stoppedShort(trace) ? tr(trace.task.form().solutionNear, texNumber(estimateDigits(trace)))
                               : tr(trace.task.form().solutionAt, rootText(trace));
}

std::string sentenceInX(const Trace& trace) {
    if (std::string answer = answerSentence(trace); !answer.empty())
        return trace.stop == Stop::CorrectDigits ? answer : tr("%1 %2", endingSentence(trace), answer);
    const std::string rule = ruleSentence(trace);
    if (trace.root() || !trace.sequel || trace.stop == Stop::StepLimit)
        return rule.empty() ? endingSentence(trace) : tr("%1 %2", endingSentence(trace), rule);
    const std::string later = endingSentence(Trace{*trace.sequel, trace.task});
    if (trace.stop == Stop::Iterations)
        return tr("These steps do not lead to a root. If the run continued, this would happen: %1", later);
    const double x = trace.latest().x;
    if (const auto nearby = trace.complex ? std::nullopt
                                          : inspect(trace.task.residual, CountingFunction(trace.task), x,
                                                    0.03 * std::max(1.0, std::abs(x)));
        nearby && nearby->enclosure && confirmedRootWithin(trace.task, *nearby->enclosure))
        return tr("%1 That is misleading: $%2$ happens to lie near the root $%3$, but the method does not "
                  "converge to it. If the run continued, this would happen: %4",
                  rule, tex(x, 7), texNumber(rootDigits(*nearby->enclosure)), later);
    return tr("%1 That is misleading, because the run does not converge to a root from $%2$. If the run "
              "continued, this would happen: %3",
              rule, tex(trace.inPlane(trace.stepCount()).x, 7), later);
}

/// A warning if the tolerance that was typed is far below what the arithmetic has reached.
std::string unreachedTolerance(const Trace& trace) {
    const Settings& settings = trace.task.settings;
    const RunView view(trace);
    const double wanted = view.tolerance(settings).logSize();
    const double scale = settings.stop == StopRule::Relative ? 0 : view.finalEstimate().logSize();
    const double digits = std::ceil(scale - wanted);
    if (!trace.root() || trace.sequel || settings.iterations || trace.complex ||
        trimmed(trace.task.problem[Field::Tolerance]).empty() || view.accuracy().logSize() < wanted ||
        !(digits > settings.digitsHeld() + 3 && digits < maxPrecision))
        return {};
    return tr("This arithmetic cannot reach the tolerance. To reach it, set “Digits” to %1 (--precision %1).",
              precisionFor(static_cast<int>(digits)));
}

/// The root in degrees, if the start was typed in degrees.
std::string rootInDegrees(const Trace& trace) {
    const std::string& start = trace.task.problem[trace.task.startField(0)];
    const auto root = trace.root() && !trace.complex ? trueRoot(trace) : std::nullopt;
    return root && (start.find("°") != std::string::npos || start.find("deg") != std::string::npos)
               ? tr("In degrees, the root is $%1$°.", tex(*root * 180 / std::numbers::pi, 8))
               : "";
}

std::string polishingSentence(const Trace& trace) {
    if (!trace.polished)
        return {};
    if (!trace.polished->root())
        return tr("That is a root of the quotient. From there, Newton's method finds no root of the original "
                  "polynomial.");
    const auto disc = trace.polished->rootDisc();
    return tr("That is a root of the quotient. Polishing it by Newton's method on the original polynomial "
              "takes %1, and gives $%2$.",
              trCount("%n step|%n steps", trace.polished->stepCount()),
              disc ? centreTex(*disc) : rootText(*trace.polished));
}

} // namespace

std::string_view verdictId(Verdict verdict) {
    return wordsFor(verdict).id;
}
std::string verdictName(Verdict verdict) {
    return tr(wordsFor(verdict).name);
}

std::string verdictHeadline(const Trace& trace) {
    std::string headline = ProblemNotation(trace.task).inMarkup(headlineInX(trace));
    if (const auto goal = trace.task.settings.correctTo; goal && trace.answer && !trace.answer->text())
        headline = tr("%1, with no answer correct to %2", headline, goal->words());
    if (const auto shown = trace.task.formula.quantities.size(); shown > 0 && shown <= 2 && trace.root())
        headline = tr("%1, where %2", headline, quantitiesText(trace, 7));
    return breaksCondition(trace) ? tr("%1, outside the required range", headline) : headline;
}

std::string verdictSentence(const Trace& trace) {
    std::string sentence = ProblemNotation(trace.task).inMarkup(sentenceInX(trace));
    for (const std::string& more :
         {unreachedTolerance(trace), polishingSentence(trace), rootInDegrees(trace)})
        sentence = more.empty() ? sentence : tr("%1 %2", sentence, more);
    if (!trace.task.formula.quantities.empty() && trace.root())
        sentence =
            tr("%1 At the root, %2.", sentence, quantitiesText(trace, trace.task.settings.digitsHeld()));
    return breaksCondition(trace) ? tr("%1 That root does not satisfy $%2$. Try another starting value.",
                                       sentence, texText(trace.task.formula.condition.value_or(Tree{})))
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
    constexpr std::array ids{"exact-zero", "tolerance", "tiny-step", "noise",      "not-finite",
                             "escaped",    "cycle",     "breakdown", "step-limit", "cancelled",
                             "iterations", "pole",      "correct-to"};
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
