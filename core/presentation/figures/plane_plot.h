#pragma once

#include "core/formulas/complex_expression.h"
#include "core/presentation/drawing/plot.h"

namespace rootlens {

/// An empty plot of the complex plane on equal axes, with its scales. `variable` is the unknown in TeX.
Plot planePlot(Panel::Kind kind, const View& view, const Box& box, const std::string& variable, double scale,
               const TextMetrics& metrics);

/// Adds a quiet picture of f: level curves of |f|, over pale colours that show its phase. All the colours
/// meet at each root and each pole.
void addPhasePortrait(Plot& plot, const ComplexExpression& f, std::optional<CurveMemo>* memo = nullptr);

/// The view that holds some complex numbers, with a margin. It is wide enough for doubles to draw curves in
/// it.
View framePoints(const std::vector<Complex>& points, double margin);

} // namespace rootlens
