#include "core/numerics/floats.h"
#include "core/presentation/figures/framing.h"
#include "core/solving/solver/prepare.h"
#include "core/text/strings.h"
#include "ui/model/language.h"
#include "ui/run/table_menu.h"
#include "ui/window/main_window.h"
#include "ui/window/workbench.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QTimer>

namespace rootlens {

void MainWindow::addViewMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    Playback& playback = workspace.playback;
    commands.present = addToggle(menu, "present", tr("&Present"), {Qt::Key_F5, tr("Shift+F5")},
                                 [this](bool on) { setPresenting(on); });
    addPresentingMenu(menu);
    menu->addSeparator();
    QMenu* figures = menu->addMenu(tr("Fi&gure"));
    otherFigures = new QMenu(menu);
    otherFigures->setObjectName("otherFigures");
    for (const FigureKind& kind : figureCatalogue())
        if (QAction* action = kind.menu.text != nullptr ? addFigureToggle(figures, kind) : nullptr;
            action != nullptr && (kind.tab.text == nullptr || kind.tab.isStandIn) && !kind.tab.within)
            otherFigures->addAction(action);
    addRootChoices(menu);
    menu->addSeparator();
    commands.follow = addToggle(menu, "follow", tr("&Follow the current step"), {Qt::Key_F, tr("Ctrl+0")},
                                [&playback](bool) { playback.setFixedView(false); });
    commands.fixedView = addToggle(menu, "fixedView", tr("&Keep the view fixed for all steps"), {Qt::Key_K},
                                   [&playback](bool on) { playback.setFixedView(on); });
    commands.difference =
        addToggle(menu, "difference", tr("Plot the &difference between f and the method's curve"),
                  {Qt::Key_G}, [&playback](bool on) { playback.setShowsDifference(on); });
    addCommand(menu, "axes", tr("A&xes and lines…"), {}, [this] { editAxes(); });
    addCommand(menu, "zoomIn", tr("Zoom &in"), {Qt::Key_Plus, tr("Ctrl++"), Qt::Key_Equal, tr("Ctrl+=")},
               [this] { workbench->navigableFigure().zoomBy(0.7); });
    addCommand(menu, "zoomOut", tr("Zoom &out"), {Qt::Key_Minus, tr("Ctrl+-")},
               [this] { workbench->navigableFigure().zoomBy(1 / 0.7); });
    menu->addSeparator();
    commands.settings =
        addPreference(menu, Preferences().showsSettings, tr("Method &settings"), {tr("Ctrl+,")});
    commands.strips =
        addPreference(menu, Preferences().showsStrips, tr("&Basins of attraction (strip)"), {tr("Ctrl+T")});
    addPreference(menu, Preferences().relativeError, tr("R&elative error in the table"), {}, [this](bool on) {
        if (workbench != nullptr)
            workbench->table->steps.setShowsRelativeError(on);
    });
    menu->addMenu(new TableMenu(workspace, menu));
    addThemeMenu(menu);
    QMenu* languages = menu->addMenu(tr("Lang&uage"));
    languages->setObjectName("languageMenu");
    connect(
        languages, &QMenu::aboutToShow, this, [this, languages] { fillLanguageMenu(languages); },
        Qt::SingleShotConnection);
}

QAction* MainWindow::addFigureToggle(QMenu* menu, const FigureKind& kind) {
    Playback& playback = workspace.playback;
    QList<QKeySequence> keys;
    for (const char* key : kind.menu.keys)
        keys.push_back(QKeySequence(key, QKeySequence::PortableText));
    QAction* action =
        addToggle(menu, kind.menu.objectName, tr(kind.menu.text), keys,
                  [&playback, &kind](bool on) { playback.setFigure(on ? kind.id : PageFigure::Steps); });
    const auto updateFromModel = [&playback, &kind, action] {
        action->setChecked(playback.figure() == kind.id);
        action->setEnabled(kind.isAvailable == nullptr || playback.canShow(kind.id));
    };
    updateFromModel();
    for (const auto signal : {&Playback::runsChanged, &Playback::figureChanged})
        connect(&playback, signal, action, updateFromModel);
    return action;
}

void MainWindow::addRootChoices(QMenu* view) {
    QMenu* menu = view->addMenu(tr("Fi&nd all roots"));
    Playback& playback = workspace.playback;
    addToggle(menu, "findRoots", tr("&Mark the roots in view"), {tr("Ctrl+F")}, [this, &playback](bool on) {
        workspace.finder.setFindsAll(on);
        if (workspace.solution.trace() && workspace.solution.trace()->complex)
            return playback.setFigure(on ? PageFigure::Roots : PageFigure::Steps);
        if (const TracePointer trace = workspace.solution.trace();
            // The view of a single step is too narrow for a search, so widen it.
            on && trace && !playback.view()) {
            const Page& page = workspace.document.page();
            const Interval range =
                searchRangeOf(page.searched.value_or(Interval{}).isBounded() ? page : Page{}, *trace);
            playback.setView(frameRange(*trace, range.low, range.high));
        }
    })->setChecked(workspace.finder.findsAll());
    commands.wholeLine =
        addCommand(menu, "wholeLine", tr("Search the &whole real line"), {}, [this, &playback] {
            workspace.document.editPage([](Page& page) { page.searched = Interval{-infinity, infinity}; });
            playback.setFigure(PageFigure::Roots);
            playback.goToLastSheet();
        });
    addCommand(menu, "complexRoots", tr("Find the &complex roots of a polynomial"), {}, [this, &playback] {
        const Problem problem = workspace.document.page().problem.with(Field::Complex, "on");
        const bool suitsMethod = std::holds_alternative<ParsedProblem>(prepareForSweep(problem));
        workspace.document.setProblem(suitsMethod ? problem : withMethod(problem, "newton"));
        playback.setFigure(PageFigure::Roots);
    });
    menu->addSeparator();
    addCommand(menu, "nextRoot", tr("Start near the next root"), {tr("Ctrl+Shift+F")},
               [this] { workbench->plot->aimAtNextRoot(); });
}

std::optional<Theme> MainWindow::rememberedTheme() {
    const std::vector<std::string> names = split(themeNames, ' ');
    const auto found = std::ranges::find(names, Preferences().theme.get().toStdString());
    return found == names.end() ? std::nullopt : std::optional(static_cast<Theme>(found - names.begin()));
}

void MainWindow::addThemeMenu(QMenu* view) {
    QMenu* menu = view->addMenu(tr("T&heme"));
    auto* group = new QActionGroup(menu);
    const auto offer = [&](const char* name, const QString& text, std::optional<Theme> theme) {
        QAction* action = group->addAction(addToggle(menu, name, text, {}, [this, name, theme](bool) {
            appearance.choose(theme);
            Preferences().theme.set(name);
        }));
        action->setChecked(theme == rememberedTheme());
    };
    offer("system", tr("&System default"), std::nullopt);
    offer("light", tr("&Light"), Theme::Light);
    offer("dark", tr("&Dark"), Theme::Dark);
    offer("print", tr("&Print"), Theme::Print);
}

void MainWindow::fillLanguageMenu(QMenu* menu) {
    auto* group = new QActionGroup(menu);
    const bool followsSystem =
        Preferences().language.get().isEmpty() && currentLanguage() == systemLanguage();
    for (const QString& code : QStringList(QString()) + languageCodes()) {
        const auto choose = [this, code](bool) {
            Preferences().language.set(code);
            // Deferred, because changing the language deletes this menu, which is still handling the click.
            QTimer::singleShot(0, this,
                               [this, code] { changeLanguage(code.isEmpty() ? systemLanguage() : code); });
        };
        group
            ->addAction(addToggle(menu, qPrintable("language " + code),
                                  code.isEmpty() ? tr("&System default") : languageName(code), {}, choose))
            ->setChecked(followsSystem ? code.isEmpty() : code == currentLanguage());
    }
}

} // namespace rootlens
