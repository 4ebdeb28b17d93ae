#include "ui/export/exporter.h"

#include "core/document/files.h"
#include "core/text/translate.h"
#include "ui/export/raster.h"
#include "ui/export/svg.h"
#include "ui/export/writers.h"

#include <QFileInfo>

namespace rootlens {
namespace {

void addImages(const Storyboard& board, const QStringList& paths, Renderer& renderer, Progress& progress,
               FileBatch& batch) {
    qsizetype written = 0;
    Pipeline<QByteArray> images(progress, imagesAtOnce(board.request.size),
                                [&](const QByteArray& bytes) { batch.add(paths[written++], bytes); });
    for (std::size_t i = 0; i < board.shots.size(); ++i) {
        progress.report(i, board.shots.size());
        images.add([image = recordImage(board.figure(board.shots[i], renderer.ruler()), board, renderer)] {
            return encodePng(image());
        });
    }
    images.finish();
}

} // namespace

FigureFormat figureFormatOf(const QString& path) {
    const auto* found = std::ranges::find(figureExtensions, QFileInfo(path).suffix().toLower().toStdString());
    if (found == figureExtensions.end())
        throw FileError(
            path,
            tr("The name must end in .png, .svg, .pdf, .gif, .tex or .html, which chooses the format."));
    return static_cast<FigureFormat>(found - figureExtensions.begin());
}

QStringList exportPaths(const Storyboard& board, const QString& path) {
    const FigureFormat format = figureFormatOf(path);
    const bool several = board.shots.size() > 1 || (board.request.subject == Subject::Step &&
                                                    board.request.coverage != Coverage::OneStep);
    if (!several || (format != FigureFormat::Png && format != FigureFormat::Svg))
        return {path};
    const qsizetype dot = path.lastIndexOf('.');
    const qsizetype digits = std::max<qsizetype>(2, QString::number(board.shots.size()).size());
    QStringList paths;
    for (std::size_t number = 1; number <= board.shots.size(); ++number)
        paths.push_back(path.left(dot) + '-' + QString::number(number).rightJustified(digits, '0') +
                        path.mid(dot));
    return paths;
}

void exportFigures(const Storyboard& board, const QString& path, Renderer& renderer, Progress& progress) {
    const QStringList paths = exportPaths(board, path);
    std::ranges::for_each(paths, checkWritable);
    FileBatch batch;
    switch (figureFormatOf(path)) {
    case FigureFormat::Png: addImages(board, paths, renderer, progress, batch); break;
    case FigureFormat::Svg:
        for (std::size_t i = 0; i < board.shots.size(); ++i) {
            progress.report(i, board.shots.size());
            batch.add(paths[static_cast<qsizetype>(i)], svgOf(board, board.shots[i], renderer.typesetter));
        }
        break;
    case FigureFormat::Pdf: batch.add(path, pdfOf(board, renderer, progress)); break;
    case FigureFormat::Gif: batch.add(path, gifOf(board, renderer, progress)); break;
    case FigureFormat::Tex: batch.add(path, tikzOf(board, renderer, progress)); break;
    case FigureFormat::Html: batch.add(path, handoutOf(board, renderer, progress)); break;
    }
    progress.report(1, 1);
    batch.commit();
}

Storyboard planExport(const ExportRequest& request, Progress& progress) {
    return progress.offload([&](const std::stop_token& cancel) { return Storyboard(request, cancel); });
}

} // namespace rootlens
