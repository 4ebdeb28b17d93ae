#include "ui/run/verdict_box.h"

#include "core/presentation/words/cause.h"
#include "core/presentation/words/proof_words.h"
#include "core/presentation/words/verdict_words.h"
#include "core/text/translate.h"
#include "ui/kit/controls.h"
#include "ui/kit/flat_style.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QPainter>
#include <QResizeEvent>

namespace rootlens {

VerdictBox::VerdictBox(Workspace& shown, Appearance& shared)
    : workspace(shown), appearance(shared),
      words(withNames(new Caption(shared), "verdict", tr("Result of the run"))),
      advice(makeButton("advice", {})), cause(makeButton("cause", {})),
      cancel(makeButton("cancelRun", tr("Cancel"))),
      proof(withNames(makeButton("proof", tr("Proof")), "proof",
                      tr("This root has been proved to exist. Show the proof."))) {
    QBoxLayout* top = rowOf({{words, 1}});
    top->addWidget(proof, 0, Qt::AlignTop);
    QBoxLayout* column = columnOf({});
    column->addLayout(top, 1);
    // The hidden button keeps its space, so that the text does not move when the proof arrives.
    QSizePolicy keepsRoom = proof->sizePolicy();
    keepsRoom.setRetainSizeWhenHidden(true);
    proof->setSizePolicy(keepsRoom);
    proof->setFlat(true);
    proof->setToolTip(proof->accessibleName());
    QFont linkFont = proof->font();
    linkFont.setUnderline(true);
    linkFont.setPixelSize(12);
    proof->setFont(linkFont);
    proof->setCursor(Qt::PointingHandCursor);
    proof->setFixedSize(QFontMetrics(linkFont).horizontalAdvance(proof->text()) + 10, 24);
    connect(proof, &QPushButton::clicked, this, &VerdictBox::showProof);
    connect(&workspace.finder, &RootFinder::proofChanged, this, &VerdictBox::updateFromModel);
    column->addLayout(rowOf({{cause}, {advice, 1}, {cancel}}));
    setLayout(column);
    connect(cause, &QPushButton::clicked, this, [this] { workspace.playback.goTo(faultyStep); });
    layout()->setContentsMargins(10, 3, 8, 4);
    layout()->setSpacing(2);
    words->setFocusPolicy(Qt::TabFocus);
    connect(advice, &QPushButton::clicked, this, [this] {
        if (const std::optional<Advice> next = workspace.solution.advice())
            workspace.document.setProblem(next->problem);
    });
    connect(&workspace.playback, &Playback::runsChanged, this, &VerdictBox::updateFromModel);
    connect(&workspace.playback, &Playback::positionChanged, this, &VerdictBox::updateFromModel);
    connect(&workspace.solution, &Solution::adviceChanged, this, &VerdictBox::updateFromModel);
    connect(&workspace.solution, &Solution::progressed, this, &VerdictBox::updateFromModel);
    connect(cancel, &QPushButton::clicked, &workspace.solution, &Solution::cancel);
    updateFromModel();
}

QString VerdictBox::placeholderMessage() const {
    if (workspace.solution.isCurrent())
        return tr("The result is hidden until every step has been revealed.");
    if (workspace.solution.error())
        return tr("Correct the input to run the method.");
    const int done = workspace.solution.progress();
    return done > 0 ? tr("Solving: step %1…").arg(done + 1) : tr("Solving…");
}

void VerdictBox::updateFromModel() {
    const TracePointer trace = workspace.solution.trace();
    const bool showsVerdict = workspace.solution.isCurrent() && !workspace.playback.hidesOutcome();
    const bool failed = showsVerdict && !trace->succeeded();
    std::vector<Paragraph> paragraphs;
    const Ink outcomeInk = failed ? Ink::Alert : Ink::Estimate;
    const Ink newTone = showsVerdict ? outcomeInk : Ink::Muted;
    if (showsVerdict) {
        paragraphs = {{(failed ? "✗ " : "✓ ") + verdictHeadline(*trace), {15, true}, {newTone}},
                      {rootlens::tr("%1 The run took %2.", verdictSentence(*trace), costOf(*trace)),
                       {13},
                       {Ink::Text}}};
        if (const auto why = causeOf(*trace)) {
            paragraphs.push_back({causeSentence(*trace), {13}, {Ink::Text}});
            faultyStep = why->step;
            cause->setText(faultyStep == 0 ? tr("Go to the start") : tr("Go to step %1").arg(faultyStep));
            cause->setAccessibleName(cause->text());
        }
        if (std::string theory = theoryOf(*trace); !theory.empty())
            paragraphs.push_back({std::move(theory), {13}, {Ink::Muted}});
    } else {
        paragraphs = {{placeholderMessage().toStdString(), {13}, {Ink::Muted}}};
    }
    const std::optional<Proof>& proved = workspace.finder.proof();
    proof->setVisible(showsVerdict && proved && proved->status == Proof::Status::Proved);
    if (showsVerdict && proved && (proved->status == Proof::Status::Disproved || trace->task.settings.prove))
        paragraphs.push_back({proofSentence(*trace, proved),
                              {13},
                              {proved->status == Proof::Status::Disproved ? Ink::Alert : Ink::Text}});
    const std::optional<Advice>& next = workspace.solution.advice();
    cause->setVisible(failed);
    cancel->setVisible(workspace.solution.isWorking());
    advice->setVisible(failed && next);
    if (next) {
        advice->setText(QString::fromStdString(next->label));
        advice->setAccessibleName(advice->text());
    }
    TextColumn measured({0, 0, std::max(width() - 50.0, 200.0), 1000}, appearance.renderer.metrics());
    for (const auto& [markup, font, paint] : paragraphs)
        measured.write(markup, font, paint);
    words->setParagraphs(std::move(paragraphs));
    // Space is reserved for the advice button, because the advice arrives later.
    setFixedHeight(std::clamp(qCeil(measured.bottom()) + 7, 70, 210) +
                   (failed || workspace.solution.isWorking() ? 34 : 0));
    if (std::exchange(tone, newTone) != newTone)
        update();
}

void VerdictBox::showProof() {
    const std::optional<Proof> proved = workspace.finder.proof();
    if (!proved)
        return;
    std::vector<Paragraph> paragraphs;
    for (const std::string& step : proofSteps(*workspace.solution.trace(), *proved)) {
        paragraphs.push_back({step, {16, paragraphs.empty()}, {Ink::Text}});
        paragraphs.push_back({" ", {6}, {}});
    }
    QDialog dialog(this);
    dialog.setWindowTitle(tr("The proof"));
    auto* steps = withNames(new Caption(appearance), "proofSteps", dialog.windowTitle());
    steps->setParagraphs(std::move(paragraphs));
    steps->setFocusPolicy(Qt::TabFocus);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    dialog.setLayout(columnOf({{steps, 1}, {buttons}}));
    dialog.layout()->setContentsMargins(QMargins() + 16);
    dialog.resize(720, 340);
    dialog.exec();
}

void VerdictBox::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width())
        updateFromModel();
}

void VerdictBox::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawRounded(painter, rect(), flatColourOf({tone, 0.08}, appearance.theme()),
                flatColourOf({tone, 0.35}, appearance.theme()));
}

} // namespace rootlens
