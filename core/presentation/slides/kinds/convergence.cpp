#include "core/presentation/slides/page_slide.h"
#include "core/text/translate.h"

namespace rootlens {
namespace {

std::vector<Panel> buildConvergence(const Scene& scene, const StepStyle& style, const Box& box,
                                    const TextMetrics& metrics) {
    const auto lastShown = style.suspense ? std::optional(scene.position.step) : std::nullopt;
    return {convergencePanel(scene.comparedRuns,
                             {.against = scene.page.against, .step = lastShown, .suspense = style.suspense},
                             box, metrics)};
}

std::string describeConvergence(const Scene& scene, bool hideOutcome) {
    return describeRuns(scene, tr("The error at each step, on a logarithmic scale."), hideOutcome);
}

} // namespace

FigureKind convergenceKind() {
    return {
        .key = "convergence",
        .build = buildConvergence,
        .describe = describeConvergence,
        .menu = {trLater("&Convergence"), "largeConvergence", {"C"}},
        .exportName = trLater("Convergence plot"),
    };
}

} // namespace rootlens
