#include "ui/run/convergence_view.h"

#include "core/presentation/slides/page_slide.h"
#include "ui/kit/controls.h"

#include <QComboBox>

namespace rootlens {

ConvergenceView::ConvergenceView(Workspace& shown, Appearance& shared)
    : PlottedView(shared, [this](Figure& canvas, const TextMetrics& metrics) { layOut(canvas, metrics); }),
      workspace(shown),
      xAxisChoice(withNames(new QComboBox(this), "against", tr("Horizontal axis of the convergence plot"))) {
    setObjectName("convergence");
    setAccessibleName(tr("Convergence plot"));
    xAxisChoice->addItems(
        {tr("Error against steps"), tr("Error against evaluations"), tr("Error against previous error")});
    xAxisChoice->setFocusPolicy(Qt::TabFocus);
    setFocusPolicy(Qt::TabFocus);
    describe = [this] {
        const Playback& playback = workspace.playback;
        return !workspace.solution.trace() || playback.hidesOutcome()
                   ? ""
                   : describeScene({playback.displaySettings(), playback.comparedRuns(),
                                    PageFigure::Convergence, playback.position()},
                                   false);
    };
    const auto updateFromModel = [this] {
        setDimmed(!workspace.solution.isCurrent());
        xAxisChoice->setCurrentIndex(static_cast<int>(workspace.playback.displaySettings().against));
        refresh();
    };
    updateFromModel();
    connect(xAxisChoice, &QComboBox::activated, this,
            [this](int place) { workspace.playback.setXAxisQuantity(static_cast<XAxisQuantity>(place)); });
    connect(&workspace.playback, &Playback::runsChanged, this, updateFromModel);
    connect(&workspace.playback, &Playback::positionChanged, this, updateFromModel);
}

void ConvergenceView::resizeEvent(QResizeEvent* /*event*/) {
    xAxisChoice->setGeometry(0, 0, xAxisChoice->sizeHint().width() + 8, 24);
}

void ConvergenceView::layOut(Figure& canvas, const TextMetrics& metrics) const {
    const Playback& playback = workspace.playback;
    if (!workspace.solution.trace() || playback.hidesOutcome())
        return;
    const double scale = canvas.height > 260 ? 1 : 0.8;
    canvas.panels.push_back(convergencePanel(
        playback.comparedRuns(), {playback.displaySettings().against, playback.position().step, scale, false},
        {0, 10, canvas.width, canvas.height}, metrics));
}

} // namespace rootlens
