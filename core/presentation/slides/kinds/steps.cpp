#include "core/presentation/figures/framing.h"
#include "core/presentation/slides/page_slide.h"
#include "core/text/translate.h"

namespace rootlens {
namespace {

/// A fixed view includes the root, so it is not used while a student is predicting.
bool hasFixedView(const Scene& scene) {
    return scene.page.fixedView && !scene.page.predicts;
}

View frameSteps(const Scene& scene) {
    return hasFixedView(scene) ? frameFixed(scene.mainRun())
                               : followingView(scene.comparedRuns, scene.position, false);
}

std::vector<Panel> buildSteps(const Scene& scene, const StepStyle& style, const Box& box,
                              const TextMetrics& metrics) {
    StepStyle plain = style;
    plain.leastSquares.reset();
    plain.showsDifference = scene.page.showsDifference;
    if (hasFixedView(scene)) {
        plain.view = style.view.value_or(frameSteps(scene));
        plain.framesEach = false;
    }
    return plotPanels(scene.comparedRuns, scene.position, plain, box, metrics);
}

} // namespace

FigureKind stepsKind() {
    return {
        .key = "step",
        .build = buildSteps,
        .frame = frameSteps,
        .menu = {trLater("&Step"), "stepFigure", {}},
        .tab = {trLater("Step"), 1, trLater("One step of the method at a time.")},
        .axisNames = FigureKind::AxisNames::OfCurve,
        .hasWorking = true,
        .allowsPredicting = true,
        .usesPageView = true,
    };
}

} // namespace rootlens
