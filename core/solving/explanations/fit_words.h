#pragma once

#include "core/solving/explanations/step_writer.h"
#include "core/solving/steps/power_fit.h"

// The explanation of the least-squares fit in a three-point step.
namespace rootlens {

enum class Detail {
    Short,       ///< Formulas and their results.
    Substituted, ///< Also the formulas with their numbers put in, as the first step shows them.
    Full         ///< Also the residuals, and the numbers of the paper's equations.
};

/// Appends the number of the paper's equation to a line of TeX.
std::string citing(const std::string& line, int equation);

/// Declares the calculations that fitStage() shows.
void willShowCurve(StepWriter& writer, const PowerFit& fit, Detail detail);
Stage fitStage(const StepWriter& writer, const PowerFit& fit, Detail detail);

/// The fitted curve as shapes, one for each side of b on which it is drawn.
std::vector<Curve> curvesOf(const PowerFit& fit, Role role, const std::string& label,
                            LineStyle style = LineStyle::Solid);
/// The coefficient `a` with the sign shown in the curve's label, where a curve left of b reads a(b − x)^N.
double coefficientAsWritten(const PowerFit& fit);
/// The sum of squared residuals as "=0.36", or as "≈0" if the residuals are only rounding error.
std::string equatedSquares(const PowerFit& fit);
/// Whether the fit used Eq. 12, and that fits far worse than the exact b.
bool isFormulaMisleading(const PowerFit& fit);
/// The fit's b as TeX, with enough digits to tell it from `other`.
std::string zeroText(const PowerFit& fit, double other);

} // namespace rootlens
