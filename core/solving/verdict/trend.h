#pragma once

namespace rootlens {

// What counts as a trend in |f|: a change of more than a tenth, over a thousand times the distance.
inline constexpr double clearRise = 1.1;
inline constexpr double clearFall = 0.9;
inline constexpr double trendDistance = 1000;

} // namespace rootlens
