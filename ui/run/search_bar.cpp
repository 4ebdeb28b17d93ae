#include "ui/run/search_bar.h"

#include "core/documents/page_options.h"
#include "core/text/numbers.h"
#include "ui/kit/controls.h"

#include <QLabel>

namespace rootlens {

SearchBar::SearchBar(Workspace& shown, Appearance& shared, const Commands& commands)
    : workspace(shown), appearance(shared), ends{withNames(new TextField(7), "searchFrom",
                                                           tr("Left end of the searched range")),
                                                 withNames(new TextField(7), "searchTo",
                                                           tr("Right end of the searched range"))} {
    QPushButton* result = makeButton("searchResult", tr("Result"));
    result->setToolTip(tr("Skips the remaining rounds of the search, and shows the roots."));
    connect(result, &QPushButton::clicked, &workspace.playback, &Playback::goToLastSheet);
    QPushButton* wholeLine = makeButton("searchWholeLine", tr("Whole real line"));
    connect(wholeLine, &QPushButton::clicked, commands.wholeLine, &QAction::trigger);
    setLayout(rowOf({{buttonFor(commands.previous, tr("◀ Previous round"))},
                     {buttonFor(commands.next, tr("Next round ▶"))},
                     {result},
                     {new QWidget, 1},
                     {new QLabel(tr("Range:"))},
                     {ends[0]},
                     {ends[1]},
                     {wholeLine}}));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (TextField* end : ends) {
        end->setToolTip(tr("Type a number, or -inf or inf for a range with no end."));
        connect(end, &QLineEdit::textEdited, this, &SearchBar::editRange);
        connect(end, &QLineEdit::editingFinished, &workspace.document, &Document::endGesture);
        connect(end, &QLineEdit::editingFinished, this, &SearchBar::updateFromModel, Qt::QueuedConnection);
    }
    connect(&workspace.document, &Document::changed, this, &SearchBar::updateFromModel);
    for (const auto signal : {&Playback::runsChanged, &Playback::figureChanged})
        connect(&workspace.playback, signal, this, &SearchBar::updateFromModel);
    updateFromModel();
}

void SearchBar::editRange() {
    Page typed;
    const auto fault =
        findPageOption("range")->read((ends[0]->text() + ':' + ends[1]->text()).toStdString(), typed);
    if (typed.searched) {
        range = *typed.searched;
        workspace.document.editPage([this](Page& page) { page.searched = range; }, "range");
    }
    markEnds(fault.has_value());
}

void SearchBar::markEnds(bool areWrong) {
    for (TextField* end : ends)
        end->markWholly(areWrong, colourOf({Ink::Alert}, appearance.theme()));
}

void SearchBar::updateFromModel() {
    const TracePointer trace = workspace.solution.trace();
    if (!trace || workspace.playback.figure() != PageFigure::Roots)
        return;
    const Interval searched = searchRangeOf(workspace.playback.displaySettings(), *trace);
    // While one end is being typed, the other may be waiting for it, so only a new range overwrites them.
    if (std::exchange(range, searched) == searched && (ends[0]->hasFocus() || ends[1]->hasFocus()))
        return;
    ends[0]->showText(shortest(range.low));
    ends[1]->showText(shortest(range.high));
    markEnds(false);
}

} // namespace rootlens
