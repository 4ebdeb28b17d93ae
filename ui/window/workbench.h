#pragma once

#include "ui/kit/controls.h"
#include "ui/kit/notices.h"
#include "ui/model/commands.h"
#include "ui/problem/parameter_bar.h"
#include "ui/problem/problem_bar.h"
#include "ui/problem/settings_bar.h"
#include "ui/run/basins_view.h"
#include "ui/run/callout.h"
#include "ui/run/map_view.h"
#include "ui/run/run_table.h"
#include "ui/run/study_view.h"
#include "ui/run/working_view.h"

class QSplitter;

namespace rootlens {

class Announcer;
class DeferredPainting;
class PageEditor;
class PagesPanel;
class SlideLayout;

/// The window's main page, which lays out the panels for exploring, for editing a lesson or for presenting.
class Workbench : public QWidget {
    Q_OBJECT

    DeferredPainting* secondary; ///< It comes first, so that it hears of a new run before the panels do.

public:
    Workbench(Workspace& shown, Appearance& shared, const Commands& actions, QMenu* compareMenu,
              QMenu* otherFigures);

    /// Lays the panels out for the playback's mode: exploring, editing or presenting.
    void arrange();

    /// The plot of the step, or whichever figure is shown in its place.
    [[nodiscard]] FigureView& mainFigure() const;
    /// The view that zooming applies to.
    [[nodiscard]] NavigableView& navigableFigure() const;
    /// Explains the next (1) or the previous (−1) symbol of the step or column of the table, for keyboard
    /// users.
    void explainNext(int direction);

    void focusPageTitle();

    Notices* notices = new Notices;
    ProblemBar* problemBar;
    ParameterBar* parameterBar;
    PlotView* plot;
    RunTable* table;

    QSplitter* splitter;

signals:
    void axesWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Workspace& workspace;
    Appearance& appearance;
    Commands commands;
    SettingsBar* settingsBar;
    BasinsView* strips;
    StudyView* study;
    MapView* maps;
    FigureView* textPage;
    WorkingView* words;
    FigureView* heading;
    QWidget* inputs = nullptr;
    QWidget* sliders = nullptr;
    QWidget* predictBar = nullptr;
    QWidget* theoryBar = nullptr;
    QWidget* searchBar = nullptr;
    QWidget* basinsBar = nullptr;
    QWidget* transport;
    QWidget* verdict;
    QWidget* tabs;
    QWidget* workingHeader;
    Callout* callout;
    Announcer* announcer;
    Card* tableCard = nullptr;
    Card* plotCard = nullptr;
    Card* wordsCard = nullptr;

    QWidget* pageHeader = nullptr;
    QWidget* figureChoices = nullptr;  ///< The controls above the figure.
    QWidget* figureControls = nullptr; ///< The controls below the figure.
    QWidget* slide = nullptr;          ///< The part of the window that the class sees.
    SlideLayout* slideLayout = nullptr;
    QBoxLayout* stage = nullptr; ///< The slide, and in the editor the controls around it.
    QBoxLayout* columns = nullptr;
    QSplitter* editorSplitter = nullptr;

    // The panels of the lesson editor, which are created on first use.
    PagesPanel* pages = nullptr;
    PageEditor* pageEditor = nullptr;
    QWidget* slideOptions = nullptr;

    std::optional<int> explained; ///< The place, in the order of explainNext(), of what it last explained.

    void layOut();
    void createEditor();
    void showSideColumn();
    void showWantedPanels();
    void fitToSize();
    void fitHeading();
};

} // namespace rootlens
