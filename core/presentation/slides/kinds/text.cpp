#include "core/presentation/slides/figure_kind.h"

namespace rootlens {

/// A text page has no figure to build. pageSlide() typesets its notes as the whole slide.
FigureKind textKind() {
    return {.key = "text", .pacing = FigureKind::Pacing::OwnSheets, .isText = true};
}

} // namespace rootlens
