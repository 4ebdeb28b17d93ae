#include "core/presentation/figures/slide.h"
#include "core/presentation/reports/reports.h"
#include "core/presentation/words/cause.h"
#include "core/solving/methods/catalogue.h"
#include "core/text/translate.h"
#include "tests/support/driver.h"
#include "tests/support/pixels.h"
#include "tests/support/suite.h"
#include "ui/homework/check_dialog.h"
#include "ui/homework/worksheet_dialog.h"
#include "ui/model/language.h"
#include "ui/run/study_view.h"
#include "ui/window/workbench.h"

#include <QPlainTextEdit>
#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QWheelEvent>

namespace rootlens::testing {

/// Random use of the real window. ROOTLENS_ACTIONS and ROOTLENS_SEED make it longer or different.
class EnduranceTest : public QObject {
    Q_OBJECT

    QRandomGenerator random{static_cast<quint32>(effort("ROOTLENS_SEED", 1))};
    QTemporaryDir folder;
    int exports = 0;

    QString oneOf(const QStringList& choices) { return choices[random.bounded(choices.size())]; }
    QPoint somewhereIn(const QWidget& widget) {
        return {1 + random.bounded(widget.width()), 1 + random.bounded(widget.height())};
    }

    void type(Driver& user) {
        const QString name = oneOf({"formula", "formula", "formula", "x0", "x0", "x1", "power", "delta",
                                    "max-steps", "iterations", "tolerance", "precision"});
        if (name == "formula")
            typeInto(user.window, name,
                     oneOf({"tan x", "sin(1/x)", "x^2+1", "sqrt(x)-3", "x^3-2x+2", "1/x", "x-a sin x-m",
                            "floor(x)-.5", "e^(x^2+7x-30)-1", "(x-1)^2", "1e300x^9-1", "x+", "0", "cos x",
                            "ln|x|", "1e-310x", "x!-3", "z^3-1"}));
        else if (name == "precision")
            typeInto(user.window, name, oneOf({"", "", "", "2", "4", "9", "40", "1", "1e999999999"}));
        else
            typeInto(user.window, name,
                     oneOf({"", "", "", "", "0", "1", "2", "3", "40", "0.5", "pi/4", "-3", "1e308", "1e-300",
                            "10000", "2%", "1+i"}));
        if (QWidget* popup = QApplication::activePopupWidget())
            popup->close();
    }

    void showExportDialog(Driver& user) {
        onDialog([this](QWidget& dialog) {
            choose(dialog, "content",
                   QString::fromStdString(translated(qPrintable(oneOf(
                       {"This step", "Whole run in one figure", "Convergence plot", "Table of steps"})))));
            typeInto(dialog, "path",
                     folder.filePath(
                         QString::number(++exports) +
                         oneOf({".png", ".pdf", ".svg", ".html", ".tex", ".gif", ".csv", ".pptx", ".py"})));
            click(dialog, "confirm");
            dialog.close();
        });
        child<QAction>(user.window, "export")->trigger();
    }

    void checkWork(Driver& user) {
        onDialog([this](QWidget& dialog) {
            child<QPlainTextEdit>(dialog, "answers")
                ->setPlainText(oneOf({"1.5\n1.4167", "0;0;0", "x", "1e308\n-1e308", ""}));
            if (random.bounded(2) == 0) // Or it is closed in the middle of marking.
                QTRY_VERIFY_WITH_TIMEOUT(dynamic_cast<CheckDialog&>(dialog).isUpToDate(), 120'000);
            static_cast<void>(dialog.grab());
            dialog.close();
        });
        child<QAction>(user.window, "checkWork")->trigger();
    }

    void planWorksheet(Driver& user) {
        onDialog([this](QWidget& dialog) {
            typeInto(dialog, "vary", oneOf({"", "x0=1;2;3", "a=1..9", "x0="}));
            QTRY_VERIFY_WITH_TIMEOUT(dynamic_cast<WorksheetDialog&>(dialog).isUpToDate(), 120'000);
            static_cast<void>(dialog.grab());
            dialog.close();
        });
        child<QAction>(user.window, "worksheet")->trigger();
    }

    void annotate(Driver& user) {
        onDialog([this](QWidget& dialog) {
            if (auto* text = dialog.findChild<QLineEdit*>("labelText")) {
                text->setText(oneOf({"here", "$\\frac{1}{x}$", "", QString(300, 'w')}));
                QTest::keyClick(text, Qt::Key_Return);
            }
            dialog.close();
        });
        child<QAction>(user.window, oneOf({"addLabel", "addArrow"}))->trigger();
    }

    void editSlide(Driver& user) {
        user.window.setEditing(true);
        child<QPlainTextEdit>(user.window, oneOf({"caption", "notes", "privateNotes"}))
            ->setPlainText(oneOf({"", "*a* $$\\boxed{x}\\tag{1}$$", QString("word ").repeated(400)}));
        child<QAbstractButton>(user.window, oneOf({"pageUp", "pageDown", "deletePage", "pageStages",
                                                   "pageSliders", "pagePredict"}))
            ->click();
        if (random.bounded(3) == 0) { // A page of text has no run to check, so it is removed again.
            child<QAction>(user.window, oneOf({"newTextPage", "newTitlePage"}))->trigger();
            child<QAbstractButton>(user.window, "lineByLine")->click();
            static_cast<void>(user.window.grab());
            user.window.workspace.document.history.undo();
            user.window.workspace.document.history.undo();
            child<QAction>(user.window, "newPage")->trigger(); // Redo must not bring it back.
        }
    }

    /// Shows any kind of figure, and clicks or drags in it.
    void useFigure(Driver& user) {
        const FigureKind& kind =
            figureCatalogue()[random.bounded(static_cast<quint32>(figureCatalogue().size()))];
        if (kind.build != nullptr)
            user.window.workspace.playback.setFigure(kind.id);
        QWidget& view = user.window.findChild<Workbench*>()->mainFigure();
        QTest::mousePress(&view, Qt::LeftButton, {}, somewhereIn(view));
        QTest::mouseMove(&view, somewhereIn(view));
        QTest::mouseRelease(&view, Qt::LeftButton, {}, somewhereIn(view));
    }

    /// Waits for the background work in view, so that the next action meets its results.
    static void letWorkLand(Driver& user) {
        QTRY_VERIFY_WITH_TIMEOUT(user.window.workspace.finder.isUpToDate() &&
                                     child<StudyView>(user.window, "study")->isUpToDate(),
                                 120'000);
    }

    void act(Driver& user) {
        Document& document = user.window.workspace.document;
        const int choice = random.bounded(140);
        if (choice < 22) {
            type(user);
        } else if (choice < 34) {
            user.drag(user.handleOf(random.bounded(2) == 0 ? Field::X0 : Field::Delta)
                          .value_or(somewhereIn(*user.plot)),
                      somewhereIn(*user.plot));
        } else if (choice < 42) {
            auto* methods = child<QComboBox>(user.window, "method");
            choose(user.window, "method", methods->itemText(random.bounded(methods->count())));
        } else if (choice < 47) {
            const QPointF at = somewhereIn(*user.plot);
            QWheelEvent wheel(at, at, {}, {0, random.bounded(-30'000, 30'000)}, Qt::NoButton, {},
                              Qt::NoScrollPhase, false);
            QApplication::sendEvent(user.plot, &wheel);
        } else if (choice < 51) {
            user.window.resize(random.bounded(900, 1700), random.bounded(500, 1000));
        } else if (choice < 56) {
            const std::vector<ComparisonChoice> all = comparisonChoices();
            document.editPage([&](Page& page) {
                page.rivals.resize(random.bounded(4U));
                std::ranges::generate(
                    page.rivals, [&] { return all[random.bounded(static_cast<quint32>(all.size()))].rival; });
            });
        } else if (choice < 58) {
            showExportDialog(user);
        } else if (choice < 60) {
            checkWork(user);
        } else if (choice < 61) {
            planWorksheet(user);
        } else if (choice < 63) {
            user.changeLanguage(oneOf({"en", "es"}));
        } else if (choice < 66) {
            letWorkLand(user);
            QTest::mouseClick(user.plot, Qt::LeftButton, {}, somewhereIn(*user.plot));
        } else if (choice < 69) { // In the least squares, this drags b or N.
            user.window.workspace.playback.setFigure(PageFigure::Fit);
            user.drag(somewhereIn(*user.plot), somewhereIn(*user.plot));
        } else if (choice < 72) {
            annotate(user);
        } else if (choice < 76) {
            editSlide(user);
        } else if (choice < 79) {
            useFigure(user);
        } else if (choice < 80) {
            user.window.workspace.playback.setFigure(PageFigure::Roots);
            typeInto(user.window, oneOf({"searchFrom", "searchTo"}),
                     oneOf({"-3", "pi", "inf", "1e400", "x"}));
            click(user.window, "searchResult");
        } else {
            const QString commands =
                "next next next previous first last undo undo undo redo follow wholeRun "
                "byBeat predict present "
                "newPage previousPage nextPage showStrips motion dark light "
                "relativeError copyFigure overlay largeConvergence "
                "largeTable largeStrips followRoot leastSquares pickNext print "
                "showLecturerView inFull findRoots nextRoot rootSearch blank pen "
                "showPages duplicatePage openHere fixedView difference copyTable copyFullTable copyLatex "
                "copyMathMl copyWorking explainNext wholeLine complexRoots sliders";
            child<QAction>(user.window, oneOf(commands.split(' ')))->trigger();
        }
    }

    static bool tableAgrees(Driver& user, const TracePointer& fresh) {
        const Playback& playback = user.window.workspace.playback;
        const std::vector<ComparedRun> all =
            playback.isPredicting() ? compare(fresh, {})
                                    : compare(fresh, user.window.workspace.document.page().rivals);
        const TracePointer picked = pickedRun(playback.displaySettings(), all);
        const Table table = picked ? runTable(picked) : comparisonTable(all);
        const int rows = playback.isPredicting() ? playback.revealedStep() : static_cast<int>(table.rowCount);
        return user.tableModel().rowCount() == rows &&
               (rows == 0 || user.cell(rows - 1, 1).toStdString() ==
                                 table.text(static_cast<std::size_t>(rows - 1), 1, allDigits));
    }

    /// Solves the typed problem afresh, apart from the window, and holds all that is shown against that.
    static std::string disagreement(Driver& user) {
        const Playback& playback = user.window.workspace.playback;
        const auto result =
            solve(mainProblemOf(user.problem(), user.window.workspace.document.page().rivals));
        if (child<QLineEdit>(user.window, "formula")->text().toStdString() != user.problem()[Field::Formula])
            return "the field";
        if (std::holds_alternative<InputError>(result))
            return user.plot->isDimmed() && !user.table->isEnabled() && !user.said("verdict").contains("✓")
                       ? ""
                       : "a stale run is shown as current";
        if (!QTest::qWaitFor([&] { return !user.plot->isDimmed(); }, 120'000))
            return "it never finished solving";
        const Trace& fresh = *std::get<TracePointer>(result);
        if (!tableAgrees(user, std::get<TracePointer>(result)))
            return "the table";
        const auto says = [&](const std::string& markup) {
            return !markup.empty() &&
                   user.said("verdict").contains(QString::fromStdString(plainText(markup)));
        };
        // The details give the cause in place of the verdict's sentence if that would only repeat it.
        if (!playback.hidesOutcome() &&
            !(says(verdictHeadline(fresh)) && (says(verdictSentence(fresh)) || says(causeSentence(fresh)))))
            return "the verdict, which reads " + user.said("verdict").toStdString() + ",";
        const PlaybackPosition position = playback.position();
        // A result from the background may be a frame away from the screen, but a stale pixel stays.
        const auto stalePixels = [&] {
            return stalePixelsOf(user.window.findChild<Workbench*>()->mainFigure());
        };
        if (!QTest::qWaitFor([&] { return stalePixels() == 0; }))
            return "the screen, in " + std::to_string(stalePixels()) + " pixels,";
        static_cast<void>(user.window.grab());
        if ((playback.figure() != PageFigure::Steps && playback.figure() != PageFigure::WholeRun) ||
            fresh.precise || position != PlaybackPosition{position.step} || position.step == 0 ||
            position.step > fresh.stepCount())
            return {};
        const Panel& plot = *user.plot->figure().first(Panel::Kind::Plot);
        const double x = fresh.at(position.step).x;
        const double height = fresh.task.method->iteratesFormula ? x : 0;
        const Point estimate =
            plot.map.toPage({x, fresh.complex ? fresh.inPlane(position.step).x.im : height});
        return !plot.map.frame.holds(estimate) || std::ranges::count(plot.markers, estimate, &Marker::at) > 0
                   ? ""
                   : "the plot";
    }

private slots:
    void cleanup() { setLanguage("en"); }

    void plotTableAndVerdictAlwaysAgree() {
        Driver user;
        int solved = 0;
        const int actions = effort("ROOTLENS_ACTIONS", 400);
        for (int i = 0; i < actions; ++i) {
            act(user);
            QApplication::processEvents();
            const std::string fault = disagreement(user);
            VERIFY_THAT(fault.empty(),
                        fault + " after action " + std::to_string(i) + ": " + described(user.trace()));
            solved += user.plot->isDimmed() ? 0 : 1;
            if (const auto& error = user.window.workspace.solution.error(); error && random.bounded(3) == 0)
                user.window.workspace.document.setField(error->field,
                                                        error->field == Field::Formula ? "x^3-2" : "");
        }
        QCOMPARE_GT(solved, actions / 2);
        QCOMPARE_GT(exports, 0);
    }
};

ROOTLENS_SUITE(EnduranceTest);

} // namespace rootlens::testing

#include "test_endurance.moc"
