#pragma once

#include "core/presentation/drawing/figure_overrides.h"

namespace rootlens {

using LabelTouch [[deprecated("Use LabelOverride.")]] = LabelOverride;
using Touches [[deprecated("Use FigureOverrides.")]] = FigureOverrides;

[[deprecated("Use applyOverrides().")]] inline void retouch(std::vector<Panel>& panels,
                                                            const FigureOverrides& overrides) {
    return applyOverrides(panels, overrides);
}

} // namespace rootlens
