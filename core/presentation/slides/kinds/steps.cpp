#include "core/presentation/slides/page_slide.h"

namespace rootlens {
namespace {

std::vector<Panel> buildSteps(const Scene& scene, const StepStyle& style, const Box& box,
                              const TextMetrics& metrics) {
    StepStyle plain = style;
    plain.leastSquares.reset();
    return plotPanels(scene.comparedRuns, scene.position, plain, box, metrics);
}

} // namespace

FigureKind stepsKind() {
    return {
        .key = "step",
        .build = buildSteps,
        .axisNames = FigureKind::AxisNames::OfCurve,
        .hasWorking = true,
        .allowsPredicting = true,
    };
}

} // namespace rootlens
