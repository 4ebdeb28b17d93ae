#include "core/presentation/figures/comparison_figure.h"
#include "core/presentation/figures/convergence_figure.h"
#include "core/presentation/slides/page_slide.h"
#include "tests/support/cases.h"
#include "tests/support/plain_metrics.h"
#include "tests/support/suite.h"

namespace rootlens::testing {

/// Every row of the figure catalogue, in every arithmetic.
class FigureKindsTest : public QObject {
    Q_OBJECT

private slots:
    void theConvergencePlotShowsTheStepsWhoseErrorIsTooSmallToMeasure() {
        const TracePointer run = traceOf(problemOf("x^2-2", "--x0=3 --x1=2 --method=secant"));
        const Panel chart = convergencePanel({{"", run}}, {}, {0, 0, 900, 600}, plainMetrics);
        QCOMPARE(std::ssize(chart.markers), run->stepCount() + 1);
        QCOMPARE(qRound(chart.map.fromPage(chart.markers.back().at).x), run->stepCount());
        QCOMPARE(chart.markers.back().mark, Mark::Triangle);

        // At a double root, rounding hides the errors from about 10⁻⁸, and the plot must claim no more.
        const TracePointer blurred = traceOf(problemOf("e^x-x-1", "--x0=2 --method=newton"));
        const Panel slow = convergencePanel({{"", blurred}}, {}, {0, 0, 900, 600}, plainMetrics);
        QCOMPARE(slow.markers.back().mark, Mark::Triangle);
        QCOMPARE_GE(slow.map.fromPage(slow.markers.back().at).y, std::log10(std::abs(blurred->latest().x)));
    }

    void aComparedRunThatDividesOutARootIsDrawnOnItsOwnCurve() {
        const auto runs =
            compare(traceOf({{Field::Formula, "x^3-x"}, {Field::X0, "1.4"}, {Field::Method, "newton"}}),
                    {"newton:deflate=0"});
        const auto panels = comparisonPanels(runs, {1}, {}, {0, 0, 1200, 600}, plainMetrics);
        int checked = 0;
        for (const Panel& panel : panels) {
            for (const Stroke& stroke : panel.strokes) {
                if (stroke.paint.ink != Ink::Function)
                    continue;
                const auto [x, y] = panel.map.fromPage(stroke.points[stroke.points.size() / 2]);
                QCOMPARE_LT(std::abs(y - (panel.run == 0 ? x * x * x - x : x * x - 1)), 1e-9);
                ++checked;
            }
        }
        QCOMPARE(checked, 2);
    }

    /// PageFigure is released, and names the first rows by their place.
    void theReleasedKindsKeepTheirPlaces() {
        QCOMPARE(figureKeys().substr(0, 63),
                 "step fit follow run convergence starts overlay table text roots");
        QCOMPARE(kindOf(PageFigure::Text).key, "text");
    }

    void everyKindIsDrawnAndDescribed_data() {
        QTest::addColumn<PageFigure>("figure");
        QTest::addColumn<QString>("options");
        for (const FigureKind& kind : figureCatalogue())
            for (const char* options : {"", "--precision=5", "--precision=60"})
                QTest::addRow("%s %s", std::string(kind.key).c_str(), options) << kind.id << options;
    }

    void everyKindIsDrawnAndDescribed() {
        QFETCH(const PageFigure, figure);
        QFETCH(const QString, options);
        const TracePointer trace = traceOf("x^3 - a", "--x0=2 --set a=3 " + options.toStdString());
        const Page page{.title = "Cube roots",
                        .notes = "A note.",
                        .problem = trace->task.problem,
                        .versus = options.isEmpty() ? "" : "a"}; // The plane has no other precision.
        const std::vector<ComparedRun> runs = compare(trace, {});
        const FigureKind& kind = kindOf(figure);
        std::any study;
        if (kind.study)
            study = kind.study->compute({kind.study->inputs(page, *trace), runs, 20, std::nullopt, {}, 6});
        const Scene scene{page, runs, figure, {1}, &study};
        QCOMPARE(kindOnShow(scene).key, kind.key);
        QCOMPARE_NE(describeScene(scene, false), std::string());

        const Figure slide = pageSlide(scene, {}, 1067, 600, plainMetrics);
        std::size_t labelCount = 0;
        for (const Panel& panel : slide.panels) {
            labelCount += panel.labels.size();
            for (const Label& label : panel.labels)
                VERIFY_THAT(slide.box().holds(label.box), label.markup + " leaves the slide");
            for (const Stroke& stroke : panel.strokes)
                for (const Point point : stroke.points)
                    VERIFY_THAT(slide.box().holds(point),
                                std::to_string(point.x) + ", " + std::to_string(point.y));
        }
        QCOMPARE_GE(labelCount, kind.isText ? 2U : 6U);
    }

    void theLabelOfAnOrderLiesOnALineOfThatSlope_data() {
        QTest::addColumn<double>("height");
        QTest::addColumn<int>("leastLabels");
        QTest::newRow("small chart") << 170.0 << 1;
        QTest::newRow("full figure") << 600.0 << 4;
    }

    void theLabelOfAnOrderLiesOnALineOfThatSlope() {
        QFETCH(const double, height);
        QFETCH(const int, leastLabels);
        const Panel chart = convergencePanel(compare(traceOf("atan(x)", "--x0=0.92"), {}),
                                             {.against = XAxisQuantity::PreviousError},
                                             {0, 0, 2.5 * height, height}, plainMetrics);
        const Path& fan = chart.strokes.front().points;
        const Point apex = chart.map.fromPage(fan.back());
        int labelCount = 0;
        for (const Label& label : chart.labels)
            if (label.markup.starts_with("order ")) {
                const Point at = chart.map.fromPage(label.box.centre());
                COMPARE_NEAR((at.y - apex.y) / (at.x - apex.x), std::stod(label.markup.substr(6)), 0.01);
                ++labelCount;
            }
        QCOMPARE_GE(labelCount, leastLabels);
    }
};

ROOTLENS_SUITE(FigureKindsTest);

} // namespace rootlens::testing

#include "test_figure_kinds.moc"
