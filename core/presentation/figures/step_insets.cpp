#include "core/presentation/figures/step_insets.h"

#include "core/numerics/floats.h"
#include "core/presentation/figures/framing.h"
#include "core/solving/problem/problem_notation.h"
#include "core/solving/problem/run_view.h"
#include "core/solving/problem/true_root.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>

namespace rootlens {
namespace {

constexpr double minSampleGap = 30; // In points; samples that are closer have overlapping labels and discs.

class InsetChooser {
public:
    InsetChooser(const Plot& main, const InsetRequest& wanted, const TextMetrics& measure)
        : plot(main), request(wanted), trace(wanted.trace), metrics(measure) {}

    [[nodiscard]] std::optional<Inset> magnifier() const {
        const Mapping& map = plot.panel.map;
        std::vector<Point> focus = crowdedSamples(trace, request.position.step, map, 1);
        const auto card = focus.empty() ? std::nullopt : roomFor(Panel::Kind::Magnifier, 0.4, 200);
        if (!card)
            return std::nullopt;
        const Point source = map.toPage(focus[focus.size() / 2]);
        for (const Stage& stage : request.stages)
            for (const Shape& shape : stage.shapes)
                if (const auto* residual = std::get_if<Residual>(&shape))
                    focus.push_back({residual->sample.x, residual->fitted});
        View view = padded(hullOf(focus), 0.4, 0.45);
        const double roomForNames = 0.3 * view.height(); // The labels go on the side toward the axis.
        view.bottom -= view.bottom > 0 ? roomForNames : 0;
        view.top += view.top < 0 ? roomForNames : 0;
        const double times = map.view.width() / view.width() * card->width() / map.frame.width();
        return Inset{Panel::Kind::Magnifier, view, *card, tr("magnified $%1$ times", tex(times, 2)), source};
    }

    /// A fast method reaches the last digit in one step, so the view of a step never zooms in that far.
    [[nodiscard]] std::optional<Inset> staircase() const {
        const Point end = trace.task.plotted(trace.latest());
        const auto root = trueRoot(trace);
        if (RunView(trace).precision() || request.position != PlaybackPosition{trace.stepCount()} ||
            request.position.step == 0 || !root || std::abs(*root) <= trueRootUncertainty(trace) ||
            std::abs(end.x - *root) > 4 * ulp(end.x) || plot.showsStaircase())
            return std::nullopt;
        const std::string title = ProblemNotation(trace.task).inMarkup(tr("$f$ at each floating-point $x$"));
        const auto card =
            roomFor(Panel::Kind::Staircase, 0.29, metrics(title, {smallestFontSize}).width + 14);
        if (!card)
            return std::nullopt;
        const CountingFunction f(trace.task);
        std::vector<Point> values{trace.task.onTarget(end.x)};
        for (int i = -7; i <= 7; ++i)
            values.push_back({fromOrdinal(ordinal(end.x) + i), f.image(fromOrdinal(ordinal(end.x) + i))});
        return Inset{Panel::Kind::Staircase, drawable(padded(hullOf(values), 0, 0.15)), *card, title};
    }

    [[nodiscard]] std::optional<Inset> overview() const {
        const View& seen = plot.panel.map.view;
        const View whole = frameRun(trace, request.position.step);
        if (request.position.concealed || (request.settled == nullptr && seen.width() > 0.2 * whole.width()))
            return std::nullopt;
        const auto card = roomFor(Panel::Kind::Overview, 0.22, 120);
        return card ? std::optional(Inset{Panel::Kind::Overview, whole, *card, tr("overview")})
                    : std::nullopt;
    }

private:
    const Plot& plot;
    const InsetRequest& request;
    const Trace& trace;
    const TextMetrics& metrics;

    /// An empty box that takes about `share` of the plot's width, and is at least `least` wide.
    [[nodiscard]] std::optional<Box> roomFor(Panel::Kind kind, double share, double least) const {
        if (request.settled != nullptr) {
            const Panel* settled = request.settled->first(kind);
            return settled == nullptr ? std::nullopt : settled->card;
        }
        constexpr double aspect = 0.6;
        for (const double shrink : {1.0, 0.85, 0.7, 0.55}) {
            const double width = std::ceil(std::max(least, shrink * share * plot.panel.map.frame.width()));
            if (const auto box = plot.layout.emptyBox(width, std::round(width * aspect)))
                return box;
        }
        return std::nullopt;
    }
};

} // namespace

std::vector<Point> crowdedSamples(const Trace& trace, int k, const Mapping& map, double scale) {
    std::vector<Point> crowded;
    if (k == 0)
        return crowded;
    const Samples& samples = trace.step(k).samples;
    for (const Point sample : samples) {
        const auto isClose = [&](Point other) {
            return other.x != sample.x &&
                   std::abs(map.pageX(other.x) - map.pageX(sample.x)) < minSampleGap * scale;
        };
        if (std::ranges::any_of(samples, isClose) && map.frame.holds(map.toPage(sample)))
            crowded.push_back(sample);
    }
    return crowded;
}

std::optional<Inset> chooseInset(const Plot& plot, const InsetRequest& request, const TextMetrics& metrics) {
    const InsetChooser chooser(plot, request, metrics);
    for (const auto candidate : {&InsetChooser::magnifier, &InsetChooser::staircase, &InsetChooser::overview})
        if (auto inset = (chooser.*candidate)())
            return inset;
    return std::nullopt;
}

Path outlineIn(const Mapping& overview, const View& seen) {
    Box window{overview.pageX(seen.left), overview.pageY(seen.top), overview.pageX(seen.right),
               overview.pageY(seen.bottom)};
    const Box least = Box::around(window.centre(), 6);
    window = {std::min(window.left, least.left), std::min(window.top, least.top),
              std::max(window.right, least.right), std::max(window.bottom, least.bottom)};
    Path outline = cornersOf(window);
    if (window.overlaps(
            overview.frame)) // Clamp the outline, or its clipped sides would look like asymptotes.
        for (Point& corner : outline)
            corner = overview.frame.nearestTo(corner);
    outline.push_back(outline.front());
    return outline;
}

} // namespace rootlens
