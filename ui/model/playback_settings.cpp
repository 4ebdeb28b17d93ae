// The display settings of Playback: how they are taken from a page, changed, and kept in the page while it is
// edited. Moving through the steps is in playback.cpp.
#include "ui/model/playback.h"
#include "ui/model/preferences.h"

namespace rootlens {
namespace {

/// A page with only the settings that Playback takes from it when the page opens.
Page displayOf(const Page& page) {
    return {.title = "",
            .notes = "",
            .problem = {},
            .view = page.view,
            .openingStep = page.openingStep,
            .figure = page.figure,
            .inFull = page.inFull,
            .against = page.against,
            .byBeat = page.byBeat,
            .openingBeat = page.openingBeat,
            .predicts = page.predicts,
            .showsSliders = page.showsSliders,
            .picked = page.picked,
            .fixedView = page.fixedView,
            .showsDifference = page.showsDifference,
            .chartView = page.chartView};
}

/// Whether the figure sums a run up, as a convergence plot does, and so is of little use until its last step.
bool isSummary(const FigureKind& kind) {
    return kind.pacing == FigureKind::Pacing::BySteps && !kind.hasWorking;
}

std::string_view usualStepsOf(const FigureKind& kind) {
    if (isSummary(kind))
        return "last";
    return kind.opensAtEnd ? "" : usualStepsShown;
}

} // namespace

void Playback::openPage() {
    const Page& page = document.page();
    savedDisplay = displayOf(page);
    // The editor shows what the page itself holds. Otherwise the user's own choice carries over.
    byStage = page.byBeat || (!editing && (pageSetsStages ? Preferences().byStage.get() : byStage));
    predicting = page.predicts || (!editing && predicting && !pageSetsPredict);
    const std::vector<int> steps = stepsToShow();
    const auto first = std::ranges::lower_bound(steps, page.openingStep);
    wanted = {page.openingStep};
    if (presenting && !page.show.empty())
        wanted.step = first != steps.end() ? *first : steps.back();
    if (page.openingBeat > 0)
        wanted.beats = page.openingBeat;
    else if (byStage && presenting && !predicting)
        wanted.beats = 1;
    wantedSheet =
        savesSheet(kindOf(page.figure)) ? static_cast<std::size_t>(std::max(page.openingStep, 1) - 1) : 0;
    chosenView = page.view;
    chosenChartView = page.chartView;
    mapView.reset();
    ownLastStep.reset();
    beforeEnd.reset();
    fixedView = page.fixedView;
    showsDifference = page.showsDifference;
    viewedFormula = page.problem[Field::Formula];
    chosenFigure = page.figure;
    inFull = page.inFull;
    against = page.against;
    picked = page.picked;
    showsSliders = page.showsSliders;
    concealStep();
    onDocumentChanged();
    emit runsChanged();
}

void Playback::onDocumentChanged() {
    const Page& page = document.page();
    if (isEditing() && displayOf(page) != savedDisplay)
        return openPage();
    pageSetsStages = page.byBeat;
    pageSetsPredict = page.predicts;
    if ((page.figure == PageFigure::Text) != (chosenFigure == PageFigure::Text)) {
        chosenFigure = page.figure;
        emit figureChanged();
    }
}

void Playback::setEditing(bool on) {
    editing = on;
    if (on)
        startEditing();
    emit runsChanged();
}

void Playback::startEditing() {
    // A problem that the user has just set up becomes a page as it stands. A saved page is shown as saved.
    if (document.isBareProblem())
        editDisplay([this](Page& page) {
            const int opening = page.openingStep;
            page = pageAsShown();
            page.openingStep = isSummary(kind()) ? maxStepLimit : ownOpeningStep().value_or(opening);
            page.openingBeat = 0;
            if (page.show.empty())
                page.show = usualStepsOf(kind());
        });
    openPage();
}

void Playback::editDisplay(const std::function<void(Page&)>& change, const QString& gesture) {
    document.editPage(
        [&](Page& page) {
            change(page);
            savedDisplay = displayOf(page);
        },
        gesture);
}

template <typename Value>
void Playback::keep(Value Page::*setting, const Value& value, const QString& gesture) {
    if (isEditing())
        editDisplay([&](Page& page) { page.*setting = value; }, gesture);
}

void Playback::keepFigure(PageFigure before) {
    if (!isEditing() || before == chosenFigure)
        return;
    editDisplay([&](Page& page) {
        const FigureKind& chosen = kindOf(chosenFigure);
        page.figure = chosenFigure;
        page.view = chosenView;
        page.chartView = chosenChartView;
        // The steps of one kind of figure may mean nothing for another.
        if (!chosen.hasWorking || chosen.opensAtEnd || !kindOf(before).hasWorking ||
            kindOf(before).opensAtEnd) {
            page.openingStep = isSummary(chosen) ? maxStepLimit : ownOpeningStep().value_or(1);
            page.openingBeat = 0;
            wanted = {page.openingStep};
            page.show = usualStepsOf(chosen);
        }
    });
}

void Playback::openHere() {
    editDisplay([shown = displaySettings()](Page& page) {
        page.openingStep = shown.openingStep;
        page.openingBeat = shown.openingBeat;
        // Exports follow the list of steps, so it must agree.
        page.show = stepsStartingAt(page.show, page.openingStep);
    });
}

Page Playback::displaySettings() const {
    const Page& page = document.page();
    return {.title = "",
            .notes = "",
            .problem = {},
            .view = chosenView,
            .openingStep = savesSheet(kind()) ? static_cast<int>(sheet()) + 1 : figurePosition().step,
            .columns = page.columns,
            .digits = page.digits,
            .figure = figure(),
            .inFull = showsDetails(),
            .followed = page.followed,
            .show = page.show,
            .against = against,
            .byBeat = byStage,
            .openingBeat = figurePosition().beats == PlaybackPosition::wholeStep ? 0 : figurePosition().beats,
            .predicts = predicting,
            .showsSliders = showsSliders,
            .picked = solution.comparedRuns().size() > 1 ? picked : 0,
            .touches = page.touches,
            .searched = page.searched,
            .fixedView = fixedView,
            .showsDifference = showsDifference,
            .chartView = chosenChartView,
            .interval = page.interval,
            .epsilon = page.epsilon,
            .versus = page.versus,
            .caption = page.caption,
            .annotations = page.annotations};
}

Page Playback::pageAsShown() const {
    const Page& saved = document.page();
    if (saved.figure == PageFigure::Text)
        return saved;
    Page page = displaySettings();
    page.title = saved.title;
    page.notes = saved.notes;
    page.problem = saved.problem;
    page.rivals = saved.rivals;
    page.ranges = saved.ranges;
    page.unknown = saved.unknown;
    page.question = saved.question;
    page.vary = saved.vary;
    page.seed = saved.seed;
    page.privateNotes = saved.privateNotes;
    page.revealsLines = saved.revealsLines;
    page.isTitlePage = saved.isTitlePage;
    return page;
}

void Playback::setByStage(bool on) {
    byStage = on;
    keep(&Page::byBeat, on);
    emit figureChanged();
    if (!on)
        goTo(figurePosition().step);
}

void Playback::setView(const View& view) {
    chosenView = drawable(view);
    keep(&Page::view, chosenView, "view");
    emit viewChanged();
}

void Playback::setChartView(const View& view) {
    chosenChartView = drawable(view);
    keep(&Page::chartView, chosenChartView, "view");
    emit viewChanged();
}

void Playback::resetView() {
    chosenView.reset();
    chosenChartView.reset();
    keep(&Page::view, chosenView, "view");
    keep(&Page::chartView, chosenChartView, "view");
    trial = {};
    emit positionChanged();
}

void Playback::setFixedView(bool on) {
    fixedView = on;
    keep(&Page::fixedView, on, "view");
    resetView();
}

void Playback::setShowsDifference(bool on) {
    showsDifference = on;
    keep(&Page::showsDifference, on);
    emit viewChanged();
}

void Playback::setFigure(PageFigure wantedFigure) {
    const PageFigure before = chosenFigure;
    if (chosenFigure != PageFigure::Text)
        chosenFigure = wantedFigure;
    if (before == PageFigure::Map)
        mapView = chosenChartView;
    chosenChartView = chosenFigure == PageFigure::Map ? mapView : std::nullopt;
    if ((before == PageFigure::WholeRun) != showsWholeRun())
        chosenView.reset();
    if (before != chosenFigure) {
        ownLastStep.reset();
        wanted = std::exchange(beforeEnd, std::nullopt)
                     .value_or(kindOf(before).hasOwnSteps() ? PlaybackPosition{1} : wanted);
        if (const std::optional<int> own = ownOpeningStep())
            beforeEnd = std::exchange(wanted, {*own});
    }
    wantedSheet = 0;
    trial = {};
    if (wantedFigure == PageFigure::Fit && wanted.step == 0) // Step 0 is the starting point, and has no fit.
        wanted = {1};
    keepFigure(before);
    emit figureChanged();
    emit positionChanged();
}

void Playback::setInFull(bool on) {
    inFull = on;
    keep(&Page::inFull, on);
    emit figureChanged();
    emit positionChanged();
}

void Playback::setXAxisQuantity(XAxisQuantity wantedAxis) {
    against = wantedAxis;
    chosenChartView.reset();
    keep(&Page::against, against, "view");
    keep(&Page::chartView, chosenChartView, "view");
    emit positionChanged();
}

void Playback::pick(int method) {
    picked = method;
    keep(&Page::picked, method);
    emit runsChanged();
}

void Playback::setShowsSliders(bool on) {
    showsSliders = on;
    keep(&Page::showsSliders, on);
    emit figureChanged();
}

void Playback::setPredicting(bool on) {
    wanted = {std::max(1, figurePosition().step)};
    predicting = on;
    keep(&Page::predicts, on);
    concealStep();
    emit runsChanged();
}

} // namespace rootlens
