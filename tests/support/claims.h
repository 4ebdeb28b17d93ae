#pragma once

#include "core/analysis/proof.h"
#include "core/presentation/words/verdict_words.h"
#include "core/solving/problem/precise_run.h"
#include "core/solving/problem/true_root.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <QRegularExpression>

namespace rootlens::testing {

/// Checks what a run in another arithmetic claims, using only the prover and bounds on the formula as typed.
class ClaimChecker {
public:
    explicit ClaimChecker(const Trace& checked)
        : trace(checked), run(*checked.precise), digits(2 * run.precision.digits + 400) {}

    std::map<std::string, int> tally; ///< How many claims were proved, left undecided, and so on.
    std::vector<std::string> faults;

    void check() {
        if (trace.root()) {
            requireRoot("accuracy_digits", read(run.textOf(run.at(run.finalStep).x)),
                        read(run.accuracy.scientific(2, true)));
            require(trace.outcome.accuracy >= static_cast<double>(run.accuracy), "accuracy");
        }
        if (const auto root = trueRoot(trace))
            requireRoot("true_root", *root, std::max(1e-14 * std::abs(*root), 1e-300));
        checkSentence(QString::fromStdString(verdictSentence(trace)));
    }

private:
    const Trace& trace;
    const PreciseRun& run;
    int digits;
    PrecisionScope scope{{digits}};

    static BigFloat read(const std::string& text) { return BigFloat::read(text).value_or(notANumber); }

    void require(bool holds, const std::string& claim) {
        if (!holds)
            faults.push_back(claim);
    }

    [[nodiscard]] Bounds over(std::size_t order, const BigFloat& from, const BigFloat& to) const {
        return boundsOver(trace.task.exact->residual(order), from, to, digits);
    }

    [[nodiscard]] std::string findingOn(const BigFloat& low, const BigFloat& high) const {
        const Bounds whole = over(0, low, high);
        if (!whole.holdsZero())
            return "refuted";
        const int signs = over(0, low, low).sign() * over(0, high, high).sign();
        if (!whole.flags.any() && signs < 0)
            return "proved";
        if (const Bounds slope = over(1, low, high); !whole.flags.any() && signs > 0 && slope.sign() != 0)
            return "refuted";
        const RootSearch search = findRootsOf(
            trace.task, {nextBelow(static_cast<double>(low)), nextAbove(static_cast<double>(high))}, 20);
        if (!search.roots.empty())
            return "proved";
        // A root can hide beside a pole, at a distance that the prover's doubles cannot resolve.
        const bool isResolved = high - low > search.range.width() / 2;
        const auto isNoRoot = [&](const OpenInterval& open) {
            return open.reason == OpenReason::Pole && isResolved;
        };
        return std::ranges::all_of(search.open, isNoRoot) ? "refuted" : "undecided";
    }

    void requireRoot(const std::string& claim, const BigFloat& centre, const BigFloat& radius) {
        // The decimal centre is held in binary, to `digits` digits.
        const BigFloat reach = radius + abs(centre) * BigFloat::powerOfTen(20 - digits);
        std::string finding = findingOn(centre - reach, centre + reach);
        // Far out, tan(eˣ) has roots and poles between each pair of doubles, and the prover sees only poles.
        // A root in a much shorter interval, inside the one claimed, still makes the claim true.
        if (const BigFloat narrow = 2 * run.rootUncertainty;
            finding == "refuted" && run.trueRoot && abs(*run.trueRoot - centre) + narrow <= reach)
            finding = findingOn(*run.trueRoot - narrow, *run.trueRoot + narrow);
        ++tally[finding];
        require(finding != "refuted", claim);
    }

    /// A number as TeX shows it, and the value of one unit in its last place.
    static std::optional<std::pair<BigFloat, BigFloat>> printedNumber(const QString& tex) {
        static const QRegularExpression form(
            R"(^(-?)(\d+(?:\.(\d+))?)?(\\ldots \d+)?(?:(?:\{\\times\})?10\^\{(-?\d+)\})?$)");
        const auto parts = form.match(tex);
        if (!parts.hasMatch())
            return std::nullopt;
        const int exponent = parts.captured(5).toInt();
        const QString mantissa = parts.captured(1) + (parts.captured(2).isEmpty() ? "1" : parts.captured(2));
        return std::pair(read(filled("%1e%2", mantissa.toStdString(), exponent)),
                         BigFloat::powerOfTen(exponent - static_cast<int>(parts.capturedLength(3))));
    }

    /// Whether the number is a rounding of something that `measure` gives at a step of the run or its sequel.
    template <typename Measure>
    [[nodiscard]] bool isMeasured(const BigFloat& value, const BigFloat& unit, const Measure& measure) const {
        const BigFloat slack = std::max(unit, abs(value) / 200);
        for (const PreciseRun* each : {&run, trace.sequel ? trace.sequel->precise.get() : &run})
            for (int k = each->stepCount(); k > -std::ssize(each->starts); --k)
                if (abs(measure(*each, k) - value) <= slack)
                    return true;
        return false;
    }

    void checkNumber(const QString& before, const BigFloat& value, const BigFloat& unit) {
        const std::string claim = before.right(24).toStdString() + value.text(8);
        const auto estimate = [](const PreciseRun& of, int k) { return of.at(k).x; };
        ++tally["numbers in sentences"];
        if (before.endsWith("exactly on the root ") || before.endsWith("exactly the root "))
            requireRoot(claim, read(run.textOf(run.at(run.finalStep).x)), 0);
        if (before.endsWith("happens to lie near the root ")) {
            requireRoot(claim, value, unit);
        } else if (before.endsWith("root ")) {
            const int shown = std::min(run.precision.digits + 4, 15) - 1;
            requireRoot(claim, value,
                        std::max(abs(value) * BigFloat::powerOfTen(1 - shown), BigFloat(1e-300)));
        } else if (before.endsWith("within ") || before.endsWith("up to ") || before.endsWith("at most ")) {
            ++tally["error bounds"];
            const PreciseRun& told = before.contains("If the run continued") ? *trace.sequel->precise : run;
            requireRoot(claim, read(told.textOf(trace.root() ? told.at(told.finalStep).x : told.latest().x)),
                        value);
        } else if (before.endsWith("is still ")) {
            ++tally["residuals"];
            require(value > 0 &&
                        isMeasured(value, unit, [](const PreciseRun& of, int k) { return abs(of.at(k).y); }),
                    claim);
        } else if (before.endsWith("last step was only ")) {
            ++tally["last steps"];
            require(isMeasured(value, unit,
                               [](const PreciseRun& of, int k) {
                                   return abs(of.at(k).x - of.at(std::max(k - 1, 0)).x);
                               }),
                    claim);
        } else if (before.endsWith("converged to ")) {
            ++tally["discontinuities"];
            const BigFloat reach = std::max(
                abs(value) * BigFloat::powerOfTen(2 - std::min(run.precision.digits, 7)), BigFloat(1e-6));
            require(over(0, value - reach, value + reach).flags.any(), claim);
        } else {
            require(isMeasured(value, unit, estimate), claim);
        }
    }

    void checkSentence(const QString& sentence) {
        const QStringList parts = sentence.split('$');
        for (qsizetype i = 1; i < parts.size(); i += 2) {
            const QString before = parts.first(i).join('$');
            require(!parts[i].contains("infty") && !parts[i].contains("undefined"), parts[i].toStdString());
            // The formula is named in some sentences, and may look like a number.
            const bool isFormula =
                parts[i + 1].contains(QRegularExpression("^ (is|has|tends|there|overflows)")) &&
                !before.endsWith("is still ");
            if (const auto number = printedNumber(parts[i]); number && !isFormula) {
                checkNumber(before, number->first, number->second);
            } else if (before.endsWith("below the tolerance: ") || before.endsWith("narrow enough: ")) {
                ++tally["stopping tests"];
                const QStringList sides = parts[i].section('=', -1).split('<');
                require(sides.size() == 2 && printedNumber(sides[0]) <= printedNumber(sides[1]),
                        parts[i].toStdString());
            }
        }
        if (const auto right = QRegularExpression("(\\d+) digits are correct").match(sentence);
            right.captured(1).toInt() > 0) {
            ++tally["correct digits"];
            const BigFloat& x = run.at(run.finalStep).x;
            requireRoot("digits that are right", x,
                        BigFloat::powerOfTen(static_cast<int>(std::floor(x.logSize())) + 1 -
                                             right.captured(1).toInt()));
        }
    }
};

} // namespace rootlens::testing
