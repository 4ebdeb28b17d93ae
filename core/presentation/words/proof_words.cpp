#include "core/presentation/words/proof_words.h"

#include "core/numerics/floats.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/precise_run.h"
#include "core/solving/problem/problem_notation.h"
#include "core/solving/problem/true_root.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>

namespace rootlens {
namespace {

std::string intervalTex(Interval range) {
    return filled("[%1,%2]", texNumber(outwardText(range.low, -1)), texNumber(outwardText(range.high, 1)));
}

std::string reasonWords(OpenReason reason) {
    constexpr std::array words{
        trLater("The curve comes down to zero, and may only touch it: probably a double root, or another of "
                "even order."),
        trLater("The sign changes, so there is at least one root; but the slope may be 0 there, so there "
                "could be more. It is probably one of odd order."),
        trLater("The curve blows up: probably a pole, and no root."),
        trLater("The formula may divide by zero here, although the curve stays finite: probably a hole."),
        trLater("The curve probably jumps here. Only the point of the jump itself could be a root."),
        trLater("The domain ends here, so there may be a root on its edge."),
        trLater("The function is zero, or too near it to tell, all along this stretch."),
        trLater("The search spent its budget before this was decided. There may be very many roots here."),
        trLater("The formula needs a value that is beyond RootLens's limits for a special function, so this "
                "interval is undecided. It may hold roots."),
        trLater("Two pieces of the formula meet here, and the curve tends to zero, so there may be a root.")};
    return tr(words.at(static_cast<std::size_t>(reason)));
}

/// The exact binary value of a double, rather than the shortest decimal that represents it.
BigFloat exactly(double x) {
    const PrecisionScope exact({800});
    return BigFloat::read(scientific(x, 600)).value_or(x);
}

/// The range as it is printed. Its ends are rounded inward, so that all of it has been searched.
Interval printedRange(Interval range) {
    const auto slack = [&](double end) { return std::min(1e-12 * std::abs(end), range.width() / 1000); };
    return {simplestBetween(range.low, range.low + slack(range.low)),
            simplestBetween(range.high - slack(range.high), range.high)};
}

std::string countsSentence(const RootSearch& search, const std::string& range) {
    const auto roots = static_cast<int>(search.roots.size());
    if (search.open.empty())
        return roots == 0 ? tr("It is proved that there is no root in $%1$.", range)
                          : trCount("One root is proved in $%1$, and there is no other.|%n roots are proved "
                                    "in $%1$, and there is no other.",
                                    roots, range);
    if (roots == 0)
        return trCount("Any root in $%1$ lies in the one interval that is left open.|Any root in $%1$ lies "
                       "in the %n intervals that are left open.",
                       static_cast<int>(search.open.size()), range);
    const std::string limit = search.roots.size() >= maxRoots
                                  ? " " + tr("A search stops at 100,000 roots, which is the limit.")
                                  : "";
    return tr("%1 %2", trCount("One root is proved in $%1$.|%n roots are proved in $%1$.", roots, range),
              trCount("Any other lies in the one interval that is left open.|Any other lies in the %n "
                      "intervals that are left open.",
                      static_cast<int>(search.open.size()))) +
           limit;
}

} // namespace

std::string_view reasonId(OpenReason reason) {
    constexpr std::array ids{"touch", "flat-crossing", "pole",   "hole",  "jump",
                             "edge",  "flat",          "budget", "limit", "joint"};
    return ids.at(static_cast<std::size_t>(reason));
}

std::string_view statusId(Proof::Status status) {
    return std::array{"proved", "disproved", "undecided"}.at(static_cast<std::size_t>(status));
}

std::string placeTex(Interval range, int most) {
    const double simplest = simplestBetween(range.low, range.high);
    return texNumber(shortest(simplest).size() < 9 ? significant(simplest, most) : rootDigits(range, most));
}

std::string openWords(const ParsedProblem& task, const OpenInterval& open) {
    const std::string words = reasonWords(open.reason);
    return ProblemNotation(task).inMarkup(
        open.exactZero ? tr("%1 It is certain that $%2=0$.", words,
                            filled(task.form().residual, texNumber(shortest(*open.exactZero))))
                       : words);
}

std::string searchSummary(const RootSearch& search) {
    const Interval range = printedRange(search.range);
    const std::string counts = countsSentence(
        search, filled("[%1,%2]", texNumber(shortest(range.low)), texNumber(shortest(range.high))));
    const auto mayLieOutside = [&](Interval root) {
        return root.width() == 0 ? !range.holds(root.low)
                                 : root.low <= nextAbove(range.low) || root.high >= nextBelow(range.high);
    };
    return std::ranges::any_of(search.roots, mayLieOutside)
               ? tr("%1 A root is so near an end of the range that it may lie just outside.", counts)
               : counts;
}

std::string proofSentence(const Trace& trace, const std::optional<Proof>& proof) {
    if (!proof)
        return tr("There is no root to prove.");
    if (proof->open)
        return tr("There is no proof of this root. %1", openWords(trace.task, *proof->open));
    if (proof->status == Proof::Status::Disproved)
        return tr("But it is proved that there is no root in $%1$: rounding made this one.",
                  intervalTex(proof->range));
    return proof->range.width() == 0
               ? tr("It is proved that $%1$ is exactly a root, with no other beside it.",
                    texNumber(shortest(proof->range.low)))
               : tr("It is proved that exactly one root lies in $%1$.", intervalTex(proof->range));
}

std::vector<std::string> proofSteps(const Trace& trace, const Proof& proof) {
    std::vector<std::string> steps{proofSentence(trace, proof)};
    if (proof.open)
        return steps;
    const auto formula = exactFormulaOf(trace.task);
    const auto over = [&](std::size_t order, double from, double to) {
        return boundsOver(formula->residual(order), exactly(from), exactly(to), 300);
    };
    const auto shown = [](const BigFloat& value) { return texNumber(value.text(4)); };
    const auto [a, b] = proof.range;
    const auto named = [&](const char* x) { return filled(trace.task.form().residual, x); };
    if (proof.status == Proof::Status::Disproved) {
        const double x = trace.outcome.place;
        steps.push_back(tr("With the digits as typed, and no rounding, $%1=%2$ at the root that was found.",
                           named("x"), shown(over(0, x, x).low)));
        steps.push_back(tr("The interval was cut into parts, and on each the bounds on $%1$ keep clear of 0.",
                           named("x")));
    } else {
        steps.push_back(
            tr("1. $%1$ is continuous there: nothing in it divides by zero, jumps, or leaves its domain.",
               named("x")));
        steps.push_back(a == b ? tr("2. Worked with no rounding, $%1=0$.",
                                    filled(trace.task.form().residual, texNumber(shortest(a))))
                               : tr("2. It changes sign, from $%1$ at the left end to $%2$ at the right. So "
                                    "there is a root between, by the intermediate value theorem.",
                                    shown(over(0, a, a).low), shown(over(0, b, b).low)));
        const Bounds slope = over(1, a, b);
        steps.push_back(slope.sign() != 0 && isfinite(slope.high)
                            ? tr("3. Its slope stays near $%1$, and is never 0. So there is no second root, "
                                 "by Rolle's theorem.",
                                 shown(slope.low))
                            : tr("3. Its slope keeps one sign, so there is no second root."));
    }
    steps.push_back(tr("Each fact was checked in interval arithmetic, which rounds every bound outward."));
    for (std::string& step : steps)
        step = &step == steps.data() ? step : ProblemNotation(trace.task).inMarkup(step);
    return steps;
}

} // namespace rootlens
