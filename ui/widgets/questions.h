#pragma once

#include <QMessageBox>

namespace rootlens {

/// A message box whose text, which may hold a user's own, is never read as HTML.
inline int ask(QWidget* parent, QMessageBox::Icon icon, const QString& text,
               QMessageBox::StandardButtons buttons = QMessageBox::Ok) {
    QMessageBox box(icon, QStringLiteral("RootLens"), text, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    return box.exec();
}

} // namespace rootlens
