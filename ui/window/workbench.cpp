#include "ui/window/workbench.h"

#include "core/text/markup_output.h"
#include "ui/kit/deferred_painting.h"
#include "ui/kit/screen_reader.h"
#include "ui/lesson/editor/page_editor.h"
#include "ui/lesson/editor/pages_panel.h"
#include "ui/lesson/editor/slide_options.h"
#include "ui/lesson/page_header.h"
#include "ui/lesson/text_page_view.h"
#include "ui/problem/correct_to_button.h"
#include "ui/run/basins_bar.h"
#include "ui/run/figure_tabs.h"
#include "ui/run/predict_bar.h"
#include "ui/run/search_bar.h"
#include "ui/run/theory_bar.h"
#include "ui/run/transport.h"
#include "ui/run/verdict_box.h"
#include "ui/window/slide_layout.h"

#include <QAccessible>
#include <QSplitter>

namespace rootlens {
namespace {

QList<QWidget*> barButtons(Document& document, const Commands& commands, QMenu* compareMenu) {
    QPushButton* compare = makeButton("compareButton", Workbench::tr("Compare"));
    compare->setMenu(compareMenu);
    return {buttonFor(commands.settings, Workbench::tr("Settings")), makeCorrectToButton(document), compare,
            buttonFor(commands.exporting, Workbench::tr("Export…")),
            buttonFor(commands.present, Workbench::tr("Present"))};
}

DeferredPainting* deferredAfterEdits(const Playback& playback, QObject* parent) {
    auto* deferred = new DeferredPainting(parent);
    QObject::connect(&playback, &Playback::runsChanged, deferred, &DeferredPainting::skipNextFrame);
    return deferred;
}

} // namespace

Workbench::Workbench(Workspace& shown, Appearance& shared, const Commands& actions, QMenu* compareMenu,
                     QMenu* otherFigures)
    : secondary(deferredAfterEdits(shown.playback, this)),
      problemBar(new ProblemBar(shown, shared, barButtons(shown.document, actions, compareMenu))),
      parameterBar(new ParameterBar(shown, shared)), plot(new PlotView(shown, shared)),
      table(new RunTable(shown, shared)), splitter(new QSplitter(Qt::Vertical)), workspace(shown),
      appearance(shared), commands(actions), settingsBar(new SettingsBar(shown, shared)),
      strips(new BasinsView(shown, shared, plot->camera)), study(new StudyView(shown, shared)),
      maps(new MapView(shown, shared)), textPage(new TextPageView(shown, shared)),
      words(new WorkingView(shown, shared)), heading(makeSlideHeading(shown, shared)),
      transport(makeTransport(shown.playback, actions)), verdict(new VerdictBox(shown, shared)),
      tabs(new FigureTabs(shown.playback, otherFigures)),
      workingHeader(makeWorkingHeader(shown.playback, shared, actions)),
      callout(new Callout(shown.pointing, shared, this)), announcer(new Announcer(this)) {
    layOut();
    secondary->add(words);
    secondary->add(table->viewport());
    connect(settingsBar, &SettingsBar::summaryChanged, this, [this](const QString& summary) {
        problemBar->setButtonText("settingsButton",
                                  summary.isEmpty() ? tr("Settings") : tr("Settings: %1").arg(summary));
    });
    connect(&workspace.pointing, &Pointing::changed, this, [this] { explained.reset(); });
    for (const QAction* toggle : {commands.settings, commands.strips})
        connect(toggle, &QAction::toggled, this, &Workbench::showWantedPanels);
    connect(&workspace.playback, &Playback::runsChanged, this, [this] {
        if (const auto& error = workspace.solution.error(); error && settingsBar->holds(error->field))
            commands.settings->setChecked(true);
        showWantedPanels();
        fitToSize();
    });
    connect(&workspace.document, &Document::changed, this, [this] {
        if (workspace.playback.isEditing()) { // The title and the caption take their space as they are typed.
            showSideColumn();
            fitHeading();
        }
    });
    for (const NavigableView* view : std::initializer_list<NavigableView*>{plot, study, maps})
        connect(view, &NavigableView::axesWanted, this, &Workbench::axesWanted);
    connect(&workspace.playback, &Playback::figureChanged, this, [this] {
        showWantedPanels();
        fitToSize();
    });
    connect(&workspace.playback, &Playback::positionChanged, this, [this] {
        if (QAccessible::isActive())
            announcer->say(
                wordsCard->isVisible() && workspace.playback.kind().goesByStep()
                    ? QString::fromStdString(words->describe())
                    : QAccessible::queryAccessibleInterface(&mainFigure())->text(QAccessible::Description));
    });
    connect(strips, &BasinsView::failed, this, [this](const QString& cause) {
        notices->post("failure", tr("The basins of attraction could not be drawn. %1").arg(cause));
    });
    const auto reportFigure = [this](const QString& cause) {
        notices->post("failure", tr("The figure could not be computed. %1").arg(cause));
    };
    connect(study, &StudyView::failed, this, reportFigure);
    connect(maps, &MapView::failed, this, reportFigure);
    connect(&workspace.finder, &RootFinder::failed, this, [this](const QString& cause) {
        notices->post("failure",
                      tr("The search for roots and their proofs could not be completed. %1").arg(cause));
    });
    connect(&workspace.solution, &Solution::adviceFailed, this, [this](const QString& cause) {
        notices->post("failure", tr("A suggestion for this run could not be computed. %1").arg(cause));
    });
    arrange();
}

void Workbench::layOut() {
    inputs = wrapLayout(columnOf(
        {{notices},
         {pageHeader = wrapLayout(columnOf({{new PageHeader(workspace.document, appearance, commands)}}))},
         {problemBar}}));
    sliders = wrapLayout(columnOf({{parameterBar}, {settingsBar}}));
    sliders->layout()->setSpacing(4);
    inputs->layout()->setSpacing(4);
    figureChoices = wrapLayout(columnOf({{tabs}, {basinsBar = new BasinsBar(workspace)}}));
    figureControls = wrapLayout(columnOf({{theoryBar = new TheoryBar(workspace, appearance)},
                                          {searchBar = new SearchBar(workspace, appearance, commands)},
                                          {transport}}));
    plotCard =
        new Card(columnOf({{figureChoices},
                           {plot, 1},
                           {study, 1},
                           {maps, 1},
                           {textPage, 1},
                           {strips},
                           {predictBar = wrapLayout(columnOf({{new PredictBar(workspace, appearance)}}))},
                           {figureControls}}));
    wordsCard = new Card(columnOf({{workingHeader}, {words, 1}, {verdict}}));
    wordsCard->layout()->setSpacing(2);
    splitter->addWidget(plotCard);
    splitter->addWidget(tableCard = new Card(columnOf({{table}})));
    splitter->setCollapsible(0, false);
    splitter->setHandleWidth(panelGap);
    splitter->setSizes({7650, 2350});
    // The size hints are ignored, so that the two columns keep their shares whatever they hold.
    for (QWidget* column : std::initializer_list<QWidget*>{splitter, wordsCard})
        column->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    columns = rowOf({{splitter}, {wordsCard}});
    slide = withNames(wrapLayout(columnOf({{heading}, {wrapLayout(columns), 1}})), "slide", {});
    slide->layout()->setSpacing(0);
    slide->setBackgroundRole(QPalette::Base);
    slide->installEventFilter(this);
    stage = columnOf({{wrapLayout(slideLayout = new SlideLayout(slide)), 1}});
    editorSplitter = new QSplitter;
    editorSplitter->setChildrenCollapsible(false);
    editorSplitter->setHandleWidth(panelGap);
    editorSplitter->addWidget(wrapLayout(stage));
    QBoxLayout* centre = columnOf({{inputs}, {sliders}, {editorSplitter, 1}});
    centre->setSpacing(4);
    setLayout(rowOf({{wrapLayout(centre), 1}}));
    layout()->setSpacing(panelGap);
    setAutoFillBackground(true);
}

FigureView& Workbench::mainFigure() const {
    return workspace.playback.figure() == PageFigure::Text ? *textPage : navigableFigure();
}

NavigableView& Workbench::navigableFigure() const {
    if (workspace.playback.kind().hasOwnSteps())
        return *maps;
    return workspace.playback.kind().study ? static_cast<NavigableView&>(*study) : *plot;
}

void Workbench::explainNext(int direction) {
    if (workspace.playback.kind().hasOwnWords)
        return announcer->say(QString::fromStdString(plainText(study->pointAtNextTopic(direction))));
    Pointing& pointing = workspace.pointing;
    const std::size_t run = pointing.workedRun().value_or(0);
    const auto symbols = static_cast<int>(pointing.quantitiesOf(run).size());
    const int count = symbols + (table->isVisible() ? table->steps.columnCount() : 0);
    if (count == 0)
        return;
    const int place = (explained.value_or(direction > 0 ? -1 : 0) + direction + count) % count;
    if (place < symbols) {
        const std::size_t index =
            words->readingOrder(static_cast<std::size_t>(symbols)).at(static_cast<std::size_t>(place));
        const QRect inWorking = pointing.workedRun() ? words->reveal(index) : QRect();
        pointing.pointAtQuantity(run, index, inWorking.isNull() ? plot->toGlobal({60, 0, 1, 20}) : inWorking);
    } else {
        table->scrollTo(table->steps.index(table->rowAt(0), place - symbols));
        table->pointAt(-1, place - symbols);
    }
    explained = place;
    const QString column = place < symbols
                               ? QString()
                               : table->steps.headerData(place - symbols, Qt::Horizontal).toString() + ": ";
    announcer->say(column +
                   QString::fromStdString(plainText(pointing.current().value_or(Pointed{}).meaning)));
}

void Workbench::createEditor() {
    dynamic_cast<QBoxLayout&>(*layout()).insertWidget(
        0, pages = new PagesPanel(workspace.document, appearance, commands.addPage));
    editorSplitter->addWidget(pageEditor = new PageEditor(workspace.document, appearance, commands));
    editorSplitter->setSizes({6400, 3600});
    stage->addWidget(slideOptions = new SlideOptions(workspace, commands));
}

void Workbench::focusPageTitle() {
    if (pageEditor != nullptr)
        pageEditor->focusTitle();
}

void Workbench::showWantedPanels() {
    const Playback& playback = workspace.playback;
    const PageFigure figure = playback.figure();
    const FigureKind& kind = playback.kind();
    const bool isText = figure == PageFigure::Text;
    const bool presenting = playback.isPresenting();
    const bool isSlide = playback.showsSlide();
    settingsBar->setExpanded(commands.settings->isChecked() && !presenting);
    strips->setVisible(commands.strips->isChecked() && !isComplex(workspace.document.page().problem) &&
                       !isSlide && !playback.isPredicting() &&
                       (figure == PageFigure::Steps || figure == PageFigure::WholeRun));
    const bool hadFocus = plot->hasFocus() || study->hasFocus() || maps->hasFocus() || textPage->hasFocus() ||
                          (isText && problemBar->isAncestorOf(focusWidget()));
    for (FigureView* view : std::initializer_list<FigureView*>{plot, study, maps, textPage})
        view->setVisible(view == &mainFigure());
    if (hadFocus)
        mainFigure().setFocus();
    problemBar->setVisible(!isText);
    predictBar->setVisible(!isText && playback.isPredicting() && !playback.isEditing());
    heading->setVisible(isSlide && !isText);
    const bool showsNoRun =
        kind.pacing == FigureKind::Pacing::OwnSheets || kind.hasOwnWords || kind.hasOwnSteps();
    basinsBar->setVisible(!presenting && kind.tab.within.value_or(figure) == PageFigure::Starts);
    theoryBar->setVisible(kind.hasOwnWords && !presenting);
    searchBar->setVisible(figure == PageFigure::Roots && !presenting &&
                          !isComplex(workspace.document.page().problem));
    transport->setVisible(!presenting && (!showsNoRun || kind.hasOwnSteps()));
    sliders->setVisible(!isText && (!presenting || playback.displaySettings().showsSliders));
    tabs->setVisible(!presenting && !isText);
    figureChoices->setVisible(!presenting && !isText);
    figureControls->setVisible(!theoryBar->isHidden() || !searchBar->isHidden() || !transport->isHidden());
    tableCard->setVisible(!isSlide && !kind.needsRoom && !showsNoRun && !kind.isText);
    if (!isSlide)
        wordsCard->setVisible(!showsNoRun);
    showSideColumn();
}

void Workbench::showSideColumn() {
    const Playback& playback = workspace.playback;
    int share = playback.showsDetails() ? 42 : 36;
    if (playback.showsSlide()) {
        const Page look = playback.displaySettings();
        share = qRound(100 * sideColumnShare(look, look.figure, presentsWorking(look, look.figure)));
        wordsCard->setVisible(share > 0);
    }
    columns->setStretch(0, 100 - share);
    columns->setStretch(1, share);
    wordsCard->setMaximumWidth(playback.showsSlide() || playback.showsDetails() ? QWIDGETSIZE_MAX : 620);
}

void Workbench::arrange() {
    const bool presenting = workspace.playback.isPresenting();
    const bool editing = workspace.playback.isEditing();
    const bool isSlide = presenting || editing;
    if (editing && pages == nullptr)
        createEditor();
    if (pages != nullptr)
        for (QWidget* part : std::initializer_list<QWidget*>{pages, pageEditor, slideOptions})
            part->setVisible(editing);
    // In the editor, the controls stand outside the slide.
    if (QBoxLayout* home = editing ? stage : dynamic_cast<QBoxLayout*>(plotCard->layout());
        home->indexOf(figureChoices) < 0) {
        home->insertWidget(0, figureChoices);
        home->insertWidget(editing ? 2 : -1, figureControls);
    }
    // In a presentation, the sliders stand under the figure.
    if (QBoxLayout* home = presenting ? stage : dynamic_cast<QBoxLayout*>(inputs->parentWidget()->layout());
        home->indexOf(sliders) < 0)
        home->insertWidget(presenting ? -1 : 1, sliders);
    inputs->setVisible(!presenting);
    for (QWidget* chrome : {pageHeader, verdict, workingHeader})
        chrome->setVisible(!isSlide);
    plotCard->setBorderless(isSlide);
    wordsCard->setBorderless(isSlide);
    splitter->setMinimumWidth(isSlide ? 1 : 460);
    wordsCard->setMinimumWidth(isSlide ? 1 : 290);
    columns->setSpacing(isSlide ? 0 : panelGap);
    slide->setAutoFillBackground(isSlide);
    slideLayout->setKeepsShape(editing);
    plot->showsHints = !isSlide;
    plot->refresh();
    setBackgroundRole(presenting ? QPalette::Base : QPalette::Window);
    layout()->setContentsMargins(presenting ? QMargins() : QMargins(panelGap, 4, panelGap, panelGap));
    showWantedPanels();
    fitToSize();
}

bool Workbench::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        fitToSize();
    return false;
}

void Workbench::fitToSize() {
    // The figures of a slide are laid out at one size, and then scaled to the screen or to the editor.
    const Playback& playback = workspace.playback;
    const QSizeF size = playback.isPresenting() ? this->size() : slide->size();
    const double scale = std::sqrt(size.width() * size.height() / (slideWidth * slideHeight));
    const double zoom = playback.showsSlide() ? std::max(scale, 0.2) : 1;
    for (FigureView* view : std::initializer_list<FigureView*>{plot, study, maps, words, heading})
        if (view->zoomFactor() != zoom)
            view->setZoom(zoom);
    const bool hasMargins = playback.showsSlide() && playback.figure() != PageFigure::Text;
    columns->setContentsMargins(hasMargins ? QMargins(8, 0, 8, 8) * zoom : QMargins());
    if (callout->zoomFactor() != std::max(zoom, 1.0))
        callout->setZoom(std::max(zoom, 1.0));
    parameterBar->setEnlargement(playback.isPresenting() ? std::optional(zoom) : std::nullopt);
    fitHeading();
}

void Workbench::fitHeading() {
    if (!workspace.playback.showsSlide())
        return;
    heading->resize(slide->width(), heading->height());
    heading->refresh();
    const Figure& figure = heading->figure();
    double bottom = 40;
    for (const Panel& panel : figure.panels)
        for (const Label& label : panel.labels)
            bottom = std::max(bottom, label.box.bottom);
    heading->setFixedHeight(qRound((bottom + 6) * heading->zoomFactor()));
}

} // namespace rootlens
