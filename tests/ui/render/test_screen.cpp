#include "core/presentation/slides/page_slide.h"
#include "tests/support/driver.h"
#include "tests/support/pixels.h"
#include "tests/support/suite.h"
#include "ui/plot/figure_plot.h"
#include "ui/window/workbench.h"

#include <QSignalSpy>

namespace rootlens::testing {

/// Notices whether a widget is ever asked to paint less than all of itself.
class PaintRecord : public QObject {
public:
    explicit PaintRecord(QWidget& watched) : widget(watched) { watched.installEventFilter(this); }

    bool wasEverPartial = false;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (const auto* paint = dynamic_cast<QPaintEvent*>(event))
            wasEverPartial = wasEverPartial || paint->rect() != widget.rect();
        return false;
    }

private:
    const QWidget& widget;
};

/// The plots on screen are QCustomPlot widgets, and they show what an export of the same figure shows.
class ScreenTest : public QObject {
    Q_OBJECT

    static QImage exported(Renderer& renderer, const Figure& figure, QSize size, const RenderStyle& look) {
        QImage image(size, QImage::Format_RGB32);
        renderer.draw(image, look, figure);
        return image;
    }

    static QCustomPlot& plotOf(const Driver& user) { return *user.plot->findChild<QCustomPlot*>(); }

private slots:
    void theScreenShowsWhatIsExported_data() {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<QString>("precision");
        QTest::addColumn<PageFigure>("kind");
        QTest::addColumn<Theme>("theme");
        QTest::addColumn<double>("zoom");
        QTest::newRow("a step") << "x^3+4x^2-10"
                                << "" << PageFigure::Steps << Theme::Light << 1.0;
        QTest::newRow("poles and insets") << "tan x - 3"
                                          << "" << PageFigure::Steps << Theme::Dark << 1.0;
        QTest::newRow("on a projector") << "sin(20x)+x-1"
                                        << "" << PageFigure::Steps << Theme::Light << 1.5;
        QTest::newRow("4 digits") << "x^2-2"
                                  << "4" << PageFigure::Steps << Theme::Print << 1.0;
        QTest::newRow("the whole run") << "cos x - x"
                                       << "" << PageFigure::WholeRun << Theme::Light << 0.62;
        QTest::newRow("convergence") << "x^2-2"
                                     << "" << PageFigure::Convergence << Theme::Dark << 1.0;
        QTest::newRow("the fit") << "e^x-x-1"
                                 << "" << PageFigure::Fit << Theme::Light << 1.0;
    }

    void theScreenShowsWhatIsExported() {
        QFETCH(QString, formula);
        QFETCH(QString, precision);
        QFETCH(PageFigure, kind);
        QFETCH(Theme, theme);
        QFETCH(double, zoom);
        const Page page{.problem = {{Field::Formula, formula.toStdString()},
                                    {Field::X0, "1.3"},
                                    {Field::Precision, precision.toStdString()}}};
        const TracePointer trace = traceOf(page.problem);
        const std::vector<ComparedRun> runs{{"", trace}};
        Appearance appearance;
        appearance.choose(theme);
        int step = 0;
        PlottedView view(appearance, [&](Figure& empty, const TextMetrics& metrics) {
            empty =
                pageSlide({page, runs, kind, {step}}, {.worked = true}, empty.width, empty.height, metrics);
        });
        view.setZoom(zoom);
        view.resize(1100, 640);
        // Going back shows that nothing of a busier figure stays behind.
        for (const int k : {1, trace->stepCount(), 2, 1}) {
            step = k;
            view.refresh();
            const QImage screen = view.grab().toImage();
            const Figure& figure = view.figure();
            const QImage blank =
                exported(appearance.renderer, {figure.width, figure.height}, screen.size(), {theme, zoom});
            QCOMPARE_GT(differingPixels(screen, blank), 1000);
            // An axis rect lies on whole pixels, so each of its grid lines may be a pixel longer at either
            // end.
            int gridEndPixels = 0;
            for (const Panel& panel : figure.panels)
                gridEndPixels += 2 * qCeil(zoom) * static_cast<int>(panel.gridX.size() + panel.gridY.size());
            QCOMPARE_LE(
                differingPixels(screen, exported(appearance.renderer, figure, screen.size(), {theme, zoom})),
                gridEndPixels);
        }
    }

    void everyPartOfTheFigureIsAPartOfThePlot() {
        const Driver user;
        std::ptrdiff_t strokes = 0;
        std::ptrdiff_t markers = 0;
        for (const Panel& panel : user.plot->figure().panels) {
            strokes += std::ssize(panel.strokes);
            markers += std::ssize(panel.markers);
        }
        QCOMPARE_GT(std::min(strokes, markers), 3);
        QCOMPARE(std::ranges::count_if(plotOf(user).findChildren<QCPCurve*>(), &QCPCurve::visible), strokes);
        QCOMPARE(std::ranges::count_if(plotOf(user).findChildren<MarkerItem*>(), &MarkerItem::visible),
                 markers);
    }

    void aHandleIsFoundOnlyNearItself() {
        const Driver user;
        const QPoint start = user.handleOf(Field::X0).value();
        QCOMPARE(user.plot->handleAt(start + QPoint(0, 8)).value().first.handle.value().field, Field::X0);
        QVERIFY(!user.plot->handleAt(start + QPoint(0, 30)));
    }

    void aPartialRepaintLeavesNothingBehind_data() {
        QTest::addColumn<Page>("page");
        const Problem cubic{{Field::Formula, "x^3+4x^2-10"}, {Field::X0, "2"}, {Field::X1, "1"}};
        const auto fixedOn = [](Page page) {
            page.view = {0.5, 3, -12, 40};
            return page;
        };
        QTest::newRow("one method") << fixedOn({.problem = cubic});
        QTest::newRow("a tangent") << fixedOn({.problem = cubic.with(Field::Method, "newton")});
        QTest::newRow("three methods") << fixedOn({.problem = cubic, .rivals = {"newton", "bisection"}});
        QTest::newRow("the whole run") << fixedOn({.problem = cubic, .figure = PageFigure::WholeRun});
        QTest::newRow("the theorem") << Page{.problem = cubic.with(Field::Method, "newton"),
                                             .figure = PageFigure::Theory,
                                             .interval = {{"1", "3"}}};
    }

    void aPartialRepaintLeavesNothingBehind() {
        QFETCH(Page, page);
        Driver user;
        user.window.workspace.document.editPage([&](Page& shown) { shown = page; });
        user.window.workspace.playback.setFigure(page.figure);
        if (page.view)
            user.window.workspace.playback.setView(*page.view);
        QWidget& plot = *user.window.findChild<Workbench*>()->mainFigure().findChild<QCustomPlot*>();
        PaintRecord painted(plot);
        for (const char* start : {"2.2", "2.21", "1.6", "2.9", "2.89", "0.7", "0.71"}) {
            user.window.workspace.document.setField(Field::X0, start);
            catchUp();
            QTRY_COMPARE(stalePixelsOf(plot), 0); // The theorem may arrive a frame later.
        }
        QVERIFY(painted.wasEverPartial);
    }

    void theReadoutRepaintsOnlyItsOwnLayer() {
        const Driver user;
        QCoreApplication::processEvents(); // The window's layout settles.
        const QImage plain = user.plot->grab().toImage();
        const Box frame = user.map().frame;
        const QPoint at = QPointF(frame.left + 50, frame.centre().y).toPoint();
        QTest::mouseMove(user.plot, at);
        const QImage first = user.plot->grab().toImage();
        QCOMPARE_GT(differingPixels(first, plain), 50);

        const QSignalSpy replots(&plotOf(user), &QCustomPlot::afterReplot);
        QTest::mouseMove(user.plot, at + QPoint(40, 0));
        QCOMPARE_GT(differingPixels(user.plot->grab().toImage(), first), 50);
        user.plot->setOverlay({});
        QCOMPARE(differingPixels(user.plot->grab().toImage(), plain), 0);
        QCOMPARE(replots.size(), 0);
    }
};

ROOTLENS_SUITE(ScreenTest);

} // namespace rootlens::testing

#include "test_screen.moc"
