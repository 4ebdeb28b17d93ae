#include "core/presentation/figures/branch_figure.h"
#include "core/presentation/figures/comparison_figure.h"
#include "core/presentation/figures/search_figure.h"
#include "core/presentation/figures/slide.h"
#include "core/presentation/slides/page_slide.h"
#include "core/presentation/words/prediction.h"
#include "core/solving/problem/method.h"
#include "core/solving/problem/problem_notation.h"
#include "core/text/markup_output.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

namespace rootlens {
namespace {

std::string describeStep(const Trace& trace, const PlaybackPosition& position) {
    const int k = std::min(position.step, trace.stepCount());
    const double move = k > 0 && !position.concealed ? trace.at(k).x - trace.at(k - 1).x : 1;
    const auto place = [&](Point point) {
        return significant(point.x, std::min(digitsToResolve(point.x, move, 4), 16));
    };
    std::vector<std::string> places;
    for (const Point point :
         k == 0 ? trace.starts : std::vector(trace.step(k).samples.begin(), trace.step(k).samples.end()))
        places.push_back(place(point));
    if (k == 0 || position.concealed || position.beats != PlaybackPosition::wholeStep)
        return tr("The curve is marked at %1.", join(places, ", "));
    return tr("From the curve at %1, the new estimate is %2.", join(places, ", "), place(trace.at(k)));
}

} // namespace

std::string describeScene(const Scene& scene, bool hideOutcome) {
    const Trace& main = *scene.comparedRuns.front().trace;
    if (scene.figure == PageFigure::Follow && scene.branch != nullptr)
        return plainText(branchSummary(main, *scene.branch));
    if (scene.figure == PageFigure::Roots && scene.search != nullptr)
        return plainText(roundWords(*scene.search, scene.position.step));
    std::vector<std::string> parts;
    if (scene.figure == PageFigure::Starts)
        parts.push_back(tr("The curve, and under it a strip that shows where each start ends."));
    else if (scene.figure == PageFigure::Convergence)
        parts.push_back(tr("The error of each step, on a logarithmic scale."));
    else
        parts.push_back(stepHeading(scene.position, longestRun(scene.comparedRuns), hideOutcome) + ".");
    for (const ComparedRun& compared : scene.comparedRuns) {
        const bool tellsStep = compared.trace && (hasWords(scene.figure) || hideOutcome);
        parts.push_back(tr("%1: %2", compared.title,
                           tellsStep ? describeStep(*compared.trace, scene.position)
                                     : join(split(plainText(summaryOf(compared)), '\n'), ", ") + "."));
    }
    if (scene.position.concealed)
        parts.push_back(plainText(predictionQuestion(main, scene.position.step)));
    return join(parts, " ");
}

} // namespace rootlens
