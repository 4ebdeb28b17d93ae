#include "core/presentation/slides/page_slide.h"
#include "core/text/translate.h"

namespace rootlens {
namespace {

std::vector<Panel> buildWholeRun(const Scene& scene, const StepStyle& style, const Box& box,
                                 const TextMetrics& metrics) {
    StepStyle whole = style;
    whole.wholeRun = true;
    whole.leastSquares.reset();
    return plotPanels(scene.comparedRuns, scene.position, whole, box, metrics);
}

} // namespace

FigureKind wholeRunKind() {
    return {
        .key = "run",
        .build = buildWholeRun,
        .frame = [](const Scene& scene) { return followingView(scene.comparedRuns, scene.position, true); },
        .exportName = trLater("Whole run in one figure"),
        .axisNames = FigureKind::AxisNames::OfCurve,
        .hasWorking = true,
        .opensAtEnd = true,
    };
}

} // namespace rootlens
