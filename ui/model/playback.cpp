#include "ui/model/playback.h"

#include "core/presentation/figures/difference_plot.h"
#include "core/presentation/figures/slide.h"
#include "core/solving/explanations/horner.h"

namespace rootlens {

Playback::Playback(Document& played, const Solution& solved) : document(played), solution(solved) {
    connect(&document, &Document::pageTurned, this, &Playback::openPage);
    connect(&solution, &Solution::changed, this, &Playback::onSolutionChanged);
    connect(&document, &Document::changed, this, &Playback::onDocumentChanged);
    connect(&document, &Document::opened, this, [this] {
        if (isEditing())
            startEditing();
    });
    connect(&playTimer, &QTimer::timeout, this, [this] {
        if (!next() || figurePosition() == PlaybackPosition{lastStep()} || figurePosition().concealed)
            setPlaying(false);
    });
    playTimer.setInterval(1500);
    openPage();
}

std::vector<ComparedRun> Playback::comparedRuns() const {
    const std::vector<ComparedRun>& all = solution.comparedRuns();
    return predicting && !all.empty() ? std::vector{all.front()} : all;
}

int Playback::lastStep() const {
    if (const FigureKind& chosen = kindOf(chosenFigure); chosen.study && chosen.hasOwnSteps() && !predicting)
        return ownLastStep.value_or(chosen.study->lastStep({}));
    return predicting && solution.trace() ? solution.trace()->stepCount()
                                          : longestRun(solution.comparedRuns());
}

void Playback::setOwnLastStep(int step) {
    if (std::exchange(ownLastStep, step) != step)
        emit positionChanged();
}

std::optional<int> Playback::ownOpeningStep() const {
    if (const FigureKind& chosen = kindOf(chosenFigure); chosen.hasOwnSteps())
        return chosen.opensAtEnd ? maxStepLimit : 0;
    // A lecturer builds the whole run up step by step. Anyone else expects to see all of it.
    return showsWholeRun() && !presenting ? std::optional(maxStepLimit) : std::nullopt;
}

PlaybackPosition Playback::position() const {
    PlaybackPosition inRuns = figurePosition();
    inRuns.step = std::min(inRuns.step, longestRun(solution.comparedRuns()));
    return inRuns;
}

PlaybackPosition Playback::figurePosition() const {
    const int step = std::min({wanted.step, lastStep(), revealedStep() + 1});
    return {step, step == wanted.step ? wanted.beats : PlaybackPosition::wholeStep, step > revealedStep()};
}

/// The steps to show, assuming a run of the greatest possible length, since it may not have been solved yet.
std::vector<int> Playback::stepsToShow() const {
    return stepsShown(presenting ? document.page().show : "", maxStepLimit)
        .value_or(std::vector{maxStepLimit});
}

void Playback::setPresenting(bool on) {
    presenting = on;
    if (editing) // A presentation starts from the saved page, and leaves no trace in the editor.
        openPage();
    emit runsChanged();
}

void Playback::setSheetCount(std::size_t count) {
    if (std::exchange(sheets, count) != count)
        emit sheetCountChanged();
}

void Playback::onSolutionChanged() {
    if (solution.isCurrent()) {
        // A view or a step that was chosen for one function means nothing for another.
        if (const std::string& formula = document.page().problem[Field::Formula];
            std::exchange(viewedFormula, formula) != formula) {
            chosenView = document.page().view;
            chosenChartView =
                chosenFigure == document.page().figure ? document.page().chartView : std::nullopt;
            mapView.reset();
            const std::optional<int> own = showsWholeRun() ? maxStepLimit : ownOpeningStep();
            beforeEnd = own ? std::optional(PlaybackPosition{1}) : std::nullopt;
            wanted = {own.value_or(1), byStage && !own ? 1 : PlaybackPosition::wholeStep};
        }
        concealStep();
    }
    emit runsChanged();
}

void Playback::concealStep() {
    revealed = std::max(0, std::min(wanted.step, lastStep()) - 1);
    lastGuess.reset();
    trial = {};
}

void Playback::moveTo(PlaybackPosition position) {
    const bool whole = solution.trace() == nullptr || kind().hasOwnSteps() ||
                       position.beats >= stageCount(solution.comparedRuns(), position.step);
    trial = position.step == wanted.step ? trial : FitTrial{};
    if (position.step != wanted.step && kind().hasWorking)
        chosenChartView.reset(); // Such a chart has other axes at each step.
    if (!kind().hasOwnSteps())
        beforeEnd.reset();
    wanted = {position.step, whole ? PlaybackPosition::wholeStep : position.beats};
    document.endGesture();
    emit positionChanged();
}

void Playback::goTo(int step) {
    moveTo({std::clamp(step, 0, std::min(lastStep(), revealedStep() + 1))});
}

std::optional<PlaybackPosition> Playback::nextPosition() const {
    const PlaybackPosition now = figurePosition();
    if (hasSheets())
        return sheet() + 1 < sheets ? std::optional(now) : std::nullopt;
    if (presenting && (solution.error() || !kind().goesByStep()))
        return std::nullopt;
    if (now.concealed)
        return PlaybackPosition{now.step};
    const bool hasStages = byStage && kind().hasWorking;
    if (solution.trace() && kind().hasWorking && now.beats < stageCount(solution.comparedRuns(), now.step))
        return PlaybackPosition{now.step, hasStages ? now.beats + 1 : PlaybackPosition::wholeStep};
    const std::vector<int> steps = stepsToShow();
    const auto later = std::ranges::upper_bound(steps, now.step);
    if (now.step >= lastStep() || later == steps.end())
        return std::nullopt;
    return PlaybackPosition{std::min(*later, lastStep()),
                            hasStages && !predicting ? 1 : PlaybackPosition::wholeStep};
}

bool Playback::next() {
    if (const auto coming = nextPosition()) {
        wantedSheet = hasSheets() ? sheet() + 1 : 0;
        revealed = std::max(revealed, figurePosition().concealed ? coming->step : coming->step - 1);
        moveTo(*coming);
    } else if (presenting && document.pageIndex() + 1 < document.pageCount()) {
        document.turnTo(document.pageIndex() + 1);
    } else {
        return false;
    }
    return true;
}

void Playback::previous() {
    const PlaybackPosition now = figurePosition();
    const int stages = solution.trace() && kind().hasWorking
                           ? std::min(now.beats, stageCount(solution.comparedRuns(), now.step))
                           : 0;
    const std::vector<int> steps = stepsToShow();
    const auto current = std::ranges::lower_bound(steps, now.step);
    const bool isFirst =
        document.page().show.empty()
            ? now.step <= std::min(kind().hasOwnSteps() && kind().opensAtEnd ? lastStep() : 1,
                                   document.page().openingStep)
            : current == steps.begin();
    if (hasSheets() && sheet() > 0) {
        wantedSheet = sheet() - 1;
        emit positionChanged();
    } else if (byStage && stages > 1 && !predicting && kind().hasWorking) {
        moveTo({now.step, stages - 1});
    } else if (presenting && document.pageIndex() > 0 &&
               (isFirst || solution.error() || !kind().goesByStep())) {
        document.turnTo(document.pageIndex() - 1);
        wanted = {stepsToShow().back()};
        wantedSheet = std::numeric_limits<std::size_t>::max();
        emit positionChanged();
    } else {
        goTo(current == steps.begin() ? now.step - 1 : *std::prev(current));
    }
}

void Playback::goToLastSheet() {
    wantedSheet = std::numeric_limits<std::size_t>::max();
    emit positionChanged();
}

void Playback::setPlaying(bool on) {
    if (on && figurePosition() == PlaybackPosition{lastStep()})
        goTo(0);
    if (on && next() && figurePosition() != PlaybackPosition{lastStep()})
        playTimer.start();
    else
        playTimer.stop();
    emit playingChanged();
}

bool Playback::canShowDifference() const {
    return comparedRuns().size() == 1 &&
           hasModelCurve(shownStages(*solution.trace(), {.step = position().step}));
}

bool Playback::hasDetailedWorking() const {
    const TracePointer trace = solution.trace();
    return canShow(PageFigure::Fit) ||
           (trace && (trace->task.settings.arithmetic().value_or(Precision{}).isShort() ||
                      hasHornerTable(trace->task)));
}

bool Playback::canShow(PageFigure wantedFigure) const {
    const FigureKind& wantedKind = kindOf(wantedFigure);
    if (wantedKind.isAvailable != nullptr && !(solution.trace() && wantedKind.suits(*solution.trace())))
        return false;
    if (wantedFigure == PageFigure::WholeRun) // The whole run is shown only after the last prediction.
        return !hidesOutcome();
    return !predicting || wantedKind.allowsPredicting || wantedFigure == PageFigure::Text;
}

PageFigure Playback::figure() const {
    return canShow(chosenFigure) ? chosenFigure : PageFigure::Steps;
}

std::optional<PowerFit> Playback::shownFit() const {
    return figure() == PageFigure::Fit ? fitOnShow(*solution.trace(), position()) : std::nullopt;
}

std::optional<FitTrial> Playback::fitTrial() const {
    return shownFit() ? std::optional(trial) : std::nullopt;
}

void Playback::tryFit(const FitTrial& wantedTrial) {
    trial = wantedTrial;
    emit viewChanged();
}

void Playback::predict(Complex guessed, GuessKind kind) {
    const PlaybackPosition now = figurePosition();
    if (!now.concealed || !solution.isCurrent())
        return;
    const Trace& trace = *solution.trace();
    lastGuess = Guess{now.step, guessed.re,
                      trace.complex ? assessComplexGuess(trace, now.step, guessed)
                                    : assessGuess(trace, now.step, guessed.re, kind),
                      guessed.im};
    next();
}

std::optional<Guess> Playback::guess() const {
    return lastGuess && lastGuess->step == figurePosition().step ? lastGuess : std::nullopt;
}

} // namespace rootlens
