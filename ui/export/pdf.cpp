#include "ui/export/pdf_identity.h"
#include "ui/export/writers.h"

#include <QPdfWriter>

namespace rootlens {

void writePdf(QIODevice& file, const Storyboard& board, Renderer& renderer, Progress& progress) {
    QPdfWriter pdf(&file);
    identifyPdf(pdf, board.title());
    pdf.setResolution(72);
    const QSize points = board.request.print ? board.request.print->points.toSize() : board.request.size;
    pdf.setPageLayout({QPageSize(points, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
    renderer.drawPages(pdf,
                       {board.request.theme, board.zoom() * points.width() / board.request.size.width(),
                        board.request.transparent, Medium::Vector},
                       [&](const auto& drawPage) {
                           board.forEachFrame(progress, [&](const StoryboardFrame& shot) {
                               if (shot.index > 0)
                                   pdf.newPage();
                               drawPage(board.figure(shot, renderer.metrics()));
                           });
                       });
}

} // namespace rootlens
