#pragma once

#include "core/presentation/drawing/view.h"

namespace rootlens {

[[deprecated("Use interpolateView().")]] inline View glide(const View& from, const View& to,
                                                           double progress) {
    return interpolateView(from, to, progress);
}

[[deprecated("Use animationSeconds().")]] inline double glideSeconds(const View& from, const View& to) {
    return animationSeconds(from, to);
}

} // namespace rootlens
