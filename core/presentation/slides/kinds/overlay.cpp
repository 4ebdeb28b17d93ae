#include "core/presentation/figures/overlay_figure.h"
#include "core/presentation/slides/page_slide.h"
#include "core/text/translate.h"

namespace rootlens {
namespace {

std::vector<Panel> buildOverlay(const Scene& scene, const StepStyle& style, const Box& box,
                                const TextMetrics& metrics) {
    return {overlayPanel(scene.comparedRuns, scene.position, style, box, metrics)};
}

} // namespace

FigureKind overlayKind() {
    return {
        .key = "overlay",
        .build = buildOverlay,
        .frame = [](const Scene& scene) { return frameOverlay(scene.comparedRuns, scene.position); },
        .menu = {trLater("All methods &on one plot"), "overlay", {"O"}},
        .axisNames = FigureKind::AxisNames::OfCurve,
        .hasWorking = true,
        .usesPageView = true,
    };
}

} // namespace rootlens
