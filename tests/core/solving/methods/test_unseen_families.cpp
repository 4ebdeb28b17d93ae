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
    void theSafeguardSolvesMoreThanItsPeers() {
        const std::array<std::string, 5> methods{"--safeguard", "", "--fit=exact", "--method=newton",
                                                 "--method=secant"};
        std::array<std::vector<int>, 5> evaluations;
        std::mt19937 random(2026); // NOLINT(cert-msc32-c,cert-msc51-cpp): the same problems every time.
        const auto draw = [&](Range range) {
            return significant(std::lerp(range.low, range.high, static_cast<double>(random()) / 0x1p32), 4);
        };
        for (const Family& family : families) {
            int solved = 0;
            for (int i = 0; i < 100; ++i) {
                const std::string a = draw(family.a);
                const std::string formula = filled(family.formula, "(" + a + ")", "(" + draw(family.b) + ")");
                const std::string start = draw(family.start);
                for (std::size_t m = 0; m < methods.size(); ++m)
                    if (const TracePointer trace = traceOf(formula, filled("--x0=%1 %2", start, methods[m]));
                        trace->root()) {
                        evaluations[m].push_back(trace->evaluations);
                        solved += m == 0 ? 1 : 0;
                    }
            }
            qInfo("%s: %d of 100 with the safeguard", family.formula, solved);
        }
        for (std::size_t m = 0; m < methods.size(); ++m) {
            std::ranges::sort(evaluations[m]);
            qInfo("“%s”: %zu roots, median %d evaluations", methods[m].c_str(), evaluations[m].size(),
                  evaluations[m].at(evaluations[m].size() / 2));
            QVERIFY(m == 0 || evaluations[0].size() > evaluations[m].size());
        }
    }
};

ROOTLENS_SUITE(UnseenFamiliesTest);

} // namespace rootlens::testing

#include "test_unseen_families.moc"
