#include "ui/window/main_window.h"

#include "core/text/markup_output.h"
#include "core/text/strings.h"
#include "ui/dialogs/axes_dialog.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/dialogs/paper_page.h"
#include "ui/export/clipboard.h"
#include "ui/export/raster.h"
#include "ui/export/svg.h"
#include "ui/model/examples.h"
#include "ui/model/language.h"
#include "ui/model/preferences.h"
#include "ui/problem/compare_menu.h"
#include "ui/tabulation/tabulation_page.h"
#include "ui/window/annotation_overlay.h"
#include "ui/window/lecturer_view.h"
#include "ui/window/workbench.h"

#include <QAccessible>
#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>

#include <utility>

namespace rootlens {

MainWindow::MainWindow(Lesson lesson, FileOrigin file)
    : workspace(std::move(lesson), std::move(file)), files(workspace.document, *this),
      stack(new QStackedWidget), annotations(new AnnotationOverlay(stack)) {
    appearance.choose(rememberedTheme());
    buildPanels();
    setCentralWidget(stack);
    setAcceptDrops(true);
    // Panels ask for too much room while they are being rearranged, and Qt would enlarge the window for good.
    // So the window grows only to what they still need once they have settled.
    layout()->setSizeConstraint(QLayout::SetNoConstraint);
    layoutSettled.setSingleShot(true);
    layoutSettled.setInterval(150);
    connect(&layoutSettled, &QTimer::timeout, this, [this] { setMinimumSize(minimumSizeHint()); });
    layoutSettled.start();
    // Reading an image loads every image plug-in, which can wait until the first step has been painted.
    QTimer::singleShot(200, this, [this] { setWindowIcon(QPixmap(":/rootlens.png")); });

    const Preferences preferences;
    if (!restoreGeometry(preferences.geometry.get())) {
        constexpr QSize preferredSize(1440, 900);
        resize(
            preferredSize.boundedTo(screen()->availableSize() - QSize(16, 48))); // The frame needs room too.
        // Wayland does not report how much of a small screen the desktop's panels occupy.
        if (size() != preferredSize && isOnWayland())
            setWindowState(Qt::WindowMaximized);
    }
    workbench->splitter->restoreState(preferences.splitter.get());
    connect(&workspace.document, &Document::changed, this, [this] {
        if (workspace.playback.isEditing())
            workspace.document.beginAuthoring();
    });
    connect(&workspace.document, &Document::changed, this, &MainWindow::updateTitleAndActions);
    connect(&workspace.document, &Document::savedStateChanged, this, &MainWindow::updateTitleAndActions);
    connect(&workspace.document, &Document::pageTurned, this, &MainWindow::showWorkbench);
    connect(&workspace.document, &Document::opened, this, &MainWindow::placeFocus);
    placeFocus();
}

void MainWindow::buildPanels() {
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addStepMenu();
    auto* compareMenu = new CompareMenu(workspace, menuBar());
    compareMenu->tableAction = addCommand(compareMenu, "tabulate", tr("&Table of methods on many problems…"),
                                          {tr("Ctrl+Shift+M")}, [this] { showTabulation(); });
    menuBar()->addMenu(compareMenu);
    addLessonMenu();
    addHomeworkMenu();
    addExamplesMenu();
    addHelpMenu();
    workbench = new Workbench(workspace, appearance, commands, compareMenu, otherFigures);
    workbench->table->steps.setShowsRelativeError(findChild<QAction*>("relativeError")->isChecked());
    files.setNotices(*workbench->notices);
    stack->addWidget(workbench);
    connect(workbench, &Workbench::axesWanted, this, &MainWindow::editAxes);
    annotations->setAccessibleName(tr("Pointer and pen"));
    updateTitleAndActions();
}

/// Rebuilds the menus and panels in a new language. Nothing is lost, because the workspace holds the state.
void MainWindow::changeLanguage(const QString& code) {
    setPresenting(false);
    const QByteArray split = workbench->splitter->saveState();
    delete std::exchange(paper, nullptr);
    delete std::exchange(tabulation, nullptr);
    delete std::exchange(workbench, nullptr);
    qDeleteAll(menuBar()->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    setLanguage(code);
    workspace.solution.forceSolve();
    buildPanels();
    workbench->splitter->restoreState(split);
    workbench->mainFigure().setFocus();
}

MainWindow::~MainWindow() {
    // The panels refer to this window's members, so they must be destroyed first.
    workspace.document.disconnect(this);
    workspace.playback.disconnect(this);
    qDeleteAll(findChildren<LecturerView*>());
    delete takeCentralWidget();
}

void MainWindow::updateTitleAndActions() {
    const Document& document = workspace.document;
    const QString name = document.path().isEmpty()
                             ? QString::fromStdString(plainText(abridged(document.lesson().title, 100)))
                             : QFileInfo(document.path()).fileName();
    setWindowTitle(name.isEmpty() ? "RootLens[*]"
                                  : name.simplified().replace("[*]", "[*][*]") + "[*] – RootLens");
    setWindowModified(document.hasUnsavedLesson());
    commands.previousPage->setEnabled(document.pageIndex() > 0);
    commands.nextPage->setEnabled(document.pageIndex() + 1 < document.pageCount());
    commands.nextLesson->setEnabled(!document.nextExample().isEmpty());
}

/// Focuses the figure of a prepared lesson, so that a key press cannot overwrite its formula. For a new
/// problem, focuses the formula.
void MainWindow::placeFocus() {
    if (workspace.document.pageCount() > 1 || !workspace.document.path().isEmpty())
        workbench->mainFigure().setFocus();
    else
        workbench->problemBar->focusFormula();
}

void MainWindow::offerFirstLesson() {
    const Preferences preferences;
    if (preferences.hasOfferedLesson.get())
        return;
    preferences.hasOfferedLesson.set(true);
    const auto open = [this] {
        files.openExample(exampleNames().front());
        return true;
    };
    workbench->notices->post(
        "welcome", tr("New to RootLens? The first lesson takes five minutes. The rest are under Examples."),
        {{"firstLesson", tr("Open the first lesson"), open}, {"noLesson", tr("No, thanks")}});
    connect(
        &workspace.document, &Document::opened, workbench,
        [notices = workbench->notices] { notices->withdraw("welcome"); }, Qt::QueuedConnection);
}

void MainWindow::setEditing(bool on) {
    commands.pages->setChecked(on);
    setPresenting(false);
    showWorkbench();
    if (on == workspace.playback.isEditing())
        return;
    workspace.playback.setEditing(on);
    workbench->arrange();
    workbench->mainFigure().setFocus();
}

void MainWindow::showWorkbench() {
    stack->setCurrentWidget(workbench);
}

void MainWindow::showPaper() {
    setPresenting(false);
    if (paper == nullptr) {
        stack->addWidget(paper = new PaperPage(appearance));
        connect(paper, &PaperPage::left, this, &MainWindow::showWorkbench);
        connect(paper, &PaperPage::exportWanted, this, &MainWindow::showExportDialog);
        connect(paper, &PaperPage::runChosen, this,
                [this](const Problem& problem) { showRunFrom(paper, problem); });
    }
    stack->setCurrentWidget(paper);
}

void MainWindow::showTabulation() {
    setPresenting(false);
    if (tabulation == nullptr) {
        stack->addWidget(tabulation = new TabulationPage(workspace.document, appearance));
        connect(tabulation, &TabulationPage::left, this, &MainWindow::showWorkbench);
        connect(tabulation, &TabulationPage::runChosen, this,
                [this](const Problem& problem) { showRunFrom(tabulation, problem); });
    }
    stack->setCurrentWidget(tabulation);
}

void MainWindow::showRunFrom(QWidget* table, const Problem& problem) {
    workspace.document.setProblem(problem);
    workspace.playback.setFigure(PageFigure::Steps);
    workspace.playback.resetView();
    workspace.playback.goTo(1);
    showWorkbench();
    workbench->notices->post(
        "fromTable", tr("This run from the table has replaced the page's problem. Undo brings that back."),
        {{"backToTable", tr("Back to the table"),
          [this, table] {
              stack->setCurrentWidget(table);
              return true;
          }},
         {"stay", tr("Dismiss")}});
}

ExportSource MainWindow::exportSource() const {
    const auto& view = workspace.playback.view();
    return {.lesson = workspace.document.lesson(),
            .page = workspace.playback.pageAsShown(),
            .paperSetting = paper != nullptr ? paper->setting() : Problem{},

            .starts =
                view ? std::optional(SweepRange{view->left, view->right, startsInFigure}) : std::nullopt,
            .theme = appearance.theme(),
            .relativeError = workbench->table->steps.showsRelativeError(),
            .fromPaper = stack->currentWidget() == paper,
            .lessonFile = workspace.document.path(),
            .trial = workspace.playback.fitTrial().value_or(FitTrial{}),
            .isRevealed = !workspace.playback.position().concealed,
            .fromEditor = workspace.playback.isEditing()};
}

void MainWindow::showExportDialog() {
    workspace.playback.setPlaying(false);
    ExportDialog dialog(exportSource(), appearance, this);
    connect(&dialog, &ExportDialog::exported, workbench, [notices = workbench->notices](const QString& file) {
        notices->post("exported", tr("The export was written to %1.").arg(file));
        QTimer::singleShot(6000, notices, [notices] { notices->withdraw("exported"); });
    });
    dialog.exec();
}

void MainWindow::editAxes() {
    NavigableView& view = workbench->navigableFigure();
    const Panel* panel = view.mainPanel();
    rootlens::editAxes(this, workspace,
                       panel == nullptr
                           ? std::nullopt
                           : std::optional(AxisRanges{panel->map.view, view.usesPageView(panel->kind)}));
}

void MainWindow::copyFigure() {
    FigureView& view = workbench->mainFigure();
    // The hints about dragging belong to the window, not to the figure.
    PlotView& plot = *workbench->plot;
    const bool hadHints = std::exchange(plot.showsHints, false);
    plot.refresh();
    const Figure figure = view.figure();
    plot.showsHints = hadHints;
    plot.refresh();
    constexpr double scaleFactor = 3;
    QImage image(qRound(figure.width * scaleFactor), qRound(figure.height * scaleFactor),
                 QImage::Format_RGB32);
    appearance.renderer.draw(image, {appearance.theme(), scaleFactor}, figure);
    // With its resolution stated, the picture is pasted at the size that it has on the screen.
    image.setDotsPerMeterX(qRound(96 * scaleFactor / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    const SvgOptions options{
        view.accessibleName().toStdString(),
        QAccessible::queryAccessibleInterface(&view)->text(QAccessible::Description).toStdString(),
        toTwoDecimals(figure.width), toTwoDecimals(figure.height), appearance.theme()};
    copyPicture(image, encodePng(image), svgOf(figure, options, appearance.renderer.typesetter));
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::ThemeChange)
        appearance.followSystemChange();
    if (event->type() == QEvent::LayoutRequest) {
        setMinimumSize(minimumSize().boundedTo(minimumSizeHint()));
        layoutSettled.start();
    }
    // On Wayland, Qt may allocate a new buffer after a resize and paint only part of it.
    if (event->type() == QEvent::Resize && isOnWayland())
        QTimer::singleShot(50, this, qOverload<>(&QWidget::update));
    return QMainWindow::event(event);
}

/// These keys arrive here only if the focused widget ignores them.
void MainWindow::keyPressEvent(QKeyEvent* event) {
    const std::map<int, QAction*> steps{{Qt::Key_Right, commands.next},    {Qt::Key_Down, commands.next},
                                        {Qt::Key_Left, commands.previous}, {Qt::Key_Up, commands.previous},
                                        {Qt::Key_Home, commands.first},    {Qt::Key_End, commands.last},
                                        {Qt::Key_Space, commands.play}};
    if (event->key() == Qt::Key_Escape && workspace.pointing.current()) {
        workspace.pointing.clear();
    } else if (event->key() == Qt::Key_Escape) {
        setPresenting(false);
        showWorkbench();
        workbench->mainFigure().setFocus();
    } else if (steps.contains(event->key()) && stack->currentWidget() == workbench) {
        steps.at(event->key())->trigger();
    } else {
        QMainWindow::keyPressEvent(event);
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files.mayDiscard());
    if (!event->isAccepted())
        return;
    setPresenting(false);
    const Preferences preferences;
    preferences.geometry.set(saveGeometry());
    preferences.splitter.set(workbench->splitter->saveState());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Opening may show a dialog, which must not block the program that the file was dragged from.
    QTimer::singleShot(0, this,
                       [this, path = event->mimeData()->urls().value(0).toLocalFile()] { files.open(path); });
}

} // namespace rootlens
