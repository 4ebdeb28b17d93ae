#pragma once

#include "core/solving/explanations/step_writer.h"
#include "core/solving/steps/power_fit.h"

// The part of a three-point step that tells of the least squares.
namespace rootlens {

enum class Detail { Short, Full };

/// A line followed by the number of the paper's equation.
std::string citing(const std::string& line, int equation);

/// Declares the sums of fitStage().
void willShowCurve(StepWriter& writer, const PowerFit& fit, Detail detail);
Stage fitStage(const StepWriter& writer, const PowerFit& fit, Detail detail);

/// The curve on each side of b where it is drawn.
std::vector<Curve> curvesOf(const PowerFit& fit, Role role, const std::string& label,
                            LineStyle style = LineStyle::Solid);
/// With the sign that it has in the curve's label, where a curve left of b is written a(b − x)^N.
double coefficientAsWritten(const PowerFit& fit);
/// "=0.36"; or "≈0" where the misses are only rounding.
std::string equatedSquares(const PowerFit& fit);
/// Empty unless Eq. 12 was used, and its curve is far worse than the best.
std::string whyFormulaMisleads(const PowerFit& fit);

} // namespace rootlens
