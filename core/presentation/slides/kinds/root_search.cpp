#include "core/presentation/figures/complex_roots_figure.h"
#include "core/presentation/figures/framing.h"
#include "core/presentation/figures/search_figure.h"
#include "core/presentation/reports/complex_roots_report.h"
#include "core/presentation/reports/reports.h"
#include "core/presentation/slides/page_slide.h"
#include "core/solving/problem/complex_problem.h"
#include "core/text/markup_output.h"
#include "core/text/translate.h"

namespace rootlens {
namespace {

Page searchInputs(const Page& page, const Trace& run) {
    if (run.complex)
        return {.problem = page.problem};
    return {.problem = page.problem, .searched = searchRangeOf(page, run)};
}

std::any computeSearch(const StudyRequest& request) {
    const Trace& run = *request.comparedRuns.front().trace;
    if (std::any all; run.complex) {
        completesUnlessCancelled(request.cancel,
                                 [&] { all = allRootsOf(run.task.complex->residual.tree()); });
        return all;
    }
    return findRootsOf(run.task, holdingTypedEnds(searchRangeOf(request.inputs, run)), rootsInFigure,
                       request.cancel);
}

void writeSearchTable(std::ostream& out, const Scene& scene, const ReportStyle& style) {
    if (const auto* all = std::any_cast<AllRoots>(scene.study))
        return writeAllRoots(out, scene.mainRun().task, *all, style);
    writeRoots(out, scene.mainRun().task, scene.studied<RootSearch>(), style);
}

std::string wordsOfRound(const Scene& scene) {
    if (const auto* all = std::any_cast<AllRoots>(scene.study))
        return allRootsWords(*all);
    return roundWords(scene.studied<RootSearch>(), scene.position.step);
}

std::vector<Panel> buildSearch(const Scene& scene, const StepStyle& style, const Box& box,
                               const TextMetrics& metrics) {
    if (const auto* all = std::any_cast<AllRoots>(scene.study))
        return allRootsPanels(scene.mainRun().task, *all, style.chartView, box, metrics);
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
                                     const auto* onLine = std::any_cast<RootSearch>(&search);
                                     return onLine != nullptr ? roundsOf(*onLine) : 1;
                                 },
                             .sheetWords = wordsOfRound},
        .menu = {trLater("&How all the roots are found"), "rootSearch", {"H"}},
        .pacing = FigureKind::Pacing::OwnSheets,
        .opensAtEnd = true,
    };
}

} // namespace rootlens
