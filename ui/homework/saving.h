#pragma once

#include <QStringList>
#include <QWidget>

namespace rootlens {

/// Asks for a file name, and returns an empty string if the user cancels. Each format is a filter such as
/// "PDF (*.pdf)". A name with no extension gets that of the chosen format.
QString askWhereToSave(QWidget* parent, const QString& name, const QStringList& formats);

} // namespace rootlens
