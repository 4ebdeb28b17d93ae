#include "ui/window/lecturer_view.h"

#include "core/text/markup.h"
#include "core/text/translate.h"
#include "ui/kit/controls.h"
#include "ui/plot/plotted_view.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QTime>

namespace rootlens {

LecturerView::LecturerView(Workspace& shown, Appearance& appearance, QWidget* stage)
    : QWidget(stage, Qt::Window), workspace(shown),
      notes(named(new NotesView(appearance, 21), "lecturerNotes", tr("Notes"))),
      present(named(
          new PlottedView(appearance, [this](Figure& empty,
                                             const TextMetrics& metrics) { layOut(empty, metrics, false); }),
          "onShow", tr("The slide on show"))),
      coming(named(
          new PlottedView(appearance, [this](Figure& empty,
                                             const TextMetrics& metrics) { layOut(empty, metrics, true); }),
          "comingNext", tr("The next slide"))),
      clock(named(new Caption(appearance), "clock", tr("Clock"))) {
    setObjectName("lecturerView");
    setWindowTitle(tr("RootLens: the lecturer's view"));
    setAttribute(Qt::WA_QuitOnClose, false);
    setAutoFillBackground(true);
    setFocusPolicy(Qt::StrongFocus);
    addActions(stage->actions());
    QPushButton* restart = buttonOf("restartClock", tr("Restart the clock"));
    clock->setFixedHeight(48);
    for (FigureView* view : {present, coming})
        view->setZoom(0.62);
    QBoxLayout* slides = columnOf({{labelOf(appearance, tr("On show").toStdString())},
                                   {new Card(columnOf({{present}})), 1},
                                   {labelOf(appearance, tr("Next").toStdString())},
                                   {new Card(columnOf({{coming}})), 1}});
    setLayout(rowOf({{holding(slides), 1},
                     {holding(columnOf({{holding(rowOf({{clock, 1}, {restart}}))}, {notes, 1}})), 1}}));
    layout()->setContentsMargins(QMargins() + 12);
    layout()->setSpacing(20);
    resize(1200, 720);
    setFocus();
    connect(restart, &QPushButton::clicked, this, [this] {
        sinceStart.start();
        showTime();
    });
    connect(&ticking, &QTimer::timeout, this, &LecturerView::showTime);
    for (const auto signal : {&Playback::runsChanged, &Playback::positionChanged, &Playback::viewChanged})
        connect(&workspace.playback, signal, this, &LecturerView::follow);
    connect(&workspace.document, &Document::changed, this, &LecturerView::follow);
    sinceStart.start();
    ticking.start(500);
    follow();
}

void LecturerView::layOut(Figure& empty, const TextMetrics& metrics, bool isNext) const {
    const Playback& playback = workspace.playback;
    const Document& document = workspace.document;
    const auto say = [&](const std::string& words, const std::string& more) {
        empty.panels.push_back(captionPanel({{words, {34, true}, {Ink::Text}}, {more, {26}, {Ink::Muted}}},
                                            empty.box().grown(-30), metrics));
    };
    const std::optional<PlaybackPosition> position = isNext ? playback.upcoming() : playback.position();
    if (!position && document.pageIndex() + 1 == document.pageCount())
        return say(rootlens::tr("The end"), "");
    if (!position) {
        const Page& next = *document.lesson().pages[document.pageIndex() + 1];
        return say(rootlens::tr("Page %1\u2002%2", document.pageIndex() + 2, next.title),
                   literal(next.problem[Field::Formula]));
    }
    Page look = playback.look();
    look.title = document.page().title;
    if (!playback.kind().goesByStep() || !workspace.solution.isCurrent())
        return say(look.title, isNext ? rootlens::tr("The page goes on.") : "");
    empty = pageSlide({look, playback.comparedRuns(), look.figure, *position},
                      {.plot = {.view = look.view, .suspense = !playback.kind().hasWorking}, .worked = true},
                      empty.width, empty.height, metrics);
}

void LecturerView::follow() {
    notes->setWords(workspace.document.page().title, workspace.document.page().notes);
    present->refresh();
    coming->refresh();
    showTime();
}

void LecturerView::showTime() {
    const qint64 seconds = sinceStart.elapsed() / 1000;
    const QString words = tr("%1:%2 gone\u2003%3\u2003page %4 of %5")
                              .arg(seconds / 60)
                              .arg(seconds % 60, 2, 10, QChar('0'))
                              .arg(QTime::currentTime().toString("H:mm"))
                              .arg(workspace.document.pageIndex() + 1)
                              .arg(workspace.document.pageCount());
    clock->setParagraphs({{words.toStdString(), {26, true}, {Ink::Text}}});
}

void LecturerView::keyPressEvent(QKeyEvent* event) {
    QCoreApplication::sendEvent(parentWidget(), event);
}

} // namespace rootlens
