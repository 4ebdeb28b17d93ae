// Times the real window: `launch` ends at its first painted step; `frames` and `memory` print figures.
#include "core/text/translate.h"
#include "ui/kit/allocator.h"
#include "ui/model/examples.h"
#include "ui/render/font_list.h"
#include "ui/run/basins_view.h"
#include "ui/window/main_window.h"
#include "ui/window/workbench.h"

#include <qcustomplot.h>

#include <iostream>

namespace rootlens {
namespace {

constexpr QSize fullHd{1920, 1080};

/// A second argument, as in `frames tan`, chooses the cases whose names contain it.
bool isWanted(const std::string& name) {
    return QString::fromStdString(name).contains(QApplication::arguments().value(2));
}

QWidget& plotIn(const MainWindow& window) {
    return *window.findChild<Workbench*>()->mainFigure().findChild<QCustomPlot*>();
}

class PaintWatch : public QObject {
public:
    explicit PaintWatch(QWidget& watched) { watched.installEventFilter(this); }

    /// Milliseconds from the start of `act` until the frame that holds the watched widget is finished.
    double timeOf(const std::function<void()>& act) {
        painted = false;
        clock.start();
        act();
        // A frame is a posted event. Timers run only while there is no frame to paint.
        for (QApplication::sendPostedEvents(); !painted; QApplication::sendPostedEvents()) {
            QApplication::processEvents();
            if (clock.elapsed() > 10'000)
                qFatal("Nothing was painted.");
        }
        return elapsed();
    }

    /// Milliseconds from the start of the last `act` until the panels that follow the plot are painted too.
    double timeToSettle() {
        QApplication::processEvents();
        QApplication::sendPostedEvents();
        return elapsed();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        painted = painted || event->type() == QEvent::Paint;
        return false;
    }

private:
    QElapsedTimer clock;
    bool painted = false;

    [[nodiscard]] double elapsed() const { return static_cast<double>(clock.nsecsElapsed()) / 1e6; }
};

double percentile(std::vector<double> times, double share) {
    std::ranges::sort(times);
    return times[static_cast<std::size_t>(share * static_cast<double>(times.size() - 1))];
}

/// Lets background work land between two events, as it does between those of a mouse.
void idle() {
    QEventLoop loop;
    QTimer::singleShot(6, &loop, &QEventLoop::quit);
    loop.exec();
}

void sendMouse(QWidget& widget, QEvent::Type type, QPointF at) {
    QMouseEvent event(type, at, widget.mapToGlobal(at),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton, Qt::LeftButton,
                      Qt::NoModifier);
    QApplication::sendEvent(&widget, &event);
}

QPointF startHandleIn(PlotView& plot) {
    for (const Marker& marker : plot.figure().first(Panel::Kind::Plot)->markers)
        if (marker.handle && marker.handle->field == Field::X0)
            return {marker.at.x, marker.at.y};
    qFatal("The start is not in view.");
}

class BareFrame {
public:
    BareFrame() {
        plot.resize(fullHd);
        plot.addGraph();
        plot.xAxis->setRange(0, 10);
        plot.yAxis->setRange(-1.2, 1.2);
        plot.show();
    }

    double time(int frame) {
        return watch.timeOf([&] {
            QVector<double> x;
            QVector<double> y;
            for (int i = 0; i < 2000; ++i) {
                x.push_back(i / 200.0);
                y.push_back(std::sin(x.back() + frame / 50.0));
            }
            plot.graph()->setData(x, y, true);
            plot.replot();
        });
    }

private:
    QCustomPlot plot;
    PaintWatch watch{plot};
};

/// Times `act` for 150 frames, each after a bare frame. Prints the median and the 95th percentile of the time
/// to the painted plot, those of the bare frame, and the median time to the whole painted window.
void timeCase(const std::string& name, const MainWindow& window, BareFrame& bare,
              const std::function<void(int frame)>& act) {
    PaintWatch watch(plotIn(window));
    std::vector<double> ours;
    std::vector<double> theirs;
    std::vector<double> whole;
    for (int frame = 1; frame <= 150; ++frame) {
        idle();
        theirs.push_back(bare.time(frame));
        ours.push_back(watch.timeOf([&] { act(frame); }));
        whole.push_back(watch.timeToSettle());
    }
    std::cout << name << '\t' << percentile(ours, 0.5) << '\t' << percentile(ours, 0.95) << '\t'
              << percentile(theirs, 0.5) << '\t' << percentile(theirs, 0.95) << '\t' << percentile(whole, 0.5)
              << '\n';
}

void timeFrames(const std::string& formula, double start, const std::vector<std::string>& methodSpecs,
                BareFrame& bare, const std::string& imaginaryPart = "") {
    MainWindow window(
        Lesson::of({"",
                    "",
                    {{Field::Formula, formula}, {Field::X0, std::to_string(start) + imaginaryPart}},
                    methodSpecs}));
    window.appearance.animates = false;
    window.resize(fullHd);
    window.show();
    PlotView& plot = *window.findChild<PlotView*>();
    for (const bool dragging : {false, true}) {
        idle();
        const QPointF drag = dragging ? startHandleIn(plot) : QPointF();
        if (dragging)
            sendMouse(plot, QEvent::MouseButtonPress, drag);
        while (!window.findChild<BasinsView*>()->isUpToDate())
            idle();
        timeCase(filled("%1\t%2\t%3", formula, methodSpecs.size() + 1, dragging ? "drag" : "edit"), window,
                 bare, [&](int i) {
                     if (dragging)
                         sendMouse(plot, QEvent::MouseMove, drag - QPointF(2.0 * i, 0));
                     else
                         window.workspace.document.setField(Field::X0,
                                                            std::to_string(start + i * 1e-3) + imaginaryPart);
                 });
    }
}

/// Times edits of x₀ on one page, or whatever `act` does with a number that creeps up from 0.
void timeView(const std::string& name, const Page& page, BareFrame& bare,
              const std::function<void(Workspace&, double)>& act = {},
              const std::function<void(MainWindow&)>& setUp = {}) {
    if (!isWanted(name))
        return;
    MainWindow window(Lesson::of(page));
    Workspace& workspace = window.workspace;
    window.appearance.animates = false;
    window.resize(fullHd);
    window.show();
    if (setUp)
        setUp(window);
    while (!workspace.finder.isUpToDate() || !workspace.solution.isCurrent())
        idle();
    timeCase(name + "\t1\tchange", window, bare, [&](int i) {
        if (act)
            act(workspace, i * 1e-3);
        else
            workspace.document.setField(Field::X0, std::to_string(2 + i * 1e-3));
        while (!workspace.solution.isCurrent())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    });
}

/// Times the highlight of each quantity of the opening step in turn, with its explanation and its line of
/// working.
void timeHighlights(BareFrame& bare) {
    MainWindow window(Lesson::of(firstExample()));
    window.resize(fullHd);
    window.show();
    Pointing& pointing = window.workspace.pointing;
    timeCase("each quantity\t1\thighlight", window, bare, [&](int i) {
        pointing.pointAtQuantity(0, static_cast<std::size_t>(i) % pointing.quantitiesOf(0).size(), {});
    });
}

void timeOtherViews(BareFrame& bare) {
    const Problem problem{{Field::Formula, "e^x-x-1"}, {Field::X0, "2"}};
    const Problem cubic = problem.with(Field::Formula, "x^3+4x^2-10");
    Page squares{"", "", problem.with(Field::Fit, "exact")};
    timeView("under the exact fit", squares, bare);
    squares.figure = PageFigure::Fit;
    timeView("the least squares", squares, bare);
    timeView("b", squares, bare, [](Workspace& shown, double by) { shown.playback.tryFit({.zero = by}); });
    timeView("N", squares, bare,
             [](Workspace& shown, double by) { shown.playback.tryFit({.power = 2 + by}); });
    timeView("at 4 digits", {"", "", cubic.with(Field::Precision, "4")}, bare);
    timeView("at 1,000 digits", {"", "", cubic.with(Field::Precision, "1000")}, bare);
    Page wavy{"", "", problem.with(Field::Formula, "sin(3x)-x/9")};
    wavy.view = {-10, 10, -2, 2};
    timeView("with all roots marked", wavy, bare, {},
             [](MainWindow& window) { window.workspace.finder.setFindsAll(true); });
    const Page plain{"", "", cubic};
    timeView("the formula", plain, bare, [](Workspace& shown, double by) {
        shown.document.setField(Field::Formula, "x^3+4x^2-" + std::to_string(10 + by));
    });
    timeView("in the slide editor", plain, bare, {}, [](MainWindow& window) { window.setEditing(true); });
    const auto showing = [](PageFigure figure, const Problem& shown) {
        Page page{"", "", shown};
        page.figure = figure;
        return page;
    };
    timeView("the convergence plot", showing(PageFigure::Convergence, cubic), bare);
    Page theorem = showing(PageFigure::Theory, cubic.with(Field::Method, "newton"));
    theorem.interval = {"1", "3"};
    timeView("the theorem", theorem, bare);
    timeView(
        "the map",
        showing(PageFigure::Map, {{Field::Formula, "z^3-1"}, {Field::X0, "1+i"}, {Field::Method, "newton"}}),
        bare, [](Workspace& shown, double by) {
            shown.playback.setChartView({-2 + by, 2 + by, -2, 2});
        });
}

/// Stops after each 2,000 edits until a line comes in, so that the caller can look at this process's size.
void editForLong() {
    MainWindow window(Lesson::of(firstExample()));
    window.resize(fullHd);
    window.show();
    PaintWatch watch(plotIn(window));
    for (int i = 1; i <= 10'000; ++i) {
        watch.timeOf(
            [&] { window.workspace.document.setField(Field::Formula, "x^3 + 4x^2 - " + std::to_string(i)); });
        if (i % 2000 == 0) {
            std::cout << i << std::endl;
            std::cin.get();
        }
    }
}

} // namespace
} // namespace rootlens

int main(int argc, char** argv) {
    using namespace rootlens;
    tuneAllocator();
    std::future<void> fonts = readFontListEarly();
    const QApplication application(argc, argv);
    fonts = {};
    const QString mode = QApplication::arguments().value(1);
    if (mode == "launch") {
        MainWindow window(Lesson::of(firstExample()));
        window.resize(1440, 900);
        PaintWatch(plotIn(window)).timeOf([&] { window.show(); });
        std::_Exit(0);
    }
    if (mode == "memory") {
        editForLong();
        return 0;
    }
    BareFrame bare;
    const std::vector<std::pair<std::string, double>> problems{{"x^3+4x^2-10", 2.5},
                                                               {"tan(x)", 1.3},
                                                               {"sin(1/x)", 0.05},
                                                               {"sin(200x)+x", 0.5},
                                                               {"exp(x^2+7x-30)-1", 4}};
    for (const char* formula : {"z^3-1", "e^z-z"})
        if (isWanted(formula))
            timeFrames(formula, -1, {}, bare, "+i");
    for (const auto& methodSpecs : {std::vector<std::string>{}, {"newton", "secant", "bisection"}})
        for (const auto& [formula, start] : problems)
            if (isWanted(formula + "/" + std::to_string(methodSpecs.size() + 1)))
                timeFrames(formula, start, methodSpecs, bare);
    if (isWanted("highlights"))
        timeHighlights(bare);
    timeOtherViews(bare);
    return 0;
}
