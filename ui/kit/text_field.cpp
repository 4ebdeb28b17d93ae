#include "ui/kit/text_field.h"

#include "ui/kit/flat_style.h"
#include "ui/kit/name_list.h"

#include <QKeyEvent>
#include <QPainter>

namespace rootlens {

TextField::TextField(int characters) {
    setTextMargins(4, 0, 4, 0);
    if (characters == 0)
        return;
    setFixedWidth(fontMetrics().horizontalAdvance('0') * characters + 18);
    // A short field holds a number, which needs no kerning and may change in every frame of a drag.
    QFont plain;
    plain.setStyleStrategy(QFont::PreferNoShaping);
    setFont(plain);
}

void TextField::showText(const std::string& wanted) {
    if (const QString shown = QString::fromStdString(wanted); shown != text()) {
        setText(shown);
        if (!hasFocus())
            setCursorPosition(0);
    }
}

void TextField::fitText(int mostCharacters) {
    setFixedWidth(
        std::max(maximumWidth(), fontMetrics().horizontalAdvance(text().left(mostCharacters)) + 22));
}

void TextField::showError(std::optional<Span> span, const QColor& colour) {
    if (!span && !underlined)
        return;
    underlined = span;
    setProperty(FlatStyle::faultProperty, span ? QVariant(colour) : QVariant());
    update();
}

void TextField::markWholly(bool isWrong, const QColor& colour) {
    showError(isWrong ? std::optional(Span{0, static_cast<std::size_t>(text().size())}) : std::nullopt,
              colour);
}

bool isWindowKey(const QEvent& event) {
    const auto* key =
        event.type() == QEvent::ShortcutOverride ? dynamic_cast<const QKeyEvent*>(&event) : nullptr;
    return key != nullptr && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo) ||
                              key->keyCombination() == (Qt::CTRL | Qt::Key_E) ||
                              key->keyCombination() == (Qt::CTRL | Qt::Key_Y));
}

bool TextField::event(QEvent* event) {
    return !isWindowKey(*event) && QLineEdit::event(event);
}

void TextField::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    if (!underlined)
        return;
    const std::u32string typed = text().toStdU32String();
    const QFontMetricsF metrics(font());
    const double origin =
        cursorRect().center().x() + 1 - metrics.horizontalAdvance(text().left(cursorPosition()));
    const auto xOf = [&](std::size_t characters) {
        return origin + metrics.horizontalAdvance(QString::fromStdU32String(typed.substr(0, characters)));
    };
    const double from = xOf(underlined->begin);
    const int last = qRound(std::min(std::max(xOf(underlined->end), from + 8), width() - 4.0));
    QPolygonF wave;
    for (int x = std::max(4, qRound(from)); x <= last; x += 2)
        wave.push_back({static_cast<double>(x),
                        height() / 2.0 + metrics.height() / 2 + (wave.size() % 2 == 0 ? 1 : -1)});
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(property(FlatStyle::faultProperty).value<QColor>(), 1.4));
    painter.drawPolyline(wave);
}

void TextField::completeNames(std::vector<std::string> offered) {
    connect(this, &QLineEdit::textEdited, this, [this, names = std::move(offered)] {
        if (completions == nullptr)
            completions = new NameList(*this, names);
        completions->offer(cursorRect().left());
    });
}

} // namespace rootlens
