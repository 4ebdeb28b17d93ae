#pragma once

#include <QMessageBox>
#include <QPushButton>

#include <optional>

namespace rootlens {

/// Shows a message box and returns the chosen button. The text may contain user input, so it is never HTML.
inline int ask(QWidget* parent, QMessageBox::Icon icon, const QString& text,
               QMessageBox::StandardButtons buttons = QMessageBox::Ok,
               QMessageBox::StandardButton defaultAnswer = QMessageBox::NoButton) {
    QMessageBox box(icon, QStringLiteral("RootLens"), text, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(defaultAnswer);
    return box.exec();
}

/// Shows a plain-text message box with custom buttons. Returns the index of the chosen answer, or nothing for
/// Cancel, which is the default.
inline std::optional<qsizetype> askWithAnswers(QWidget* parent, const QString& text,
                                               const QStringList& answers) {
    QMessageBox box(QMessageBox::Warning, QStringLiteral("RootLens"), text, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers)
        buttons.push_back(box.addButton(answer, QMessageBox::ActionRole));
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    const qsizetype chosen = buttons.indexOf(box.clickedButton());
    return chosen < 0 ? std::nullopt : std::optional(chosen);
}

} // namespace rootlens
