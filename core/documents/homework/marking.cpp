#include "core/documents/homework/marking.h"

#include "core/numerics/floats.h"
#include "core/presentation/words/mistakes.h"
#include "core/solving/explanations/step_writer.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/method.h"
#include "core/solving/problem/problem_notation.h"
#include "core/solving/problem/run_view.h"
#include "core/solving/solver/replay.h"
#include "core/solving/solver/solver.h"
#include "core/text/markup.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rootlens {
namespace {

constexpr int fewestDigits = 3;

/// One unit in the last decimal place at which an answer is judged.
double lastPlace(const Answer& answer, double against) {
    const double value = answer.value.value_or(0);
    // A typed 0 has no significant digits, so its decimals count.
    if (value == 0)
        return std::pow(
            10.0,
            -std::max<double>(fewestDigits, static_cast<double>(std::ranges::count(answer.text, '0')) - 1));
    const int digits = answer.digits == 0 ? 10 : std::clamp(answer.digits, fewestDigits, 15);
    return std::pow(10.0, decimalExponent(answer.digits < fewestDigits && against != 0 ? against : value) -
                              digits + 1);
}

/// Whether the answer equals the number after rounding or chopping, allowing an extra error of `leeway`.
bool agrees(const Answer& answer, double number, double leeway = 0) {
    const double given = answer.value.value_or(notANumber);
    const double unit = lastPlace(answer, number);
    const double excessError = std::abs(given - number) - leeway - 8 * ulp(number);
    return excessError <= unit / 2 || (std::abs(given) < std::abs(number) && excessError < 0.999 * unit &&
                                       given != 0 && answer.digits >= fewestDigits);
}

/// The answer's text with a decimal point and an ASCII minus sign, as BigFloat::read() expects.
std::string plainDigits(const Answer& answer) {
    std::string digits = answer.text;
    std::ranges::replace(digits, ',', '.');
    return digits.starts_with("−") ? "-" + digits.substr(std::string_view("−").size()) : digits;
}

/// Whether the answer agrees with step k of a run. Digits beyond a double's are compared if both have them.
bool agreesWithStep(const Answer& answer, const Run& run, int k, double leeway = 0) {
    const auto precision = RunView(run).precision();
    if (!precision || answer.digits <= 15 || !agrees(answer, run.at(k).x))
        return agrees(answer, run.at(k).x, leeway);
    const PrecisionScope exact({std::max(answer.digits, precision->digits) + 40});
    const BigFloat x = RunView(run).x(k).exact();
    const BigFloat given = BigFloat::read(plainDigits(answer)).value_or(x);
    const BigFloat unit = BigFloat::powerOfTen(static_cast<int>(std::floor(given.logSize())) + 1 -
                                               std::min(answer.digits, precision->digits));
    return abs(given - x) <= (abs(given) < abs(x) ? 0.999 : 0.501) * unit;
}

std::string digitsAt(const Run& run, int k) {
    const auto precision = RunView(run).precision();
    return precision ? RunView(run).x(k).text(precision->digits) : "";
}

/// Marks a student's answers in order, one row at a time.
class AnswerMarker {
public:
    explicit AnswerMarker(const Trace& whole) : run(whole) {}

    MarkedAnswer next(const Answer& answer) {
        MarkedAnswer row{static_cast<int>(typed.size()) + 1, answer};
        if (row.k <= run.stepCount() || run.root())
            row.expected = run.at(std::min(row.k, run.stepCount())).x;
        row.right = row.expected && agreesWithStep(answer, run, std::min(row.k, run.stepCount()));
        const std::optional<Trace> fromTyped = stepAfter(run.task, typed);
        const std::optional<Trace> fromKept = stepAfter(run.task, kept);
        if (fromKept)
            row.fromEarlier = (noMistakeYet || !fromTyped ? fromKept : fromTyped)->latest().x;
        GivenEstimate unrounded{row.right && noMistakeYet
                                    ? row.expected.value_or(0)
                                    : row.fromEarlier.value_or(row.expected.value_or(0))};
        if (fromKept)
            unrounded.digits = row.right && noMistakeYet ? digitsAt(run, std::min(row.k, run.stepCount()))
                                                         : digitsAt(*fromKept, row.k);
        row.follows =
            answer.value && ((row.right && noMistakeYet) || followsFrom(answer, fromTyped, fromKept));
        row.isRounding = row.follows && !row.right && noMistakeYet;
        if (row.isMistake()) {
            const auto mistake = mistakeBehind(answer, {fromKept, fromTyped});
            row.mistake = mistake ? mistake->words : "";
            unrounded = mistake ? GivenEstimate{mistake->value, mistake->samples}
                                : GivenEstimate{answer.value.value_or(0)};
            noMistakeYet = false;
        }
        if (answer.value && !agrees(answer, unrounded.x))
            unrounded = {*answer.value, unrounded.samples};
        typed.push_back({answer.value.value_or(unrounded.x), unrounded.samples,
                         answer.value ? plainDigits(answer) : unrounded.digits});
        if (unrounded.digits.empty() && unrounded.x == typed.back().x)
            unrounded.digits = typed.back().digits;
        kept.push_back(unrounded);
        row.remark = remarkOn(row);
        return row;
    }

private:
    const Trace& run;
    std::vector<GivenEstimate> typed;
    std::vector<GivenEstimate> kept; ///< The answers with the extra digits that a calculator would have kept.
    bool noMistakeYet = true;

    /// How far a step's result can move if f and its slope are rounded to as many digits as the answer.
    [[nodiscard]] double leewayOf(const Answer& answer, const Trace& step) const {
        const double unit = lastPlace(answer, step.latest().x);
        const Point from = step.latest(1);
        const double length = std::abs(step.latest().x - from.x);
        const double relativeError = std::pow(10.0, 1 - answer.digits) / 2;
        double leeway = relativeError * length;
        const double heightError = std::max(2 * relativeError * std::pow(10.0, decimalExponent(from.y)),
                                            std::min(unit, std::abs(from.y) / 50)) /
                                   2;
        for (const double sign : {-1, 1})
            if (const auto moved = stepAfter(run.task, typed, sign * heightError); moved)
                leeway =
                    std::max(leeway, relativeError * length + std::abs(moved->latest().x - step.latest().x));
        // With nine or more digits, the last ones reflect the calculator's own rounding.
        return std::clamp(leeway, answer.digits >= 9 ? 2 * unit : 0,
                          std::max(2 * unit, std::min(0.004 * length, 20 * unit)));
    }

    [[nodiscard]] bool followsFrom(const Answer& answer, const std::optional<Trace>& fromTyped,
                                   const std::optional<Trace>& fromKept) const {
        if (!fromTyped) // Two equal rounded answers give no secant line, so no further step is possible.
            return (fromKept && agrees(answer, fromKept->latest().x)) ||
                   (!typed.empty() && run.root() && noMistakeYet && agrees(answer, typed.back().x));
        // A midpoint needs no value of f, so there is no intermediate rounding to allow for.
        const Samples& ends = fromTyped->steps.back().samples;
        const bool isMiddle =
            ends.size() == 2 && fromTyped->latest().x == std::midpoint(ends[0].x, ends[1].x);
        const double leeway = isMiddle || RunView(run).precision() || answer.digits < fewestDigits ||
                                      (run.task.form().isIteration && ends.size() == 1)
                                  ? 0
                                  : leewayOf(answer, *fromTyped);
        return agreesWithStep(answer, *fromTyped, fromTyped->stepCount(), leeway) ||
               (fromKept && agreesWithStep(answer, *fromKept, fromKept->stepCount(), leeway));
    }

    [[nodiscard]] std::optional<Mistake>
    mistakeBehind(const Answer& answer, std::initializer_list<std::optional<Trace>> steps) const {
        std::vector<Mistake> mistakes;
        for (const std::optional<Trace>& step : steps)
            if (step)
                std::ranges::move(mistakesAt(*step, step->stepCount()), std::back_inserter(mistakes));
        if (const int later = static_cast<int>(typed.size()) + 2; noMistakeYet && later <= run.stepCount())
            mistakes.push_back({run.at(later).x,
                                tr("This answer is the estimate from a later step, so a step was skipped.")});
        for (const double units : {0, 2}) // The mistaken step may also have used rounded values.
            for (const Mistake& mistake : mistakes)
                if (agrees(answer, mistake.value,
                           units * lastPlace(answer, mistake.value) * (answer.digits > fewestDigits ? 1 : 0)))
                    return mistake;
        return std::nullopt;
    }

    [[nodiscard]] std::string remarkOn(const MarkedAnswer& row) const {
        const std::string earlier = estimateName(run.task, row.k - 1);
        if (!row.given.value)
            return row.given.isBlank() ? tr("No answer.") : tr("This answer is not a number.");
        if (row.right)
            return tr("Correct.");
        if (row.follows)
            return row.isRounding ? tr("The step is correct, but rounding the intermediate results has "
                                       "changed the last digits.")
                                  : tr("Incorrect, but it follows correctly from your $%1$.", earlier);
        if (!row.mistake.empty())
            return tr("Incorrect. %1", row.mistake);
        if (!row.fromEarlier)
            return tr("Incorrect. The method cannot take a step from $%1$.", earlier);
        const double step = *row.fromEarlier;
        if (row.given.digits > 0 && row.given.digits < fewestDigits &&
            significant(step, row.given.digits) == significant(*row.given.value, row.given.digits))
            return tr("Not precise enough. Give at least three significant digits.");
        return !row.expected || step != *row.expected
                   ? tr("Incorrect. Starting from your $%1$, the step gives $%2$.", earlier,
                        tex(step, std::max(row.given.digits + 1, 6)))
                   : tr("Incorrect.");
    }
};

/// Removes any leading starting values, and moves each named answer, such as "x2 = 1.5", to its row.
std::vector<Answer> inRows(const Trace& trace, std::vector<Answer> answers, std::vector<std::string>& notes) {
    const auto isStart = [&](const Answer& answer, Point start) {
        return !answer.subscript && agrees(answer, start.x);
    };
    const std::size_t count = trace.starts.size();
    if (answers.size() > count &&
        std::ranges::equal(std::span(answers).first(count), trace.starts, isStart) &&
        (trace.steps.empty() || !agrees(answers[0], trace.at(1).x))) {
        answers.erase(answers.begin(), answers.begin() + static_cast<std::ptrdiff_t>(count));
        notes.push_back(tr("The answers begin with the starting value, which is not marked."));
    }
    // Books call a bracketing method's first estimate x₀, x₁ or x₂, so count from the first answer.
    const Method& method = *trace.task.method;
    const int offset = method.needsBracket ? answers.front().subscript.value_or(1) - 1 : method.subscript(0);
    std::vector<Answer> rows;
    for (Answer& answer : answers) {
        const int k = answer.subscript ? *answer.subscript - offset : 0;
        if (answer.subscript && k < 1)
            continue;
        rows.resize(std::clamp(static_cast<std::size_t>(std::max(k - 1, 0)), rows.size(),
                               std::max(rows.size(), maxAnswers)));
        rows.push_back(std::move(answer));
    }
    return rows;
}

} // namespace

const MarkedAnswer* Marking::firstMistake() const {
    const auto found = std::ranges::find_if(answers, &MarkedAnswer::isMistake);
    return found == answers.end() ? nullptr : &*found;
}

bool Marking::allRight() const {
    return std::ranges::all_of(answers,
                               [](const MarkedAnswer& row) { return row.right || row.given.isBlank(); });
}

std::vector<std::string> Marking::rightArithmetic() const {
    const MarkedAnswer* mistake = firstMistake();
    return mistake != nullptr && mistake->k <= run->stepCount() ? workedLinesOf(*run, mistake->k, false)
                                                                : std::vector<std::string>();
}

int Marking::digitsToShow() const {
    int most = 4;
    for (const MarkedAnswer& row : answers)
        most = std::max(most, row.given.digits);
    return std::min(most + 2, 15);
}

std::string estimateName(const ParsedProblem& task, int k) {
    return ProblemNotation(task).inTex(filled("x_{%1}", task.method->subscript(k)));
}

Marking mark(const TracePointer& trace, std::vector<Answer> answers) {
    Marking marking{trace};
    if (!answers.empty())
        answers = inRows(*trace, std::move(answers), marking.notes);
    const int count = static_cast<int>(answers.size());
    if (count > trace->stepCount() && trace->stop != Stop::ExactZero) {
        ParsedProblem longer = trace->task;
        longer.settings.iterations = longer.settings.maxSteps = count;
        marking.run = solve(std::move(longer));
    }
    if (trace->stop == Stop::Tolerance && trace->sequel && count != trace->stepCount())
        marking.notes.push_back(
            tr("The stopping rule is first met at step %1, but these answers end at step %2.",
               trace->stepCount(), count));
    AnswerMarker marker(*marking.run);
    for (const Answer& answer : answers)
        marking.answers.push_back(marker.next(answer));
    return marking;
}

std::vector<std::string> workedLinesOf(const Trace& trace, int k, bool withStopTest) {
    std::vector<std::string> lines;
    for (const Stage& stage : explainStepInFull(trace, k).beats)
        for (const std::string& line : stage.lines)
            if (withStopTest || line.find("\\text{: ") == std::string::npos)
                lines.push_back(math(line));
    return lines;
}

} // namespace rootlens
