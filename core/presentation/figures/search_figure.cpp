#include "core/presentation/figures/search_figure.h"

#include "core/presentation/drawing/paragraph.h"
#include "core/presentation/drawing/plot.h"
#include "core/presentation/words/proof_words.h"
#include "core/solving/problem/counting_function.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/problem_notation.h"
#include "core/text/markup.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <algorithm>

namespace rootlens {
namespace {

using BoxDisposition = SearchBox::Disposition;

Paint paintOf(BoxDisposition disposition, double opacity) {
    constexpr std::array inks{Ink::Sample, Ink::Guide, Ink::Estimate, Ink::Alert};
    return {inks.at(static_cast<std::size_t>(disposition)), opacity};
}

/// The part of the frame's width that a range of x takes. It has no width if the range is out of view.
Interval pageRangeOf(Interval range, const Mapping& map) {
    return {std::max(map.pageX(range.low), map.frame.left), std::min(map.pageX(range.high), map.frame.right)};
}

void addBoxes(Plot& plot, const RootSearch& search, int round) {
    const Mapping& map = plot.panel.map;
    const auto within = [&](double y) {
        return std::clamp(map.pageY(std::clamp(y, -1e300, 1e300)), map.frame.top, map.frame.bottom);
    };
    for (const SearchBox& box : search.boxes) {
        if (box.round != round || !box.heights.isDefined())
            continue;
        const Interval across = pageRangeOf(box.range, map);
        if (across.width() <= 0)
            continue;
        Path corners =
            cornersOf({across.low, within(box.heights.high), across.high, within(box.heights.low)});
        plot.panel.areas.push_back({corners, paintOf(box.disposition, 0.16)});
        corners.push_back(corners.front());
        plot.addStroke(corners, paintOf(box.disposition, 1), 1.1,
                       box.disposition == BoxDisposition::Split ? LineStyle::Dashed : LineStyle::Solid);
    }
}

/// A chart with a row for each round, and under it the key to the colours.
Panel ladderPanel(const RootSearch& search, int stage, const Mapping& map, const TextMetrics& metrics) {
    const Box& frame = map.frame;
    const double pitch = std::min(16.0, (frame.height() - 24) / roundsOf(search));
    Panel panel{.map = map};
    for (const SearchBox& box : search.boxes) {
        const double top = frame.top + pitch * (box.round - 1);
        const auto [left, right] = pageRangeOf(box.range, map);
        if (box.round <= stage && left <= right)
            panel.areas.push_back(
                {cornersOf({left, top, std::max(right - 1, left + 1), top + 0.8 * pitch}),
                 paintOf(box.disposition,
                         box.disposition == BoxDisposition::Proved || box.round == stage ? 0.9 : 0.4)});
    }
    panel.labels.push_back(
        fittedLabel(metrics, tr("rounds"), {frame.left - 3, frame.top}, {1, 0}, {12}, {Ink::Muted}, 53));
    double left = frame.left;
    for (const auto& [disposition, name] : {std::pair{BoxDisposition::Discarded, tr("no root")},
                                            {BoxDisposition::Split, tr("split")},
                                            {BoxDisposition::Proved, tr("exactly one root")}}) {
        panel.areas.push_back(
            {cornersOf({left, frame.bottom - 13, left + 18, frame.bottom - 3}), paintOf(disposition, 0.9)});
        panel.labels.push_back(
            labelAt(metrics, name, {left + 24, frame.bottom - 8}, {0, 0.5}, {14}, {Ink::Muted}));
        left = panel.labels.back().box.right + 20;
    }
    return panel;
}

/// Moves a label from its mark to the first place nearby that is clear of the labels and of the curves in
/// `obstacles`.
bool addLabelNear(Panel& panel, const Label& atMark, const Layout& obstacles) {
    const Box& frame = panel.map.frame;
    for (const double lift : {-13.0, 34.0, -35.0}) {
        for (const double shift : {0.0, 0.55, -0.55}) {
            Label label = moved(atMark, {shift * atMark.box.width(), lift});
            label = moved(label, {std::max(frame.left - label.box.left, 0.0) +
                                      std::min(frame.right - label.box.right, 0.0),
                                  0});
            label.backed = true;
            const auto collides = [&](const Label& other) { return other.box.overlaps(label.box.grown(2)); };
            if (frame.grown(1).holds(label.box) && std::ranges::none_of(panel.labels, collides) &&
                !obstacles.coversCurve(label.box)) {
                panel.labels.push_back(label);
                return true;
            }
        }
    }
    return false;
}

Panel marksOn(const RootSearch& search, const Mapping& map, const std::function<Point(double)>& onTarget,
              const Layout& drawn, const TextMetrics& metrics) {
    Panel panel{.map = map};
    const auto add = [&](double x, Mark mark, Ink ink, const std::string& name) {
        const Point at = map.toPage(onTarget(x));
        if (!map.frame.grown(1).holds(at) ||
            (!panel.markers.empty() && std::abs(panel.markers.back().at.x - at.x) < 1))
            return;
        panel.markers.push_back({at, mark, {ink}, search.roots.size() > 40 ? 4.0 : 8.0});
        const auto place = [&](const std::string& markup, const Layout& obstacles) {
            return addLabelNear(panel, labelAt(metrics, markup, at, {0.5, 1}, {17}, {ink}), obstacles);
        };
        // A label that would hide the curve loses its value.
        if (search.roots.size() <= 40 && !place(name, drawn))
            place(name.find('=') == std::string::npos ? name : name.substr(0, name.find('=')) + '$',
                  Layout(map.frame));
    };
    for (std::size_t i = 0; i < search.roots.size(); ++i)
        add(search.roots[i].low, Mark::Ring, Ink::Estimate,
            math(search.roots.size() > 10 ? filled("r_{%1}", i + 1)
                                          : filled("r_{%1}=%2", i + 1, placeTex(search.roots[i], 5))));
    for (const OpenInterval& open : search.open) {
        const auto [left, right] = pageRangeOf(open.range, map);
        if (right - left > 2)
            panel.areas.push_back(
                {cornersOf({left, map.frame.top, right, map.frame.bottom}), {Ink::Alert, 0.12}});
        add(open.range.low / 2 + open.range.high / 2, Mark::Cross, Ink::Alert, tr("undecided"));
    }
    return panel;
}

/// The values of the roots, if they are few. In a wide range their marks are too close to carry them.
std::string listOfRoots(const RootSearch& search) {
    constexpr std::size_t mostListed = 12;
    std::string list;
    for (std::size_t i = 0; i < search.roots.size() && search.roots.size() <= mostListed; ++i)
        list += (i == 0 ? "\n" : ",\u2002") + math(filled("r_{%1}=%2", i + 1, placeTex(search.roots[i], 7)));
    return list;
}

} // namespace

int roundsOf(const RootSearch& search) {
    return search.boxes.empty() ? 1 : search.boxes.back().round + 1;
}

std::string roundWords(const RootSearch& search, int stage) {
    if (stage >= roundsOf(search))
        return searchSummary(search) + listOfRoots(search);
    const auto count = [&](BoxDisposition disposition) {
        return static_cast<int>(std::ranges::count_if(search.boxes, [&](const SearchBox& box) {
            return box.round == stage && box.disposition == disposition;
        }));
    };
    return tr("Round %1. Each box encloses the curve over its interval. Boxes with no root: %2. With exactly "
              "one root: %3. To be split: %4.",
              stage, count(BoxDisposition::Discarded), count(BoxDisposition::Proved),
              count(BoxDisposition::Split));
}

Panel rootMarksPanel(const ParsedProblem& task, const RootSearch& search, const Mapping& map,
                     const TextMetrics& metrics) {
    return marksOn(
        search, map, [&](double x) { return task.onTarget(x); }, Layout(map.frame), metrics);
}

std::vector<Panel> searchPanels(const ParsedProblem& task, const RootSearch& search, const View& view,
                                int stage, const Box& box, const TextMetrics& metrics) {
    const double ladder = std::min(0.28 * box.height(), 24 + 16.0 * roundsOf(search));
    // The caption has the height of the longest that any round needs, so that the plot stays still.
    const auto captionOf = [&](int round) { return Paragraph{roundWords(search, round), {15}, {Ink::Text}}; };
    const double width = box.width() - 20;
    const double height = std::max(heightOf({captionOf(1)}, width - 30, metrics),
                                   heightOf({captionOf(roundsOf(search))}, width, metrics));
    const Box words{box.left + 10, box.top + 2, box.right - 10, box.top + 4 + height};
    const Box frame = Plot::frameWithin({box.left, words.bottom, box.right, box.bottom - ladder - 8});
    const ProblemNotation letters(task);
    const CountingFunction f(task);
    Plot plot(Panel::Kind::Chart, {view, frame}, metrics);
    plot.addScales();
    addBoxes(plot, search, stage);
    plot.addAxis();
    plot.nameAxis(letters.axisName());
    plot.addFunction([&](double x) { return f.uncounted(x); },
                     math(letters.inTex(task.form().isIteration ? "g(x)-x" : "f")));
    // The roots that have been proved by this round.
    RootSearch known{search.range};
    for (const Interval root : search.roots)
        if (stage >= roundsOf(search) || std::ranges::any_of(search.boxes, [&](const SearchBox& each) {
                return each.round <= stage && each.disposition == BoxDisposition::Proved &&
                       each.range.holds(root.low);
            }))
            known.roots.push_back(root);
    if (stage >= roundsOf(search))
        known.open = search.open;
    const Panel marks = marksOn(
        known, {view, frame},
        [](double x) {
            return Point{x, 0};
        },
        plot.layout, metrics);
    for (const Label& label : marks.labels)
        plot.layout.noteLabel(label.box);
    return {plot.finish(), marks,
            ladderPanel(search, stage,
                        {view, {frame.left, box.bottom - ladder - 4, frame.right, box.bottom - 4}}, metrics),
            captionPanel({captionOf(stage)}, words, metrics)};
}

} // namespace rootlens
