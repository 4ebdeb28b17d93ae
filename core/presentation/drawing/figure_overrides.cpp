#include "core/presentation/drawing/figure_overrides.h"

#include "core/presentation/drawing/paragraph.h"
#include "core/presentation/drawing/paths.h"
#include "core/presentation/drawing/plot.h"
#include "core/text/markup_output.h"
#include "core/text/strings.h"

#include <algorithm>
#include <cmath>

namespace rootlens {

namespace {

bool leadsTo(const Stroke& stroke, const Box& label) {
    return stroke.points.size() == 2 && stroke.style == LineStyle::Thin &&
           label.grown(3).holds(stroke.points[1]) && !label.holds(stroke.points[0]);
}

/// The keys under which released lessons may have saved labels that have since been reworded.
constexpr auto formerKeys =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"midpoint", "middle"},
                                                                  {"step", "move"},
                                                                  {"scaled points", "straightened"},
                                                                  {"your prediction", "your guess"},
                                                                  {"punto medio", "centro"},
                                                                  {"paso", "avance"},
                                                                  {"puntos escalados", "enderezada"}});

const LabelOverride* overrideFor(const Label& label,
                                 const std::map<std::string, LabelOverride>& labelOverrides) {
    // The fitted curve's label used to hold only the formula that now follows its "=".
    const std::string words = plainText(label.markup);
    std::vector<std::string> keys{labelKey(label), std::string(trimmed(words.substr(words.find('=') + 1)))};
    for (const auto& [present, former] : formerKeys)
        if (present == words)
            keys.emplace_back(former);
    for (const std::string& key : keys)
        if (const auto found = labelOverrides.find(key); found != labelOverrides.end())
            return &found->second;
    return nullptr;
}

void overrideLabels(Panel& panel, const std::map<std::string, LabelOverride>& labelOverrides) {
    const Box& frame = panel.map.frame;
    std::vector<Label> kept;
    for (const Label& label : panel.labels) {
        const LabelOverride* change = isMovable(label, panel) ? overrideFor(label, labelOverrides) : nullptr;
        if (change == nullptr) {
            kept.push_back(label);
            continue;
        }
        const auto [shift, hidden] = *change;
        const Box& box = label.box;
        const Label shifted = moved(
            label,
            {std::max(frame.left - box.left, std::min(shift.x * frame.width(), frame.right - box.right)),
             std::max(frame.top - box.top, std::min(shift.y * frame.height(), frame.bottom - box.bottom))});
        if (hidden)
            std::erase_if(panel.strokes, [&](const Stroke& stroke) { return leadsTo(stroke, box); });
        else
            kept.push_back(shifted);
        for (Stroke& stroke : panel.strokes)
            if (leadsTo(stroke, box))
                stroke.points[1] = shifted.box.nearestTo(stroke.points[0]);
    }
    panel.labels = std::move(kept);
}

/// Hatches the failures in a basin strip, and draws a line between the basins of different roots.
void hatchStrip(Panel& strip) {
    const Box& frame = strip.map.frame;
    for (std::size_t i = 0; i < strip.areas.size(); ++i) {
        Area& area = strip.areas[i];
        const Box box{area.corners[0].x, frame.top, area.corners[1].x, frame.bottom};
        if (i > 0 && strip.areas[i - 1].paint.series != area.paint.series)
            strip.strokes.push_back({{{box.left, box.top}, {box.left, box.bottom}}, {Ink::Paper}, 1.5});
        if (area.paint.ink != Ink::Muted)
            continue;
        area.paint.opacity = 0.04;
        for (auto line = std::lround((box.left - box.height()) / 7);
             7.0 * static_cast<double>(line) < box.right; ++line)
            for (const double x = 7.0 * static_cast<double>(line);
                 const Path& part : clipped({{x, box.bottom}, {x + box.height(), box.top}}, box))
                strip.strokes.push_back({part, {Ink::Muted}, 0.7});
    }
    for (Label& label : strip.labels)
        label.backed = frame.holds(label.box.centre());
}

} // namespace

std::string labelKey(const Label& label) {
    const std::string words = plainText(label.markup);
    return std::string(trimmed(std::string_view(words).substr(0, words.find('='))));
}

bool isMovable(const Label& label, const Panel& panel) {
    return panel.kind == Panel::Kind::Plot && panel.map.frame.grown(1).holds(label.box);
}

void applyOverrides(std::vector<Panel>& panels, const FigureOverrides& overrides) {
    for (Panel& panel : panels) {
        if (!overrides.labels.empty())
            overrideLabels(panel, overrides.labels);
        for (Stroke& stroke : panel.strokes)
            stroke.width *= overrides.lineWidth;
    }
}

Panel axisNamesPanel(const std::string& across, const std::string& up, Box& room,
                     const TextMetrics& metrics) {
    Panel panel{.map = {{}, room}};
    const Box frame = Plot::frameWithin(room);
    const auto fontOf = [](const std::string& name) {
        return Font{name.starts_with('$') && name.ends_with('$') ? 18.0 : 16.0};
    };
    if (!across.empty()) {
        panel.labels.push_back(fittedLabel(metrics, across, {frame.centre().x, room.bottom}, {0.5, 1},
                                           fontOf(across), {Ink::Text}, frame.width()));
        room.bottom = panel.labels.back().box.top - 1;
    }
    if (!up.empty()) {
        panel.labels.push_back(fittedLabel(metrics, up, {room.left + 8, room.top}, {0, 0}, fontOf(up),
                                           {Ink::Text}, frame.width()));
    }
    return panel;
}

void suitToBlackAndWhite(Figure& figure) {
    constexpr std::array patterns{LineStyle::Solid, LineStyle::Dashed, LineStyle::Dotted};
    for (Panel& panel : figure.panels) {
        for (Stroke& stroke : panel.strokes) {
            if (stroke.style == LineStyle::Solid && stroke.paint.ink == Ink::Series)
                stroke.style = patterns.at((stroke.paint.series + (panel.kind == Panel::Kind::Plot ? 1 : 0)) %
                                           patterns.size());
            if (stroke.style == LineStyle::Solid && stroke.paint.ink == Ink::Model &&
                stroke.paint.opacity == 1)
                stroke = {stroke.points, stroke.paint, 0.75 * stroke.width, LineStyle::Dashed};
        }
        if (panel.kind == Panel::Kind::Strip)
            hatchStrip(panel);
    }
}

} // namespace rootlens
