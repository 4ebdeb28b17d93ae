#include "core/presentation/figures/branch_figure.h"

#include "core/formulas/printer.h"
#include "core/presentation/drawing/plot.h"
#include "core/solving/problem/problem_notation.h"
#include "core/solving/problem/true_root.h"
#include "core/text/markup.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>

namespace rootlens {

namespace {

using Pieces = std::vector<std::vector<Point>>;

Pieces piecesOf(const Branch& branch) {
    Pieces pieces;
    for (const BranchPoint& point : branch.points) {
        if (point.root && (!point.joined || pieces.empty()))
            pieces.emplace_back();
        if (point.root)
            pieces.back().push_back({point.value, *point.root});
    }
    return pieces;
}

/// The intervals between pieces that are wide enough to be gaps rather than jumps.
std::vector<Interval> gapsOf(const Pieces& pieces, const FollowRange& range) {
    std::vector<Interval> gaps;
    double from = range.from;
    for (std::size_t i = 0; i <= pieces.size(); ++i) {
        const double to = i < pieces.size() ? pieces[i].front().x : range.to;
        if (to - from > 1e-4 * (range.to - range.from))
            gaps.push_back({from, to});
        from = i < pieces.size() ? pieces[i].back().x : to;
    }
    return gaps;
}

/// The view for a branch. It omits outliers, so that a root tending to infinity does not flatten the rest.
View frameBranch(const Branch& branch, std::optional<Point> present) {
    std::vector<double> even;
    std::vector<Point> points;
    for (const BranchPoint& point : branch.points)
        if (point.root && point.even)
            even.push_back(*point.root);
    std::ranges::sort(even);
    const double low = even.empty() ? 0 : even[even.size() / 10];
    const double high = even.empty() ? 0 : even[even.size() - 1 - even.size() / 10];
    for (const BranchPoint& point : branch.points)
        if (point.root && (high == low ||
                           (*point.root >= low - 2 * (high - low) && *point.root <= high + 2 * (high - low))))
            points.push_back({point.value, *point.root});
    if (present)
        points.push_back(*present);
    View view = points.empty() ? View{} : hullOf(points);
    const bool hasHeight = view.height() > 1e-9 * std::abs(view.top);
    const double marginIfFlat = std::max(std::abs(view.top) / 2, view.top == 0 ? 1.0 : 0.0);
    const double margin = std::max(0.1 * view.height(), hasHeight ? 0.0 : marginIfFlat);
    return drawable({branch.range.from, branch.range.to, view.bottom - margin, view.top + margin});
}

} // namespace

Panel branchPanel(const Trace& trace, const Branch& branch, const std::optional<View>& view, const Box& box,
                  const TextMetrics& metrics) {
    const std::string parameter = texName(branch.range.parameter);
    const std::string unknown = ProblemNotation(trace.task).inTex("x");
    std::optional<Point> present;
    if (const auto value = trace.task.parameters.find(branch.range.parameter);
        value != trace.task.parameters.end() && value->second >= branch.range.from &&
        value->second <= branch.range.to)
        if (const auto root = trueRoot(trace))
            present = {value->second, *root};
    Plot plot(Panel::Kind::Plot, {view ? *view : frameBranch(branch, present), Plot::frameWithin(box)},
              metrics);
    plot.variable = parameter;
    plot.addScales();
    plot.addAxis();
    plot.nameAxis(math(parameter));
    plot.addCaption(tr("The root $%1$ against $%2$", unknown, parameter));
    const Pieces pieces = piecesOf(branch);
    const std::vector<Interval> gaps = gapsOf(pieces, branch.range);
    for (const Interval gap : gaps)
        plot.add(Stripe{gap.low, gap.high, Role::Guide});
    for (const Interval gap : gaps)
        if (const View& shown = plot.panel.map.view; gap.width() > 0.14 * shown.width())
            plot.add(Dot{{gap.low / 2 + gap.high / 2, std::lerp(shown.bottom, shown.top, 0.7)},
                         Role::Guide,
                         Mark::None,
                         tr("no root found")});
    constexpr std::size_t maxMarked = 40;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        const std::vector<Point>& piece = pieces[i];
        plot.add(Polyline{piece, Role::Function});
        for (const Point end : {piece.front(), piece.back()})
            if (piece.size() == 1 ||
                (end.x != branch.range.from && end.x != branch.range.to && pieces.size() < maxMarked))
                plot.add(Dot{end, Role::Function, Mark::Ring});
        if (i > 0 && pieces.size() < maxMarked &&
            std::ranges::count(gaps, piece.front().x, &Interval::high) == 0)
            plot.add(Polyline{{pieces[i - 1].back(), piece.front()},
                              Role::Alert,
                              LineStyle::Dotted,
                              pieces.size() < 6 ? tr("jump") : ""});
    }
    if (present)
        plot.add(
            Dot{*present, Role::Estimate, Mark::Diamond,
                math(filled("%1=%2,\\;%3=%4", parameter, tex(present->x, 6), unknown, tex(present->y, 6))), 1,
                Handle{}});
    return plot.finish();
}

std::string branchSummary(const Trace& trace, const Branch& branch) {
    const Pieces pieces = piecesOf(branch);
    const std::string parameter = texName(branch.range.parameter);
    std::string words = pieces.empty() ? tr("No root was found for any $%1$ in this range.", parameter) : "";
    for (const std::vector<Point>& piece : std::span(pieces).first(std::min<std::size_t>(pieces.size(), 6)))
        words += (words.empty() ? "" : " ") +
                 tr("As $%1$ goes from $%2$ to $%3$, $%4$ moves from $%5$ to $%6$.", parameter,
                    tex(piece.front().x, 5), tex(piece.back().x, 5), ProblemNotation(trace.task).inTex("x"),
                    tex(piece.front().y, 5), tex(piece.back().y, 5));
    return words;
}

} // namespace rootlens
