#pragma once

#include "core/presentation/drawing/figure.h"
#include "core/text/markup_output.h"
#include "core/text/strings.h"

namespace rootlens::testing {

/// Measures text without fonts: every character is half as wide as the type is high.
inline Extent plainExtent(const std::string& markup, Font font) {
    const auto characters = static_cast<double>(decodeUtf8(plainText(markup)).size());
    return {0.5 * font.size * characters, 0.8 * font.size, 0.2 * font.size};
}

inline const TextMetrics plainMetrics = plainExtent;

} // namespace rootlens::testing
