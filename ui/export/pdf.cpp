#include "ui/export/writers.h"

#include <QBuffer>
#include <QPdfWriter>

namespace rootlens {

QByteArray pdfOf(const Storyboard& board, Renderer& renderer, Progress& progress) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator(QStringLiteral("RootLens"));
    pdf.setTitle(QString::fromStdString(board.title()));
    pdf.setResolution(72);
    pdf.setPageLayout({QPageSize(board.request.size, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
    renderer.drawPages(pdf, {board.request.theme, board.zoom(), board.request.transparent, Medium::Vector},
                       [&](const auto& drawPage) {
                           for (std::size_t i = 0; i < board.shots.size(); ++i) {
                               progress.report(i, board.shots.size());
                               if (i > 0)
                                   pdf.newPage();
                               drawPage(board.figure(board.shots[i], renderer.ruler()));
                           }
                       });
    return buffer.data();
}

} // namespace rootlens
