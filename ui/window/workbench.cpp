#include "ui/window/workbench.h"

#include "ui/kit/screen_reader.h"
#include "ui/lesson/notes_view.h"
#include "ui/lesson/page_header.h"
#include "ui/run/predict_bar.h"
#include "ui/run/transport.h"
#include "ui/run/verdict_box.h"

#include <QAccessible>
#include <QComboBox>
#include <QSplitter>

namespace rootlens {
namespace {

QList<QWidget*> barButtons(const Commands& commands, QMenu* compareMenu) {
    QPushButton* compare = makeButton("compareButton", Workbench::tr("Compare"));
    compare->setMenu(compareMenu);
    return {buttonFor(commands.settings, Workbench::tr("Settings")), compare,
            buttonFor(commands.exporting, Workbench::tr("Export…")),
            buttonFor(commands.present, Workbench::tr("Present"))};
}

QBoxLayout* sideBySide(QWidget* wide, QWidget* narrow) {
    // The cards' size hints are ignored, so that the columns of the two rows line up.
    for (QWidget* card : {wide, narrow})
        card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    wide->setMinimumWidth(480);
    narrow->setMinimumWidth(290);
    QBoxLayout* row = rowOf({{wide, 66}, {narrow, 34}});
    row->setSpacing(panelGap);
    return row;
}

} // namespace

Workbench::Workbench(Workspace& shown, Appearance& appearance, const Commands& actions, QMenu* compareMenu)
    : problemBar(new ProblemBar(shown, appearance, barButtons(actions, compareMenu))),
      parameterBar(new ParameterBar(shown, appearance)), plot(new PlotView(shown, appearance)),
      table(new RunTable(shown, appearance)), convergence(new ConvergenceView(shown, appearance)),
      splitter(new QSplitter(Qt::Vertical)), workspace(shown), commands(actions),
      settingsBar(new SettingsBar(shown, appearance)),
      strips(new BasinsView(shown, appearance, plot->camera)), study(new StudyView(shown, appearance)),
      textPage(makeTextPageView(shown, appearance)), words(new WorkingView(shown, appearance)),
      heading(makeSlideHeading(shown, appearance)), transport(makeTransport(shown.playback, actions)),
      verdict(new VerdictBox(shown, appearance)) {
    layOut(appearance);
    for (const QAction* toggle : {commands.settings, commands.strips, commands.pages})
        connect(toggle, &QAction::toggled, this, &Workbench::showWantedPanels);
    connect(&workspace.playback, &Playback::runsChanged, this, [this] {
        if (const auto& error = workspace.solution.error(); error && settingsBar->holds(error->field))
            commands.settings->setChecked(true);
        showWantedPanels();
        fitHeading();
    });
    connect(&workspace.playback, &Playback::figureChanged, this, &Workbench::showWantedPanels);
    connect(&workspace.playback, &Playback::positionChanged, this, [this, announcer = new Announcer(this)] {
        if (QAccessible::isActive())
            announcer->say(
                wordsCard->isVisible() && workspace.playback.kind().goesByStep()
                    ? QString::fromStdString(words->describe())
                    : QAccessible::queryAccessibleInterface(&mainFigure())->text(QAccessible::Description));
    });
    connect(strips, &BasinsView::failed, this, [this](const QString& cause) {
        notices->post("failure", tr("The basins of attraction could not be drawn. %1").arg(cause));
    });
    connect(study, &StudyView::failed, this, [this](const QString& cause) {
        notices->post("failure", tr("The figure could not be computed. %1").arg(cause));
    });
    connect(&workspace.finder, &RootFinder::failed, this, [this](const QString& cause) {
        notices->post("failure",
                      tr("The search for roots and their proofs could not be completed. %1").arg(cause));
    });
    connect(&workspace.solution, &Solution::adviceFailed, this, [this](const QString& cause) {
        notices->post("failure", tr("A suggestion for this run could not be computed. %1").arg(cause));
    });
    setPresenting(false);
}

void Workbench::layOut(Appearance& appearance) {
    inputs = wrapLayout(
        columnOf({{notices}, {new PageHeader(workspace.document, appearance, commands)}, {problemBar}}));
    sliders = wrapLayout(columnOf({{parameterBar}, {settingsBar}}));
    sliders->layout()->setSpacing(4);
    inputs->layout()->setSpacing(4);
    plotCard =
        new Card(columnOf({{plot, 1},
                           {study, 1},
                           {textPage, 1},
                           {strips},
                           {predictBar = wrapLayout(columnOf({{new PredictBar(workspace, appearance)}}))},
                           {transport}}));
    QComboBox* picker = makeMethodPicker(workspace.playback);
    wordsCard = new Card(columnOf({{picker}, {words, 1}, {verdict}}));
    convergenceCard = new Card(columnOf({{convergence}}));
    lowerRow = wrapLayout(sideBySide(new Card(columnOf({{table}})), convergenceCard));
    upperRow = sideBySide(plotCard, wordsCard);
    splitter->addWidget(wrapLayout(upperRow));
    splitter->addWidget(lowerRow);
    splitter->setCollapsible(0, false);
    splitter->setHandleWidth(panelGap);
    splitter->setSizes({7500, 2500});
    body = rowOf({{splitter, 1}});
    body->setSpacing(panelGap);
    setLayout(columnOf({{heading}, {inputs}, {sliders}, {wrapLayout(body), 1}}));
    layout()->setSpacing(4);
    setAutoFillBackground(true);
}

FigureView& Workbench::mainFigure() const {
    const PageFigure figure = workspace.playback.figure();
    if (figure == PageFigure::Text)
        return *textPage;
    return kindOf(figure).study ? static_cast<FigureView&>(*study) : *plot;
}

PagesPanel& Workbench::pagesPanel() {
    if (pages == nullptr)
        body->insertWidget(0, pages = new PagesPanel(workspace));
    return *pages;
}

void Workbench::showWantedPanels() {
    const Playback& playback = workspace.playback;
    const PageFigure figure = playback.figure();
    const FigureKind& kind = playback.kind();
    const bool isText = figure == PageFigure::Text;
    settingsBar->setExpanded(commands.settings->isChecked() && !presenting);
    strips->setVisible(commands.strips->isChecked() && !presenting && !playback.isPredicting() &&
                       (figure == PageFigure::Steps || figure == PageFigure::WholeRun));
    const bool hadFocus = plot->hasFocus() || study->hasFocus() || textPage->hasFocus() ||
                          (isText && problemBar->isAncestorOf(focusWidget()));
    for (FigureView* view : std::initializer_list<FigureView*>{plot, study, textPage})
        view->setVisible(view == &mainFigure());
    if (hadFocus)
        mainFigure().setFocus();
    for (QWidget* part : std::initializer_list<QWidget*>{problemBar, predictBar})
        part->setVisible(!isText);
    heading->setVisible(presenting && !isText);
    const bool showsNoRun = kind.pacing == FigureKind::Pacing::OwnSheets;
    transport->setVisible(!presenting && !showsNoRun);
    sliders->setVisible(!isText && (!presenting || playback.displaySettings().showsSliders));
    wordsCard->setVisible(!showsNoRun && (!presenting || kind.hasWorking));
    // The detailed working needs both the height of the lower row and more width.
    lowerRow->setVisible(!presenting && !kind.needsRoom && !showsNoRun && !playback.showsDetails());
    int wordsShare = presenting ? 40 : 34;
    if (playback.showsDetails())
        wordsShare = kind.needsRoom ? 44 : 50;
    upperRow->setStretch(0, 100 - wordsShare);
    upperRow->setStretch(1, wordsShare);
    for (Card* card : {wordsCard, convergenceCard})
        card->setMaximumWidth(presenting || playback.showsDetails() ? QWIDGETSIZE_MAX : 600);
    if (const bool wanted = commands.pages->isChecked() && !presenting; wanted || pages != nullptr)
        pagesPanel().setVisible(wanted);
}

void Workbench::setPresenting(bool on) {
    presenting = on;
    for (QWidget* chrome : {inputs, verdict})
        chrome->setVisible(!on);
    plotCard->setBorderless(on);
    wordsCard->setBorderless(on);

    plot->showsHints = !on;
    plot->refresh();
    setBackgroundRole(on ? QPalette::Base : QPalette::Window);
    layout()->setContentsMargins(panelGap, 4, panelGap, panelGap);
    showWantedPanels();
    fitToSize();
}

void Workbench::resizeEvent(QResizeEvent* /*event*/) {
    fitToSize();
}

void Workbench::fitToSize() {
    // While presenting, the figures are laid out for a small slide and then enlarged.
    const double zoom =
        presenting ? std::max(1.0, std::round(std::sqrt(width() * 1.0 * height()) / 40) / 20) : 1;
    for (FigureView* view : std::initializer_list<FigureView*>{plot, study, textPage, words, heading})
        view->setZoom(zoom);
    fitHeading();
}

void Workbench::fitHeading() {
    if (!presenting)
        return;
    layout()->activate();
    heading->refresh();
    const Figure& figure = heading->figure();
    double bottom = 46;
    for (const Panel& panel : figure.panels)
        for (const Label& label : panel.labels)
            bottom = std::max(bottom, label.box.bottom);
    heading->setFixedHeight(qRound((bottom + 8) * heading->width() / figure.width));
}

} // namespace rootlens
