#include "core/analysis/continuation.h"
#include "core/presentation/reports/reports.h"
#include "core/text/translate.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

#include <numbers>
#include <sstream>

namespace rootlens::testing {

class ContinuationTest : public QObject {
    Q_OBJECT

    static Branch followed(const std::string& formula, const std::string& options, double from, double to) {
        return followRoot(*traceOf(formula, options), {"a", from, to, 41});
    }
    /// Where each unbroken piece begins and ends.
    static std::vector<Interval> piecesOf(const Branch& branch) {
        std::vector<Interval> pieces;
        for (const BranchPoint& point : branch.points) {
            if (point.root && !point.joined)
                pieces.push_back({point.value, point.value});
            if (point.root)
                pieces.back().high = point.value;
        }
        return pieces;
    }

private slots:
    void aSmoothRootIsOnePieceWhateverTheMethod() {
        for (const char* options :
             {"--method=bisection --x0=0 --x1=4 --tolerance=0.1", "--iterations=1", ""}) {
            const Branch branch = followed("x^3 + x - a", filled("--set a=2 %1", options), -10, 10);
            QCOMPARE(piecesOf(branch).size(), 1U);
            QCOMPARE(std::ranges::count(branch.points, true, &BranchPoint::even), 41);
            QVERIFY(std::ranges::is_sorted(branch.points, {}, &BranchPoint::value));
            for (const BranchPoint& point : branch.points)
                QCOMPARE_LT(std::abs(std::pow(point.root.value(), 3) + *point.root - point.value), 1e-13);
        }
    }

    void cornersAndSteepPlacesAreNoBreaks() {
        for (const char* formula : {"x - abs(a - 0.13)", "x^3 - a + 0.13", "cbrt(x - a)", "(x - a)^2",
                                    "x - tanh(1000 (a - 0.13))", "x (x - a) (x + 5)"})
            VERIFY_THAT(piecesOf(followed(formula, "--set a=0.9 --safeguard", -1, 1)).size() == 1, formula);
        QCOMPARE(piecesOf(followed("a cos x", "--set a=0.5 --method=fixed-point", -1, 1)).size(), 1U);
    }

    void aRootThatEndsLeavesAGap() {
        const std::vector<Interval> pieces = piecesOf(followed("x^2 - (a^2 - 2)", "--set a=3", -3, 3));
        QCOMPARE(pieces.size(), 2U);
        COMPARE_RELATIVE(pieces[0].high, -std::numbers::sqrt2, 1e-7);
        COMPARE_RELATIVE(pieces[1].low, std::numbers::sqrt2, 1e-7);
        QVERIFY(piecesOf(followed("x^2 + 1 + a^2", "--set a=0", -1, 1)).empty());
        QCOMPARE_LT(std::abs(piecesOf(followed("x - a, x > 0.33", "--set a=1", -1, 1)).at(0).low - 0.33),
                    1e-7);
    }

    void aFoldIsAJumpAtItsTruePlace() {
        const std::vector<Interval> pieces = piecesOf(followed("x^3 - x - a", "--set a=1", -1, 1));
        QCOMPARE(pieces.size(), 2U);
        COMPARE_RELATIVE(pieces[1].low, -2 / std::sqrt(27.0), 1e-7);
        QCOMPARE_LT(pieces[1].low - pieces[0].high, 1e-7);
    }

    void nothingIsJoinedAcrossAPoleOrAStep() {
        QCOMPARE(piecesOf(followed("(a - 0.013) x - 1", "--set a=1", -1, 1)).size(), 2U);
        QCOMPARE(piecesOf(followed("x - floor(a)", "--set a=0.5", 0.1, 3.9)).size(), 4U);
        QCOMPARE(piecesOf(followed("sum(x^k, k, 1, a) - 1", "--set a=2", 1.1, 3.9)).size(), 3U);
    }

    void theTableNumbersThePieces() {
        const TracePointer trace = traceOf("x^2 - a", "--set a=4");
        std::ostringstream out;
        writeBranch(out, trace->task, followRoot(*trace, {"a", -4, 4, 3}), {TableFormat::Csv});
        const QStringList lines = QString::fromStdString(out.str()).trimmed().remove('\r').split('\n');
        QCOMPARE(lines.first(2), (QStringList{"value,root,piece", "-4,,"}));
        QCOMPARE(lines.last(), "4,2,1");
    }

    void aRootBesideAPoleIsNotTakenForAGap() {
        for (const char* condition : {"", ", V > 1/3"}) {
            const std::vector<Interval> pieces = piecesOf(
                followed(filled("a = 7.2/(3V - 1) - 3/V^2%1", condition), "--set a=0.5 --x0=4", 0.35, 0.9));
            QCOMPARE_EQ(pieces.size(), 2);
            QCOMPARE_LT(pieces[1].low - pieces[0].high, 1e-7);
            QCOMPARE_EQ(pieces[1].high, 0.9);
        }
    }
};

ROOTLENS_SUITE(ContinuationTest);

} // namespace rootlens::testing

#include "test_continuation.moc"
