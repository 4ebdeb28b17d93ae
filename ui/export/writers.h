#pragma once

#include "ui/export/progress.h"
#include "ui/export/storyboard.h"
#include "ui/render/renderer.h"

// Each of these puts a whole storyboard in one file.
namespace rootlens {

QByteArray pdfOf(const Storyboard& board, Renderer& renderer, Progress& progress);
QByteArray gifOf(const Storyboard& board, Renderer& renderer, Progress& progress);
QByteArray tikzOf(const Storyboard& board, Renderer& renderer, Progress& progress);
QByteArray handoutOf(const Storyboard& board, Renderer& renderer, Progress& progress);

} // namespace rootlens
