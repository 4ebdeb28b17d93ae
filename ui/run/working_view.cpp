#include "ui/run/working_view.h"

#include "core/presentation/figures/slide.h"
#include "ui/kit/controls.h"

#include <QComboBox>

namespace rootlens {

WorkingView::WorkingView(Workspace& shown, Appearance& shared)
    : FigureView(shared, [this](Figure& canvas, const TextMetrics& metrics) { layOut(canvas, metrics); }),
      workspace(shown) {
    setObjectName("words");
    setAccessibleName(tr("Working for the current step"));
    setFocusPolicy(Qt::TabFocus);
    setMinimumHeight(120);
    describe = [this] { return spokenText(); };
    connect(&workspace.playback, &Playback::runsChanged, this, &WorkingView::updateFromModel);
    connect(&workspace.playback, &Playback::positionChanged, this, &WorkingView::updateFromModel);
    updateFromModel();
}

void WorkingView::layOut(Figure& canvas, const TextMetrics& metrics) const {
    const Playback& playback = workspace.playback;
    if (!workspace.solution.trace())
        return;
    // While presenting, the text stays large and includes the verdict, because the verdict box is hidden.
    const bool presenting = playback.isPresenting();
    WorkedStyle style = workedStyleOf(
        playback.displaySettings(), {.plot = {.suspense = presenting}, .smallestType = presenting ? 1.0 : 0});
    style.largestType = std::clamp(std::floor(canvas.width / 21) / 20, 0.85, 1.3) + (presenting ? 0.15 : 0);
    style.verdict = presenting || style.picked.value_or(0) > 0;
    canvas.panels.push_back(wordsPanel(playback.comparedRuns(), playback.position(), style,
                                       {10, 8, canvas.width - 6, canvas.height - 2}, metrics));
}

std::string WorkingView::spokenText() const {
    const std::vector<ComparedRun> comparedRuns = workspace.playback.comparedRuns();
    const PlaybackPosition position = workspace.playback.position();
    if (const TracePointer picked = pickedRun(workspace.playback.displaySettings(), comparedRuns))
        return spokenStep(*picked, position.step > picked->stepCount() ? PlaybackPosition{picked->stepCount()}
                                                                       : position);
    return comparedRuns.empty() ? "" : spokenWords(comparedRuns, position);
}

void WorkingView::updateFromModel() {
    setDimmed(!workspace.solution.isCurrent());
    refresh();
}

QComboBox* makeMethodPicker(Playback& playback) {
    auto* box = withNames(new QComboBox, "pick", WorkingView::tr("Method whose working is shown"));
    box->setFocusPolicy(Qt::TabFocus);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const auto updateFromModel = [&playback, box] {
        QStringList names{WorkingView::tr("All methods side by side")};
        for (const ComparedRun& compared : playback.comparedRuns())
            names.push_back(QString::fromStdString(compared.title));
        if (box->property("names") != names) {
            box->setProperty("names", names);
            box->clear();
            box->addItems(names);
        }
        box->setCurrentIndex(
            playback.displaySettings().picked < names.size() ? playback.displaySettings().picked : 0);
        if (const bool wanted = names.size() > 2 && !playback.isPresenting();
            !wanted || box->parentWidget() != nullptr)
            box->setVisible(wanted);
    };
    updateFromModel();
    QObject::connect(&playback, &Playback::runsChanged, box, updateFromModel);
    QObject::connect(box, &QComboBox::activated, &playback, &Playback::pick);
    return box;
}

} // namespace rootlens
