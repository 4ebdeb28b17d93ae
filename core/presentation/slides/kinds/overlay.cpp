#include "core/presentation/figures/overlay_figure.h"
#include "core/presentation/slides/page_slide.h"
#include "core/text/translate.h"

namespace rootlens {
namespace {

std::vector<Panel> buildOverlay(const Scene& scene, const StepStyle& style, const Box& box,
                                const TextMetrics& metrics) {
    return {overlayPanel(scene.comparedRuns, scene.position, style, box, metrics)};
}

std::string describeOverlay(const Scene& scene, bool hideOutcome) {
    const std::string heading = stepHeading(scene.position, longestRun(scene.comparedRuns), hideOutcome);
    return describeRuns(scene, tr("%1. All the methods on one plot.", heading), hideOutcome);
}

} // namespace

FigureKind overlayKind() {
    return {
        .key = "overlay",
        .build = buildOverlay,
        .describe = describeOverlay,
        .frame = [](const Scene& scene) { return frameOverlay(scene.comparedRuns, scene.position); },
        .menu = {trLater("All methods &on one plot"), "overlay", {"O"}},
        .axisNames = FigureKind::AxisNames::OfCurve,
        .hasWorking = true,
        .usesPageView = true,
    };
}

} // namespace rootlens
