#pragma once

#include "ui/export/progress.h"
#include "ui/export/storyboard.h"
#include "ui/render/renderer.h"

#include <QIODevice>

// Each write function streams a whole storyboard into one file, one figure at a time.
namespace rootlens {

void writePdf(QIODevice& file, const Storyboard& board, Renderer& renderer, Progress& progress);
void writeGif(QIODevice& file, const Storyboard& board, Renderer& renderer, Progress& progress);
void writeTikz(QIODevice& file, const Storyboard& board, Renderer& renderer, Progress& progress);
void writeHandout(QIODevice& file, const Storyboard& board, Renderer& renderer, Progress& progress);

/// A tikzpicture environment for one figure, with `width` in TeX points.
std::string tikzPicture(const Figure& figure, Theme theme, double width, bool transparent);

} // namespace rootlens
