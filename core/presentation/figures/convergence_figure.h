#pragma once

#include "core/analysis/comparison.h"
#include "core/presentation/drawing/figure.h"

namespace rootlens {

/// What the error is plotted against.
enum class XAxisQuantity { Steps, Evaluations, PreviousError };

/// In that order, as in a lesson and on the command line.
inline constexpr std::string_view xAxisQuantityNames = "steps evaluations error";

struct ConvergenceStyle {
    XAxisQuantity against = XAxisQuantity::Steps;
    std::optional<int> step{}; ///< It is ringed.
    double scale = 1;
    bool captioned = true;
    bool suspense = false; ///< Nothing past `step` is drawn.
};

/// Errors on a logarithmic scale.
Panel convergencePanel(const std::vector<ComparedRun>& comparedRuns, const ConvergenceStyle& style,
                       const Box& box, const TextMetrics& metrics);

struct OrderEvidence;

/// The orders at a simple root, and beside them the errors at a multiple one.
std::vector<Panel> orderPanels(const OrderEvidence& evidence, const Box& box, const TextMetrics& metrics);

} // namespace rootlens
