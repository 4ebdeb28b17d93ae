#pragma once

#include "core/presentation/drawing/figure.h"

// Finding the quantity under the pointer in a plot, and drawing it.
namespace rootlens {

/// The index of the quantity that has a mark nearest to a point on the page, if any is within reach.
std::optional<std::size_t> quantityAt(std::span<const Quantity> quantities, const Mapping& map,
                                      Point pointer);

/// Whether a quantity's construction is large enough on the page to be made out.
bool isLargeEnough(const Quantity& quantity, const Mapping& map);

/// An overlay for a plot, which emphasises a quantity's marks and draws its construction. Its labels avoid
/// those of `figure`. `series` is the method's place in a comparison.
Panel highlightPanel(const Quantity& quantity, std::size_t series, const Panel& plotted, const Figure& figure,
                     const TextMetrics& metrics);

} // namespace rootlens
