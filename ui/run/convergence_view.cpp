#include "ui/run/convergence_view.h"

#include "core/presentation/slides/page_slide.h"
#include "ui/kit/controls.h"

#include <QComboBox>

namespace rootlens {

ConvergenceView::ConvergenceView(Workspace& shown, Appearance& shared)
    : PlottedView(shared, [this](Figure& empty, const TextMetrics& metrics) { layOut(empty, metrics); }),
      workspace(shown),
      choice(named(new QComboBox(this), "against", tr("What the error is plotted against"))) {
    setObjectName("convergence");
    setAccessibleName(tr("Convergence plot"));
    choice->addItems(
        {tr("Error against steps"), tr("Error against evaluations"), tr("Error against the one before")});
    choice->setFocusPolicy(Qt::TabFocus);
    setFocusPolicy(Qt::TabFocus);
    describe = [this] {
        const Playback& playback = workspace.playback;
        return !workspace.solution.trace() || playback.hidesOutcome()
                   ? ""
                   : describeScene({playback.look(), playback.comparedRuns(), PageFigure::Convergence,
                                    playback.position()},
                                   false);
    };
    const auto follow = [this] {
        setDimmed(!workspace.solution.isCurrent());
        choice->setCurrentIndex(static_cast<int>(workspace.playback.look().against));
        refresh();
    };
    follow();
    connect(choice, &QComboBox::activated, this,
            [this](int place) { workspace.playback.setAgainst(static_cast<XAxisQuantity>(place)); });
    connect(&workspace.playback, &Playback::runsChanged, this, follow);
    connect(&workspace.playback, &Playback::positionChanged, this, follow);
}

void ConvergenceView::resizeEvent(QResizeEvent* /*event*/) {
    choice->setGeometry(0, 0, choice->sizeHint().width() + 8, 24);
}

void ConvergenceView::layOut(Figure& empty, const TextMetrics& metrics) const {
    const Playback& playback = workspace.playback;
    if (!workspace.solution.trace() || playback.hidesOutcome())
        return;
    const double scale = empty.height > 260 ? 1 : 0.8;
    empty.panels.push_back(convergencePanel(playback.comparedRuns(),
                                            {playback.look().against, playback.position().step, scale, false},
                                            {0, 10, empty.width, empty.height}, metrics));
}

} // namespace rootlens
