#pragma once

#include "ui/kit/appearance.h"
#include "ui/lesson/lesson_files.h"
#include "ui/model/commands.h"
#include "ui/model/preferences.h"
#include "ui/model/workspace.h"

#include <QMainWindow>
#include <QTimer>

class QStackedWidget;

namespace rootlens {

struct ExportSource;
class AnnotationOverlay;
class LecturerView;
class PaperPage;
class TabulationPage;
class Workbench;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Lesson lesson, FileOrigin file = {});
    ~MainWindow() override;

    void setPresenting(bool on);
    /// Opens or closes the lesson editor.
    void setEditing(bool on);
    void changeLanguage(const QString& code);
    /// Offers the first lesson, unless it has been offered before.
    void offerFirstLesson();

    Appearance appearance;
    Workspace workspace;
    LessonFiles files;

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QTimer layoutSettled;
    Commands commands{};
    QMenu* otherFigures = nullptr; ///< The figures that have no tab.
    QStackedWidget* stack;
    Workbench* workbench = nullptr;
    PaperPage* paper = nullptr;
    TabulationPage* tabulation = nullptr;
    AnnotationOverlay* annotations;
    LecturerView* lecturerView = nullptr;
    QByteArray geometryBeforePresenting;

    // In menus.cpp.
    QAction* addCommand(QMenu* menu, const char* name, const QString& text, const QList<QKeySequence>& keys,
                        const std::function<void()>& act);
    QAction* addToggle(QMenu* menu, const char* name, const QString& text, const QList<QKeySequence>& keys,
                       const std::function<void(bool)>& act);
    QAction* addPreference(QMenu* menu, const Preferences::Stored<bool>& stored, const QString& text,
                           const QList<QKeySequence>& keys, const std::function<void(bool)>& act = {});
    void addFileMenu();
    void addEditMenu();
    void addStepMenu();
    void addLessonMenu();
    void addHomeworkMenu();
    void addExamplesMenu();
    void addHelpMenu();

    // In view_menu.cpp.
    void addViewMenu();
    static std::optional<Theme> rememberedTheme();
    void addThemeMenu(QMenu* view);
    void fillLanguageMenu(QMenu* menu);
    QAction* addFigureToggle(QMenu* menu, const FigureKind& kind);
    void addRootChoices(QMenu* view);

    // In presenting.cpp.
    void addPresentingMenu(QMenu* view);
    /// On Wayland the compositor sizes a full-screen or maximised window, and disconnects a program that asks
    /// for a different size.
    static bool isOnWayland();
    void placeOnScreens();
    void showLecturerView(bool on);

    void buildPanels();
    void updateTitleAndActions();
    void editAxes();
    void placeFocus();
    void showPaper();
    void showTabulation();
    /// Steps through a run that was chosen in a table, and offers the way back to it.
    void showRunFrom(QWidget* table, const Problem& problem);
    void showWorkbench();
    [[nodiscard]] ExportSource exportSource() const;
    void showExportDialog();
    void copyFigure();
};

} // namespace rootlens
