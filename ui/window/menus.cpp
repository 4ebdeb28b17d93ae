#include "core/text/markup_output.h"
#include "ui/dialogs/help.h"
#include "ui/export/clipboard.h"
#include "ui/homework/check_dialog.h"
#include "ui/homework/class_dialog.h"
#include "ui/homework/worksheet_dialog.h"
#include "ui/lesson/gallery.h"
#include "ui/model/examples.h"
#include "ui/model/page_edits.h"
#include "ui/model/preferences.h"
#include "ui/window/main_window.h"
#include "ui/window/workbench.h"

#include <QFileDialog>
#include <QMenuBar>

namespace rootlens {

QAction* MainWindow::addCommand(QMenu* menu, const char* name, const QString& text,
                                const QList<QKeySequence>& keys, const std::function<void()>& act) {
    QAction* action = menu->addAction(text);
    action->setObjectName(name);
    action->setShortcuts(keys);
    addAction(action); // Its shortcuts must also work while the menu bar is hidden.
    if (act)
        connect(action, &QAction::triggered, this, act);
    return action;
}

QAction* MainWindow::addToggle(QMenu* menu, const char* name, const QString& text,
                               const QList<QKeySequence>& keys, const std::function<void(bool)>& act) {
    QAction* action = addCommand(menu, name, text, keys, {});
    action->setCheckable(true);
    if (act)
        connect(action, &QAction::triggered, this, act);
    return action;
}

/// Adds a checkable action whose state is saved between launches.
QAction* MainWindow::addPreference(QMenu* menu, const Preferences::Stored<bool>& stored, const QString& text,
                                   const QList<QKeySequence>& keys, const std::function<void(bool)>& act) {
    QAction* action = addToggle(menu, stored.key, text, keys, act);
    action->setChecked(stored.get());
    connect(action, &QAction::triggered, this, [stored](bool on) { stored.set(on); });
    if (act && action->isChecked() != stored.usual)
        act(!stored.usual);
    return action;
}

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    addCommand(menu, "new", tr("&New"), {QKeySequence::New}, [this] { files.startNew(); });
    addCommand(menu, "open", tr("&Open…"), {QKeySequence::Open}, [this] { files.chooseAndOpen(); });
    QMenu* recent = menu->addMenu(tr("Open &recent"));
    recent->setObjectName("recentMenu");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { files.fillRecentMenu(*recent); });
    addCommand(menu, "save", tr("&Save"), {QKeySequence::Save}, [this] { files.save(); });
    addCommand(menu, "saveAs", tr("Save &as…"), {tr("Ctrl+Shift+S")}, [this] { files.saveAs(); });
    menu->addSeparator();
    commands.exporting =
        addCommand(menu, "export", tr("&Export…"), {tr("Ctrl+E")}, [this] { showExportDialog(); });
    menu->addSeparator();
    addCommand(menu, "quit", tr("&Quit"), {tr("Ctrl+Q")}, [this] { close(); });
}

void MainWindow::addEditMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QUndoStack& history = workspace.document.history;
    QAction* undo =
        addCommand(menu, "undo", tr("&Undo"), {QKeySequence::Undo}, [&history] { history.undo(); });
    QAction* redo = addCommand(menu, "redo", tr("&Redo"), {tr("Ctrl+Shift+Z"), tr("Ctrl+Y")},
                               [&history] { history.redo(); });
    undo->setEnabled(history.canUndo());
    redo->setEnabled(history.canRedo());
    connect(&history, &QUndoStack::canUndoChanged, undo, &QAction::setEnabled);
    connect(&history, &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);
    menu->addSeparator();
    addCommand(menu, "editFormula", tr("Edit &formula"), {tr("Ctrl+L")}, [this] {
        setPresenting(false);
        showWorkbench();
        workbench->problemBar->focusFormula();
    });
    addCommand(menu, "giveValue", tr("Add a &parameter"), {},
               [this] { workbench->parameterBar->askForName(); });
    addCommand(menu, "copyFigure", tr("&Copy figure"), {tr("Ctrl+Shift+C")}, [this] { copyFigure(); });
    addCommand(menu, "copyTable", tr("Copy &table"), {tr("Ctrl+Shift+T")},
               [this] { workbench->table->copyAsShown(); });
    addCommand(menu, "copyFullTable", tr("Copy table at f&ull precision"), {},
               [this] { workbench->table->copyAtFullPrecision(); });
    const auto copyStep = [&playback = workspace.playback](WorkingFormat format) {
        const std::vector<ComparedRun> runs = playback.comparedRuns();
        if (runs.empty())
            return;
        const TracePointer picked = pickedRun(playback.displaySettings(), runs);
        const Trace& run = picked ? *picked : *runs.front().trace;
        PlaybackPosition position = playback.position();
        position.step = std::min(position.step, run.stepCount());
        const std::vector<Stage> stages = workedStages(run, position, playback.showsDetails());
        copyWorking(
            std::span(stages).first(std::min(stages.size(), static_cast<std::size_t>(position.beats))),
            format);
    };
    addCommand(menu, "copyWorking", tr("Copy &working as text"), {},
               [copyStep] { copyStep(WorkingFormat::Text); });
    addCommand(menu, "copyLatex", tr("Copy working as &LaTeX"), {},
               [copyStep] { copyStep(WorkingFormat::Latex); });
    addCommand(menu, "copyMathMl", tr("Copy working as &MathML, for Word"), {},
               [copyStep] { copyStep(WorkingFormat::MathMl); });
}

void MainWindow::addStepMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Step"));
    Playback& playback = workspace.playback;
    const auto pausingFirst = [&playback](auto move) {
        return [&playback, move] {
            playback.setPlaying(false);
            move();
        };
    };
    commands.next = addCommand(menu, "next", tr("&Next"), {Qt::Key_PageDown},
                               pausingFirst([&playback] { playback.next(); }));
    commands.previous = addCommand(menu, "previous", tr("&Previous"), {Qt::Key_PageUp},
                                   pausingFirst([&playback] { playback.previous(); }));
    commands.first = addCommand(menu, "first", tr("&First"), {tr("Ctrl+Home")},
                                pausingFirst([&playback] { playback.goTo(0); }));
    commands.last = addCommand(menu, "last", tr("&Last"), {tr("Ctrl+End")},
                               pausingFirst([&playback] { playback.goTo(playback.lastStep()); }));
    commands.play = addCommand(menu, "play", tr("Pl&ay or pause"), {tr("Ctrl+Space")},
                               [&playback] { playback.setPlaying(!playback.isPlaying()); });
    menu->addSeparator();
    commands.inFull = addToggle(menu, "inFull", tr("Show &details"), {Qt::Key_D, tr("Ctrl+7")},
                                [&playback](bool on) { playback.setInFull(on); });
    addCommand(menu, "pickNext", tr("Show next compared &method"), {Qt::Key_M}, [&playback] {
        playback.pick((playback.displaySettings().picked + 1) %
                      (static_cast<int>(playback.comparedRuns().size()) + 1));
    });
    addCommand(menu, "explainNext", tr("E&xplain the next symbol"), {Qt::Key_X, tr("Ctrl+Down")},
               [this] { workbench->explainNext(1); });
    addCommand(menu, "explainPrevious", tr("Explain the previous s&ymbol"), {tr("Shift+X"), tr("Ctrl+Up")},
               [this] { workbench->explainNext(-1); });
    menu->addSeparator();
    QAction* byStage =
        addToggle(menu, Preferences().byStage.key, tr("Reveal each step in &stages"), {tr("Ctrl+B")},
                  [&playback](bool on) {
                      if (!playback.isEditing()) // In the editor, the choice belongs to the page.
                          Preferences().byStage.set(on);
                      playback.setByStage(on);
                  });
    if (Preferences().byStage.get() && !playback.isEditing())
        playback.setByStage(true);
    QAction* predict = addToggle(menu, "predict", tr("Predict, then &reveal"), {tr("Ctrl+R")},
                                 [&playback](bool on) { playback.setPredicting(on); });
    addPreference(menu, Preferences().motion, tr("An&imate between steps"), {},
                  [this](bool on) { appearance.animates = on; });
    const auto updateFromModel = [&playback, byStage, predict] { // A page may turn these modes on.
        byStage->setChecked(playback.goesByStage());
        predict->setChecked(playback.isPredicting());
    };
    updateFromModel();
    for (const auto signal : {&Playback::runsChanged, &Playback::figureChanged})
        connect(&playback, signal, menu, updateFromModel);
}

void MainWindow::addLessonMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Lesson"));
    Document& document = workspace.document;
    addCommand(menu, "gallery", tr("&Gallery of lessons…"), {tr("Ctrl+G")}, [this] {
        if (const auto name = pickExample(this, appearance))
            files.openExample(*name);
    });
    menu->addSeparator();
    commands.pages = addToggle(menu, "showPages", tr("&Edit the lesson's slides"), {tr("Ctrl+P")},
                               [this](bool on) { setEditing(on); });
    commands.pages->setChecked(workspace.playback.isEditing());
    commands.addPage = menu->addMenu(tr("&Add a page"));
    const auto inEditor = [this](const std::function<void()>& add) {
        return [this, add] {
            setEditing(true);
            add();
            workbench->focusPageTitle();
        };
    };
    addCommand(commands.addPage, "newPage", tr("&Plot page"), {tr("Ctrl+M")},
               inEditor([&document] { addPage(document, PageType::Plot); }));
    addCommand(commands.addPage, "newTextPage", tr("&Text page"), {},
               inEditor([&document] { addPage(document, PageType::Text); }));
    addCommand(commands.addPage, "newTitlePage", tr("T&itle page"), {},
               inEditor([&document] { addPage(document, PageType::Title); }));
    addCommand(commands.addPage, "duplicatePage", tr("&Copy of this page"), {tr("Ctrl+D")},
               inEditor([&document] { duplicatePage(document); }));
    commands.openHere = addCommand(menu, "openHere", tr("&Open this page at this step"), {},
                                   [this] { workspace.playback.openHere(); });
    commands.addLabel = addCommand(menu, "addLabel", tr("Add a &label to the plot…"), {}, [this] {
        workbench->navigableFigure().annotations.add(AnnotationTool::Shape::Label);
    });
    commands.addArrow = addCommand(menu, "addArrow", tr("Add an a&rrow to the plot…"), {}, [this] {
        workbench->navigableFigure().annotations.add(AnnotationTool::Shape::Arrow);
    });
    const auto updateFromModel = [this] {
        const bool hasPlot = workspace.document.page().figure != PageFigure::Text;
        commands.addLabel->setEnabled(hasPlot);
        commands.addArrow->setEnabled(hasPlot);
        commands.openHere->setEnabled(hasPlot && workspace.playback.isEditing());
    };
    updateFromModel();
    connect(&document, &Document::changed, menu, updateFromModel);
    connect(&workspace.playback, &Playback::runsChanged, menu, updateFromModel);
    menu->addSeparator();
    commands.nextPage = addCommand(menu, "nextPage", tr("&Next page"), {tr("Ctrl+PgDown")},
                                   [&document] { document.turnTo(document.pageIndex() + 1); });
    commands.previousPage = addCommand(menu, "previousPage", tr("&Previous page"), {tr("Ctrl+PgUp")},
                                       [&document] { document.turnTo(document.pageIndex() - 1); });
    commands.nextLesson = addCommand(menu, "nextLesson", tr("Next lesson of the &course"), {},
                                     [this] { files.openExample(workspace.document.nextExample()); });
}

void MainWindow::addExamplesMenu() {
    QMenu* examples = menuBar()->addMenu(tr("E&xamples"));
    examples->addAction(findChild<QAction*>("gallery"));
    addCommand(examples, "paper", tr("The &paper, recomputed"), {tr("Ctrl+Shift+P")},
               [this] { showPaper(); });
    examples->addSeparator();
    connect(
        examples, &QMenu::aboutToShow, this,
        [this, examples] {
            QMenu* group = nullptr;
            for (const Example& example : builtInExamples()) {
                if (group == nullptr || group->title() != example.group)
                    group = examples->addMenu(example.group);
                group->addAction(QString::fromStdString(plainText(example.lesson.title)), this,
                                 [this, name = example.name] { files.openExample(name); });
            }
        },
        Qt::SingleShotConnection);
}

void MainWindow::addHomeworkMenu() {
    QMenu* menu = menuBar()->addMenu(tr("Home&work"));
    Document& document = workspace.document;
    QAction* check = addCommand(menu, "checkWork", tr("&Check my work…"), {tr("Ctrl+K")},
                                [this, &document] { CheckDialog(document.page(), appearance, this).exec(); });
    menu->addSeparator();
    addCommand(menu, "worksheet", tr("Create &worksheet…"), {}, [this, &document] {
        WorksheetDialog(document, appearance, this).exec();
        document.endGesture();
    });
    QAction* markClass = addCommand(menu, "markClass", tr("&Mark class answers…"), {},
                                    [this, &document] { ClassDialog(document.page(), {}, this).exec(); });
    const auto updateFromModel = [&document, check, markClass] {
        for (QAction* action : {check, markClass})
            action->setEnabled(document.page().figure != PageFigure::Text);
    };
    updateFromModel();
    connect(&document, &Document::changed, menu, updateFromModel);
}

void MainWindow::addHelpMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    addCommand(menu, "manual", tr("&Manual"), {Qt::Key_F1}, [this] { showManual(this); });
    addCommand(menu, "keys", tr("&Keyboard shortcuts"), {tr("Ctrl+/")}, [this] { showKeys(this); });
    addCommand(menu, "about", tr("&About RootLens"), {}, [this] { showAbout(this); });
}

} // namespace rootlens
