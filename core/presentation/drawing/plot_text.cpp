#include "core/presentation/drawing/paragraph.h"
#include "core/presentation/drawing/plot.h"
#include "core/text/markup.h"

#include <algorithm>
#include <cmath>

// The members of Plot that place text: the scales, the captions and the labels of shapes.
namespace rootlens {
namespace {

constexpr double tickFontSize = 15;

/// The scale of the margins, which stop shrinking when the text in them does.
double marginScale(double scale) {
    return std::max(scale, smallestFontSize / tickFontSize);
}

/// A label and its shorter forms, the longest first. "$x_1=0.97$" can lose its value. A label of two lines
/// can lose its second line, and then the words before its formula.
std::vector<std::string> formsOf(const std::string& markup) {
    constexpr std::string_view twoLines = "$\\begin{array}{l}";
    if (markup.starts_with(twoLines)) {
        const std::string line = markup.substr(twoLines.size(), markup.find("\\\\") - twoLines.size());
        return {markup, math(line),
                math(line.starts_with("\\text{") ? line.substr(line.find('}') + 1) : line)};
    }
    if (const std::size_t equals = markup.find('=');
        markup.starts_with('$') && equals != std::string::npos && markup.find("\\begin") == std::string::npos)
        return {markup, markup.substr(0, equals) + '$'};
    return {markup};
}

} // namespace

Box Plot::frameWithin(const Box& box, double scale) {
    const double margin = marginScale(scale);
    const Point corner{std::round(box.left + 56 * margin), std::round(box.top + 22 * margin)};
    return {corner.x, corner.y, std::max(std::round(box.right - 14 * margin), corner.x + 10),
            std::max(std::round(box.bottom - 27 * margin), corner.y + 10)};
}

void Plot::addScales() {
    const auto& [view, frame] = panel.map;
    addScales(horizontalScaleOf(variable, view.left, view.right, frame.width() / (125 * size)),
              verticalScale(view.bottom, view.top, frame.height() / (75 * size)));
}

void Plot::addScales(const Scale& horizontal, const Scale& vertical) {
    const Box& frame = panel.map.frame;
    const double margin = marginScale(size);
    const Font font = scaledFont(tickFontSize, size);
    const Box room{frame.left - 54 * margin, 0, frame.right + 12 * margin, 0};
    const auto addIfClear = [&](Label label, double space) {
        if (std::ranges::none_of(
                panel.labels, [&](const Label& other) { return other.box.overlaps(label.box.grown(space)); }))
            panel.labels.push_back(std::move(label));
    };
    std::vector<Tick> ticks = horizontal.ticks;
    std::ranges::stable_sort(ticks, std::greater(), &Tick::isBase);
    for (const Tick& tick : ticks) {
        const double x = frame.left + tick.share * frame.width();
        panel.gridX.push_back(x);
        const double half = metrics(tick.label, font).width / 2;
        const double middle = std::max(room.left + half, std::min(x, room.right - half));
        if (std::abs(middle - x) <= 6 || tick.isBase)
            addIfClear(labelAt(metrics, tick.label, {middle, frame.bottom + 25 * margin}, {0.5, 1}, font,
                               {tick.isBase ? Ink::Text : Ink::Muted}),
                       5);
    }
    if (!vertical.caption.empty())
        panel.labels.push_back(labelAt(
            metrics, vertical.caption, {room.left + 4, frame.top - 1}, {0, 1},
            scaledFont(vertical.caption.ends_with('$') && vertical.caption.find(' ') == std::string::npos
                           ? tickFontSize
                           : 13,
                       size),
            {Ink::Muted}));
    for (const Tick& tick : vertical.ticks) {
        const double y = frame.bottom - tick.share * frame.height();
        panel.gridY.push_back(y);
        const double half = metrics(tick.label, font).height() / 2;
        const double middle = std::max(frame.top + half - 0.5, std::min(y, frame.bottom - half + 3));
        addIfClear(
            labelAt(metrics, tick.label, {frame.left - 6 * margin, middle}, {1, 0.5}, font, {Ink::Muted}), 0);
    }
}

void Plot::nameAxis(const std::string& markup) {
    if (markup.empty())
        return;
    const Box& frame = panel.map.frame;
    const double margin = marginScale(size);
    const Label label = labelAt(metrics, markup, {frame.right + 10 * margin, frame.bottom + 25 * margin},
                                {1, 1}, scaledFont(markup.starts_with('$') ? 20 : 14, size), {Ink::Text});
    const auto isInTheWay = [&](const Label& tick) {
        return tick.box.top > frame.bottom && tick.box.overlaps(label.box.grown(14));
    };
    // The tick that defines a base value is needed to read the others, and it names the variable itself.
    if (std::ranges::any_of(
            panel.labels, [&](const Label& tick) { return isInTheWay(tick) && tick.paint.ink == Ink::Text; }))
        return;
    std::erase_if(panel.labels, isInTheWay);
    panel.labels.push_back(label);
}

void Plot::addCaption(const std::string& markup) {
    captions.push_back(markup);
}

void Plot::addNoteAt(const std::string& markup, Point centre) {
    Label label = labelAt(metrics, markup, centre, {0.5, 0.5}, scaledFont(13, size), {Ink::Muted});
    if (layout.isFree(label.box) && layout.inkUnder(label.box) == 0) {
        layout.noteLabel(label.box);
        panel.labels.push_back(std::move(label));
    }
}

void Plot::placeCaption(const std::string& markup) {
    const Box& frame = panel.map.frame;
    const Paragraph caption{markup, scaledFont(13.5, size), {Ink::Muted}};
    Label above = labelAt(metrics, markup, {frame.right, frame.top - 2}, {1, 1}, caption.font, caption.paint);
    const Box widened{above.box.left - 10, above.box.top, above.box.right, above.box.bottom};
    if (above.box.left >= frame.left && above.box.height() <= 20 * marginScale(size) &&
        std::ranges::none_of(panel.labels, [&](const Label& other) { return other.box.overlaps(widened); }))
        return panel.labels.push_back(std::move(above));
    for (const double share : {0.45, 0.3}) {
        const double width = std::max(share * frame.width(), 130.0);
        if (const auto box = layout.emptyBox(width, heightOf({caption}, width, metrics))) {
            layout.noteLabel(*box);
            std::ranges::move(captionPanel({caption}, *box, metrics).labels,
                              std::back_inserter(panel.labels));
            return;
        }
    }
}

/// Places the longest form of a label that is clear of the lines. As a last resort, a short name may cover a
/// line.
void Plot::placeLabel(const PendingLabel& pending) {
    const Font font =
        pending.markup.starts_with('$') ? Font{std::max(14.0, std::round(19 * size))} : scaledFont(15, size);
    std::vector<std::string> forms = formsOf(pending.markup);
    forms.push_back(forms.back());
    for (const std::string& markup : forms) {
        const bool mayCover = &markup == &forms.back();
        const Extent extent = metrics(markup, font);
        if (markup.empty() || extent.width > 0.7 * panel.map.frame.width() ||
            (mayCover && extent.width > 5 * font.size))
            continue;
        const auto box = pending.along.empty()
                             ? layout.placeNear(pending.anchor, pending.gap, pending.side, extent,
                                                markup.find('=') != std::string::npos)
                             : layout.placeAlong(pending.along, pending.share, extent);
        if (!box || (!mayCover && layout.coversCurve(box->grown(-2))))
            continue;
        panel.labels.push_back({markup, *box, box->top + extent.ascent, font, pending.paint,
                                layout.inkUnder(box->grown(-2)) > 0});
        layout.noteLabel(*box);
        const Point nearest = box->nearestTo(pending.anchor);
        if (pending.along.empty() &&
            std::hypot(nearest.x - pending.anchor.x, nearest.y - pending.anchor.y) > pending.gap + 10)
            addStroke({pending.anchor, nearest}, pending.paint, 1.1 * size, LineStyle::Thin);
        return;
    }
}

Panel Plot::finish() {
    // The estimate is labelled first, and then the points whose labels must lie nearest to them. A line's
    // label can go anywhere along it.
    std::ranges::stable_sort(pendingLabels, {}, [](const PendingLabel& pending) {
        if (!pending.along.empty())
            return 1e9;
        return pending.paint.ink == Ink::Estimate && pending.markup.find('=') != std::string::npos
                   ? 0
                   : pending.gap;
    });
    for (const PendingLabel& pending : pendingLabels)
        placeLabel(pending);
    for (const std::string& caption : captions)
        placeCaption(caption);
    return std::move(panel);
}

} // namespace rootlens
