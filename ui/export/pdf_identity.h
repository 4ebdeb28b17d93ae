#pragma once

#include <QPdfWriter>
#include <QUuid>

namespace rootlens {

/// Sets a PDF's title and creator. Qt 6.8 and later also give a PDF a random id, which would make two exports
/// of one figure differ, so the id is derived from the title.
inline void identifyPdf(QPdfWriter& pdf, const std::string& title) {
    pdf.setCreator(QStringLiteral("RootLens"));
    pdf.setTitle(QString::fromStdString(title));
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
    pdf.setDocumentId(QUuid::createUuidV5(QUuid(), pdf.title()));
#endif
}

} // namespace rootlens
