#include "core/presentation/figures/framing.h"
#include "core/presentation/figures/search_figure.h"
#include "core/presentation/reports/reports.h"
#include "core/presentation/slides/page_slide.h"
#include "core/text/markup_output.h"
#include "core/text/translate.h"

namespace rootlens {
namespace {

Page searchInputs(const Page& page, const Trace& run) {
    return {.problem = page.problem, .searched = searchRangeOf(page, run)};
}

std::any computeSearch(const StudyRequest& request) {
    const Trace& run = *request.comparedRuns.front().trace;
    return findRootsOf(run.task, holdingTypedEnds(searchRangeOf(request.inputs, run)), rootsInFigure,
                       request.cancel);
}

void writeSearchTable(std::ostream& out, const Scene& scene, const ReportStyle& style) {
    writeRoots(out, scene.mainRun().task, scene.studied<RootSearch>(), style);
}

std::string wordsOfRound(const Scene& scene) {
    return roundWords(scene.studied<RootSearch>(), scene.position.step);
}

std::vector<Panel> buildSearch(const Scene& scene, const StepStyle& style, const Box& box,
                               const TextMetrics& metrics) {
    const auto& search = scene.studied<RootSearch>();
    Trace ofResidual = scene.mainRun(); // A fixed point is sought as a root of g(x) − x.
    ofResidual.task.given = ofResidual.task.residual;
    const View curve = frameRange(ofResidual, search.range.low, search.range.high);
    const View aroundAxis{curve.left, curve.right, -curve.height() / 8, curve.height() / 8};
    return searchPanels(scene.mainRun().task, search, style.chartView.value_or(joined(curve, aroundAxis)),
                        scene.position.step, box, metrics);
}

} // namespace

FigureKind rootSearchKind() {
    return {
        .key = "roots",
        .build = buildSearch,
        .describe = [](const Scene& scene, bool /*hideOutcome*/) { return plainText(wordsOfRound(scene)); },
        .study = FigureStudy{.inputs = searchInputs,
                             .compute = computeSearch,
                             .writeTable = writeSearchTable,
                             .sheetCount =
                                 [](const std::any& search) {
                                     return roundsOf(std::any_cast<const RootSearch&>(search));
                                 },
                             .sheetWords = wordsOfRound},
        .menu = {trLater("Searc&h for all roots, round by round"), "rootSearch", {"H"}},
        .pacing = FigureKind::Pacing::OwnSheets,
        .opensAtEnd = true,
    };
}

} // namespace rootlens
