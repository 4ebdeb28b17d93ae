#include "ui/run/theory_bar.h"

#include "core/analysis/theorem.h"
#include "core/documents/page_options.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"
#include "ui/kit/controls.h"
#include "ui/kit/figure_view.h"

namespace rootlens {

TheoryBar::TheoryBar(Workspace& shown, Appearance& shared)
    : workspace(shown),
      appearance(shared), ends{withNames(new TextField(7), "intervalFrom", tr("Left end of the interval")),
                               withNames(new TextField(7), "intervalTo", tr("Right end of the interval"))},
      epsilon(withNames(new TextField(7), "epsilon", tr("Error in the function"))),
      intervalHint(new Caption(shared)) {
    auto* epsilonHint = new Caption(appearance);
    epsilonHint->setParagraphs(
        {{rootlens::tr("Type or drag $\\varepsilon$, the largest error in the function."),
          {13},
          {Ink::Muted}}});
    for (Caption* hint : {intervalHint, epsilonHint})
        hint->setUsualHeight(26);
    intervalGroup = wrapLayout(rowOf({{makeLabel(appearance, "$a=$", 17)},
                                      {ends[0]},
                                      {makeLabel(appearance, "$b=$", 17)},
                                      {ends[1]},
                                      {intervalHint, 1}}));
    epsilonGroup =
        wrapLayout(rowOf({{makeLabel(appearance, "$\\varepsilon=$", 17)}, {epsilon}, {epsilonHint, 1}}));
    setLayout(columnOf({{intervalGroup}, {epsilonGroup}}));
    layout()->setContentsMargins(8, 0, 0, 2);
    epsilon->setPlaceholderText(tr("auto"));
    for (TextField* end : ends)
        connect(end, &QLineEdit::textEdited, this, &TheoryBar::editInterval);
    connect(epsilon, &QLineEdit::textEdited, this, &TheoryBar::editEpsilon);
    for (TextField* field : {ends[0], ends[1], epsilon}) {
        connect(field, &QLineEdit::editingFinished, &workspace.document, &Document::endGesture);
        connect(field, &QLineEdit::editingFinished, this, &TheoryBar::updateFromModel, Qt::QueuedConnection);
    }
    connect(&workspace.document, &Document::changed, this, &TheoryBar::updateFromModel);
    for (const auto signal : {&Playback::runsChanged, &Playback::figureChanged})
        connect(&workspace.playback, signal, this, &TheoryBar::updateFromModel);
    updateFromModel();
}

void TheoryBar::markIfInvalid(TextField& field, bool isValid) const {
    field.markWholly(!isValid, colourOf({Ink::Alert}, appearance.theme()));
}

void TheoryBar::editInterval() {
    const TypedInterval interval{ends[0]->text().trimmed().toStdString(),
                                 ends[1]->text().trimmed().toStdString()};
    const bool isValid = valuesOf(interval) && (interval[0] + interval[1]).find(':') == std::string::npos;
    if (isValid)
        workspace.document.editPage([&](Page& page) { setInterval(page, interval); }, "interval");
    showIntervalHint(isValid);
}

void TheoryBar::showIntervalHint(bool isValid) {
    for (TextField* end : ends)
        markIfInvalid(*end, isValid);
    intervalHint->setParagraphs({{isValid ? rootlens::tr("Type or drag the ends. Point at a hypothesis, or "
                                                         "press Ctrl+Down, to see it in the picture.")
                                          : rootlens::tr("The ends must be numbers, with $a<b$."),
                                  {13},
                                  {isValid ? Ink::Muted : Ink::Alert}}});
}

void TheoryBar::editEpsilon() {
    Page typed;
    const bool isValid =
        epsilon->text().isEmpty() || !findPageOption("epsilon")->read(epsilon->text().toStdString(), typed);
    if (isValid)
        workspace.document.editPage([&](Page& page) { page.epsilon = typed.epsilon; }, "epsilon");
    markIfInvalid(*epsilon, isValid);
}

void TheoryBar::updateFromModel() {
    const TracePointer trace = workspace.solution.trace();
    if (!trace || !workspace.playback.kind().hasOwnWords)
        return;
    const Page& page = workspace.document.page();
    const bool hasInterval =
        workspace.playback.figure() == PageFigure::Theory && trace->task.method->theorem != Theorem::None;
    intervalGroup->setVisible(hasInterval);
    epsilonGroup->setVisible(!hasInterval);
    // While one end is being typed, the other may be waiting for it, so neither is overwritten.
    const TypedInterval interval = page.interval ? *page.interval : defaultInterval(*trace);
    for (std::size_t side = 0; side < 2 && !ends[0]->hasFocus() && !ends[1]->hasFocus(); ++side) {
        ends.at(side)->showText(interval.at(side));
        showIntervalHint(true);
    }
    if (!epsilon->hasFocus()) {
        epsilon->showText(page.epsilon ? shortest(*page.epsilon) : "");
        markIfInvalid(*epsilon, true);
    }
}

} // namespace rootlens
