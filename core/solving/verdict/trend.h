#pragma once

namespace rootlens {

// |f| has a trend if it changes by more than 10% when the distance from a point grows a thousandfold.
inline constexpr double clearRise = 1.1;
inline constexpr double clearFall = 0.9;
inline constexpr double trendDistance = 1000;

} // namespace rootlens
