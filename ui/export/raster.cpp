#include "ui/export/raster.h"

#include "core/text/translate.h"

#include <QPainter>
#include <QPicture>

#include <png.h>

#include <thread>

namespace rootlens {

namespace {

void failToEncode(png_struct* /*writer*/, const char* cause) {
    throw std::runtime_error(cause);
}

void appendBytes(png_struct* writer, png_byte* data, std::size_t size) {
    static_cast<QByteArray*>(png_get_io_ptr(writer))
        ->append(QByteArrayView(data, static_cast<qsizetype>(size)));
}

} // namespace

std::function<QImage()> recordImage(const Figure& figure, const Storyboard& board, Renderer& renderer,
                                    bool transparent) {
    const ExportRequest& request = board.request;
    QPicture picture;
    // A QPicture is rescaled when it is played on a device of a different resolution, so the image takes its
    // resolution. Asking after the drawing would make Qt read the whole picture through.
    const QSize resolution = QSize(picture.logicalDpiX(), picture.logicalDpiY()) / 0.0254;
    renderer.draw(picture, {request.theme, board.zoom(), true, Medium::Recording}, figure);
    const QColor paper = transparent ? Qt::transparent : colourOf({Ink::Paper}, request.theme);

    return [picture, paper, resolution, size = request.size,
            density = qRound((request.print ? printDotsPerInch : 96) / 0.0254)]() mutable {
        QImage image(size, paper.alpha() == 0 ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
        if (image.isNull())
            throw std::runtime_error(tr("There is not enough memory for an image of this size."));
        image.setDotsPerMeterX(resolution.width());
        image.setDotsPerMeterY(resolution.height());
        image.fill(paper);
        QPainter painter(&image);
        picture.play(&painter);
        painter.end();
        image.setDotsPerMeterX(density); // The saved resolution must not depend on the screen.
        image.setDotsPerMeterY(density);
        return image;
    };
}

std::size_t imagesAtOnce(QSize size) {
    constexpr double pixelBudget = 1e8;
    const auto affordable = static_cast<std::size_t>(pixelBudget / size.width() / size.height());
    return std::clamp<std::size_t>(affordable, 1, std::thread::hardware_concurrency() + 1);
}

/// Uses libpng, because Qt's writer tries five filters on each row and takes most of an export's time.
QByteArray encodePng(const QImage& image) {
    const bool hasAlpha = image.hasAlphaChannel();
    QByteArray bytes;
    const auto release = [](png_struct* writer) { png_destroy_write_struct(&writer, nullptr); };
    const std::unique_ptr<png_struct, decltype(release)> writer(
        png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, failToEncode, nullptr));
    png_struct* png = writer.get();
    const auto releaseInfo = [png](png_info* info) { png_destroy_info_struct(png, &info); };
    const std::unique_ptr<png_info, decltype(releaseInfo)> info(png_create_info_struct(png), releaseInfo);
    if (!info)
        throw std::bad_alloc();
    png_set_write_fn(png, &bytes, appendBytes, [](png_struct*) {});
    png_set_IHDR(png, info.get(), image.width(), image.height(), 8,
                 hasAlpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_pHYs(png, info.get(), image.dotsPerMeterX(), image.dotsPerMeterY(), PNG_RESOLUTION_METER);
    png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
    png_set_compression_level(png, 2); // Higher levels are slower, and save little on flat colours.
    png_write_info(png, info.get());
    for (int y = 0; y < image.height(); ++y) {
        const QImage row(image.constScanLine(y), image.width(), 1, image.format());
        png_write_row(
            png, row.convertToFormat(hasAlpha ? QImage::Format_RGBA8888 : QImage::Format_RGB888).constBits());
    }
    png_write_end(png, nullptr);
    return bytes;
}

} // namespace rootlens
