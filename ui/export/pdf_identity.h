#pragma once

#include <QPdfWriter>
#include <QUuid>

namespace rootlens {

/// Gives a PDF its title and creator. From Qt 6.8 a PDF also has a random id, which would make two exports of
/// one figure differ, so the id is made from the title.
inline void identifyPdf(QPdfWriter& pdf, const std::string& title) {
    pdf.setCreator(QStringLiteral("RootLens"));
    pdf.setTitle(QString::fromStdString(title));
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
    pdf.setDocumentId(QUuid::createUuidV5(QUuid(), pdf.title()));
#endif
}

} // namespace rootlens
