#include "core/text/numbers.h"
#include "core/text/translate.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

#include <random>

namespace rootlens::testing {

class UnseenFamiliesTest : public QObject {
    Q_OBJECT

    struct Range {
        double low;
        double high;
    };
    struct Family {
        const char* formula;
        Range a;
        Range b;
        Range start;
    };

    /// Every member has a root. No rule of the safeguard was chosen or changed with these in view; if one
    /// ever is, the manual's figure needs new families.
    static constexpr auto families = std::to_array<Family>({
        {"x-%1*sin(x)-%2", {0, 0.99}, {0.01, 3}, {-10, 10}},
        {"(1-(1+x)^(-%1))/x-%1*%2", {12, 360}, {0.2, 0.9}, {0.001, 0.5}},
        {"1/(1+exp(-%1*(x-1)))-%2", {0.5, 10}, {0.05, 0.95}, {-8, 8}},
        {"1/sqrt(x)+2log10(%1+2.51/(%2*sqrt(x)))", {1e-6, 0.01}, {4e3, 1e7}, {0.001, 1}},
        {"(x-%1)/(x-%2)+x/5", {-3, -1}, {-6, -3.5}, {-10, 10}},
        {"tan(x)-%1*x-%2", {0.5, 4}, {-1, 1}, {-8, 8}},
        {"exp(-%1*(x-2)^2)-%2", {0.2, 5}, {0.05, 0.9}, {-8, 12}},
        {"exp(-%1*x)*cos(%2*x)-0.2", {0.05, 1}, {1, 8}, {0, 12}},
        {"cbrt(x-%1)*exp(%2*x)", {-2, 2}, {-0.3, 0.3}, {-6, 6}},
        {"(ln(x)-%1)^2*(x+%2)", {-1, 2}, {0.5, 3}, {0.1, 15}},
        {"(sin(x)-%1)^3*(2+%2*cos(x))", {-0.9, 0.9}, {0, 1}, {-6, 6}},
        {"cosh(x-%1)-1-%2*(x-%1)^2", {-2, 2}, {0, 0.4}, {-8, 8}},
    });

private slots:
    void theManualsTableIsTrue_data() {
        QTest::addColumn<QString>("options");
        // Without the safeguard, a few runs depend on the last bit of functions such as sin, which
        // differs between maths libraries and between processors. The manual gives the same margin.
        QTest::addColumn<int>("margin");
        QTest::newRow("Three-point, safeguarded") << "--safeguard" << 0;
        QTest::newRow("Three-point, exact fit") << "--fit=exact" << 3;
        QTest::newRow("Three-point") << "" << 3;
        QTest::newRow("Secant") << "--method=secant" << 3;
        QTest::newRow("Newton") << "--method=newton" << 3;
    }

    void theManualsTableIsTrue() {
        QFETCH(QString, options);
        QFETCH(int, margin);
        std::vector<int> evaluations;
        std::mt19937 random(2026); // NOLINT(cert-msc32-c,cert-msc51-cpp): the same problems every time.
        const auto draw = [&](Range range) {
            return significant(std::lerp(range.low, range.high, static_cast<double>(random()) / 0x1p32), 4);
        };
        for (const Family& family : families)
            for (int i = 0; i < 100; ++i) {
                const std::string a = draw(family.a);
                const std::string formula = filled(family.formula, "(" + a + ")", "(" + draw(family.b) + ")");
                const TracePointer trace =
                    traceOf(formula, filled("--x0=%1 %2", draw(family.start), options.toStdString()));
                if (trace->root())
                    evaluations.push_back(trace->evaluations);
            }
        std::ranges::sort(evaluations);

        const QString manual = QString::fromUtf8(contentsOf(dataPath("../../docs/three-point.md")));
        const QString table = manual.mid(manual.indexOf("| Of 1,200 |")).section("\n\n", 0, 0);
        const QString row = table.section(QString("| %1 |").arg(QTest::currentDataTag()), 1).remove(',');
        QCOMPARE(families.size() * 100, 1200U);
        COMPARE_NEAR(static_cast<double>(evaluations.size()), row.section('|', 0, 0).toInt(), margin);
        QCOMPARE(evaluations.at(evaluations.size() / 2), row.section('|', 1, 1).toInt());
    }
};

ROOTLENS_SUITE(UnseenFamiliesTest);

} // namespace rootlens::testing

#include "test_unseen_families.moc"
