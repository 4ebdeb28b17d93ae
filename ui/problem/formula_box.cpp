#include "ui/problem/formula_box.h"

#include "ui/kit/controls.h"
#include "ui/problem/problem_fields.h"

#include <QAbstractTextDocumentLayout>

namespace rootlens {

FormulaBox::FormulaBox(Workspace& shown, const Appearance& shared) : workspace(shown), appearance(shared) {
    withNames(this, "longFormula", accessibleNameOf(Field::Formula));
    setTabChangesFocus(true);
    setUndoRedoEnabled(false);
    connect(this, &QPlainTextEdit::textChanged, this, [this] {
        if (const std::string text = typed().toStdString();
            text != workspace.document.page().problem[Field::Formula])
            workspace.document.setField(Field::Formula, text, keyOf(Field::Formula));
    });
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &FormulaBox::fitHeight);
    connect(&workspace.solution, &Solution::changed, this, &FormulaBox::updateFromModel);
}

QString FormulaBox::typed() const {
    return document()->toRawText().replace(QChar::ParagraphSeparator, '\n');
}

void FormulaBox::placeCursor(int position) {
    QTextCursor cursor = textCursor();
    cursor.setPosition(std::min(position, document()->characterCount() - 1));
    setTextCursor(cursor);
}

void FormulaBox::updateFromModel() {
    if (isHidden())
        return;
    const QString wanted = QString::fromStdString(workspace.document.page().problem[Field::Formula]);
    if (wanted != typed()) {
        const QSignalBlocker blocker(this);
        const int position = textCursor().position();
        setPlainText(wanted);
        placeCursor(hasFocus() ? position : 0);
    }
    QList<QTextEdit::ExtraSelection> faults;
    if (const auto& error = workspace.solution.error(); error && error->field == Field::Formula) {
        const std::u32string characters = wanted.toStdU32String();
        const auto placeOf = [&](std::size_t count) {
            return std::min(static_cast<int>(QString::fromStdU32String(characters.substr(0, count)).size()),
                            document()->characterCount() - 1);
        };
        QTextEdit::ExtraSelection& fault =
            faults.emplace_back(QTextEdit::ExtraSelection{QTextCursor(document()), {}});
        fault.cursor.setPosition(placeOf(error->span.begin));
        fault.cursor.setPosition(placeOf(error->span.end), QTextCursor::KeepAnchor);
        fault.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        fault.format.setUnderlineColor(colourOf({Ink::Alert}, appearance.theme()));
    }
    setExtraSelections(faults);
}

void FormulaBox::fitHeight() {
    const int lines = std::clamp(qRound(document()->size().height()), 1, 5);
    setFixedHeight(lines * fontMetrics().lineSpacing() + qRound(2 * document()->documentMargin()) +
                   2 * frameWidth() + 4);
}

bool FormulaBox::event(QEvent* event) {
    if (event->type() == QEvent::ShowToParent)
        updateFromModel();
    return !isWindowKey(*event) && QPlainTextEdit::event(event);
}

void FormulaBox::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    fitHeight();
}

void FormulaBox::focusOutEvent(QFocusEvent* event) {
    QPlainTextEdit::focusOutEvent(event);
    workspace.document.endGesture();
}

} // namespace rootlens
