#include "core/presentation/drawing/curve_sampler.h"
#include "core/presentation/drawing/figure_overrides.h"
#include "core/presentation/drawing/layout.h"
#include "core/presentation/drawing/paragraph.h"
#include "core/presentation/drawing/paths.h"
#include "core/presentation/drawing/ticks.h"
#include "tests/support/plain_metrics.h"
#include "tests/support/suite.h"

namespace rootlens::testing {

/// The parts from which every figure is made.
class DrawingTest : public QObject {
    Q_OBJECT

    static constexpr Box frame{0, 0, 400, 300};

    static QString labelsOf(const Scale& scale) {
        QStringList labels;
        for (const Tick& tick : scale.ticks)
            labels.push_back(QString::fromStdString(tick.label).remove('$'));
        return labels.join(' ');
    }

    static QString textOf(const std::vector<Path>& paths) {
        QStringList pieces;
        for (const Path& path : paths) {
            QStringList points;
            for (const Point point : path)
                points.push_back(QString("%1,%2").arg(point.x).arg(point.y));
            pieces.push_back(points.join(' '));
        }
        return pieces.join(" | ");
    }

    static Panel plotWithLabel() {
        return {.kind = Panel::Kind::Plot,
                .map = {{}, frame},
                .labels = {labelAt(plainMetrics, "$x_1=2$", {100, 100}, {0, 0}, {}, {})}};
    }

private slots:
    void ticksAreRound_data() {
        QTest::addColumn<QString>("labels");
        QTest::addColumn<QString>("expected");
        QTest::newRow("tenths") << labelsOf(horizontalScale(0, 1, 5)) << "0 0.2 0.4 0.6 0.8 1";
        QTest::newRow("around zero") << labelsOf(horizontalScale(-12, 12, 5)) << "-10 -5 0 5 10";
        QTest::newRow("seven digits in full")
            << labelsOf(horizontalScale(1.9999975, 2.0000025, 5)) << "1.999998 1.999999 2 2.000001 2.000002";
        QTest::newRow("offsets in a deep zoom") << labelsOf(horizontalScale(1.99999975, 2.00000025, 5))
                                                << "\\bar{x}-2{\\times}10^{-7} \\bar{x}-10^{-7} \\bar{x}=2 "
                                                   "\\bar{x}+10^{-7} \\bar{x}+2{\\times}10^{-7}";
        QTest::newRow("counts are whole") << labelsOf(countingScale(0, 2.5, 20)) << "0 1 2";
        QTest::newRow("powers of ten") << labelsOf(logarithmicScale(-11, 1, 3)) << "10^{-10} 10^{-5} 1";
    }

    void ticksAreRound() {
        QFETCH(const QString, labels);
        QTEST(labels, "expected");
    }

    void aTickLiesAtItsValue() {
        for (const Tick& tick : horizontalScale(-3.3, 7.1, 6).ticks)
            COMPARE_NEAR(std::lerp(-3.3, 7.1, tick.share),
                         QString::fromStdString(tick.label).remove('$').toDouble(), 1e-12);
    }

    void theCaptionCarriesThePowerOfTen() {
        const Scale scale = verticalScale(-1e-9, 3.5e-9, 4);
        QCOMPARE(labelsOf(scale), "-1 0 1 2 3");
        QCOMPARE(scale.caption, "${\\times}10^{-9}$");
    }

    void aMappingTurnsTheYAxisOver() {
        const Mapping map{{1, 3, -2, 4}, frame};
        COMPARE_NEAR(map.pageX(1.5), 100, 1e-12);
        COMPARE_NEAR(map.pageY(2), 100, 1e-12);
        COMPARE_NEAR(map.fromPage({100, 100}).x, 1.5, 1e-12);
        COMPARE_NEAR(map.fromPage({100, 100}).y, 2, 1e-12);
    }

    void aPathIsClippedToItsBox() {
        QCOMPARE(textOf(clipped({{-100, 50}, {500, 50}}, frame)), "0,50 400,50");
        QCOMPARE(textOf(clipped({{100, 200}, {200, 400}, {300, 200}}, frame)),
                 "100,200 150,300 | 250,300 300,200");
        QCOMPARE(textOf(clipped({{1, 1}, {2, 2}, {3, NAN}, {4, 4}, {5, 5}}, frame)), "1,1 2,2 | 4,4 5,5");
        QCOMPARE(textOf(clipped({{-5, 10}, {-1, 20}}, frame)), "");
    }

    void simplifyingKeepsCorners() {
        QCOMPARE(textOf({simplified({{0, 0}, {5, 0.01}, {10, 0}, {10, 5}, {10, 10}}, 0.1)}),
                 "0,0 10,0 10,10");
    }

    void aSampledCurveFollowsItsFunction() {
        const auto wave = [](double x) { return 150 + 100 * std::sin(x / 15); };
        const SampledCurve curve = sampleCurve(wave, 0, 400, frame, {});
        QCOMPARE(curve.lines.size(), 1U);
        const Path& line = curve.lines[0];
        QCOMPARE_LT(line.size(), 400U);
        for (std::size_t i = 1; i < line.size(); ++i) {
            const double x = std::midpoint(line[i - 1].x, line[i].x);
            QCOMPARE_LT(distanceFromSegment({x, wave(x)}, line[i - 1], line[i]), 0.5);
        }
    }

    void aSampledCurveBreaksAtAJumpAndAtAPole() {
        const auto pieces = [](double (*y)(double)) {
            return sampleCurve(y, 0, 400, frame, {}).lines.size();
        };
        QCOMPARE(pieces([](double x) { return x < 123.4 ? 100.0 : 200.0; }), 2U);
        QCOMPARE(pieces([](double x) { return 150 + 500 / (x - 123.4); }), 2U);
        QCOMPARE(pieces([](double x) { return 150 + 100 * std::tanh(5 * (x - 123.4)); }), 1U);
    }

    void anOscillationTooFastToDrawBecomesABand() {
        const auto fast = [](double x) { return 150 + 100 * std::sin(1000 * x); };
        QCOMPARE_GT(sampleCurve(fast, 0, 400, frame, {}).bands.size(), 0U);
    }

    void aLabelTakesItsPreferredSideUnlessThatIsTaken() {
        constexpr Point anchor{200, 150};
        constexpr Extent size{40, 10, 4};
        Layout layout(frame);
        QCOMPARE_LT(layout.placeNear(anchor, 6, 1, size, false).value().bottom, anchor.y);
        QCOMPARE_GT(layout.placeNear(anchor, 6, -1, size, false).value().top, anchor.y);
        layout.reserve({0, 0, 400, 150});
        QCOMPARE_GE(layout.placeNear(anchor, 6, 1, size, false).value().top, anchor.y);
        layout.reserve(frame);
        QVERIFY(!layout.placeNear(anchor, 6, 1, size, false));
    }

    void anInsetAvoidsTheCurve() {
        Layout layout(frame);
        layout.noteLine({{0, 0}, {400, 300}}, 1);
        QCOMPARE_GT(layout.inkUnder({150, 100, 250, 200}), 0);
        QCOMPARE_EQ(layout.inkUnder(layout.slot(layout.bestSlot(100, 80).value(), 100, 80)), 0);
    }

    void textWrapsAndLosesNoWord() {
        const std::string text = "The new estimate is where the fitted curve meets the axis";
        TextColumn column({0, 0, 140, 300}, plainMetrics);
        column.write(text, {}, {});
        std::vector<std::string> lines;
        for (const Label& line : column.labels()) {
            QCOMPARE_LE(line.box.right, 140);
            lines.emplace_back(trimmed(line.markup));
        }
        QCOMPARE_GE(lines.size(), 3U);
        QCOMPARE(join(lines, " "), text);
    }

    void aMovedLabelStaysInItsPlot() {
        std::vector panels{plotWithLabel()};
        applyOverrides(panels, {.labels = {{"x₁", {.shift = {0.25, -5}}}}});
        QCOMPARE(panels[0].labels.at(0).box.left, 200);
        QCOMPARE(panels[0].labels.at(0).box.top, 0);
    }

    void aHiddenLabelTakesItsLeaderLineWithIt() {
        std::vector panels{plotWithLabel()};
        panels[0].strokes = {{{{50, 50}, {100, 100}}, {}, 1, LineStyle::Thin}, {{{0, 0}, {400, 300}}, {}, 2}};
        applyOverrides(panels, {.lineWidth = 1.5, .labels = {{"x₁", {.hidden = true}}}});
        QCOMPARE(panels[0].labels.size(), 0U);
        QCOMPARE(panels[0].strokes.size(), 1U);
        QCOMPARE(panels[0].strokes[0].width, 3);
    }
};

ROOTLENS_SUITE(DrawingTest);

} // namespace rootlens::testing

#include "test_drawing.moc"
