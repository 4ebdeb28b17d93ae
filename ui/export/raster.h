#pragma once

#include "ui/export/storyboard.h"
#include "ui/render/renderer.h"

#include <QImage>

namespace rootlens {

/// Records a figure now, and returns a function that rasterises it on any thread.
std::function<QImage()> recordImage(const Figure& figure, const Storyboard& board, Renderer& renderer,
                                    bool transparent);

/// The number of images of this size to process concurrently.
std::size_t imagesAtOnce(QSize size);

QByteArray encodePng(const QImage& image);

} // namespace rootlens
