#include "ui/run/figure_tabs.h"

#include "core/text/translate.h"
#include "ui/kit/controls.h"

#include <QMenu>
#include <QMouseEvent>

namespace rootlens {

FigureTabs::FigureTabs(Playback& played, QMenu* otherFigures) : playback(played), others(otherFigures) {
    withNames(this, "figureTabs", tr("Figure"));
    setDrawBase(false);
    setExpanding(false);
    for (const FigureKind& kind : figureCatalogue())
        if (kind.tab.text != nullptr)
            figures.push_back(kind.id);
    std::ranges::sort(figures, {}, [](PageFigure figure) { return kindOf(figure).tab.place; });
    for (const PageFigure figure : figures)
        setTabToolTip(addTab(QString::fromStdString(rootlens::tr(kindOf(figure).tab.text))),
                      plainToolTip(rootlens::tr(kindOf(figure).tab.help)));
    addTab(tr("More") + " ▾");
    updateFromModel();
    connect(this, &QTabBar::currentChanged, this, &FigureTabs::choose);
    for (const auto signal : {&Playback::runsChanged, &Playback::figureChanged, &Playback::positionChanged})
        connect(&playback, signal, this, &FigureTabs::updateFromModel);
}

void FigureTabs::choose(int tab) {
    if (tab < std::ssize(figures))
        return playback.setFigure(figures[static_cast<std::size_t>(tab)]);
    updateFromModel(); // More becomes the current tab only when one of its figures is chosen.
    others->popup(mapToGlobal(tabRect(tab).bottomLeft()));
}

void FigureTabs::updateFromModel() {
    const QSignalBlocker blocker(this);
    for (int tab = 0; tab < std::ssize(figures); ++tab)
        if (const bool available = playback.canShow(figures[static_cast<std::size_t>(tab)]);
            available != isTabEnabled(tab))
            setTabEnabled(tab, available);
    setCurrentIndex(static_cast<int>(std::ranges::find(figures, playback.figure()) - figures.begin()));
}

void FigureTabs::mousePressEvent(QMouseEvent* event) {
    if (const int tab = tabAt(event->pos()); tab == std::ssize(figures))
        choose(tab);
    else
        QTabBar::mousePressEvent(event);
}

void FigureTabs::wheelEvent(QWheelEvent* event) {
    event->ignore(); // The wheel zooms the plot just below, and should not change the figure by accident.
}

} // namespace rootlens
