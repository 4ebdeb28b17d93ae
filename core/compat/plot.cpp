#include "core/presentation/drawing/plot.h"

#include <algorithm>
#include <cmath>

namespace rootlens {

void Plot::addLegend(const std::vector<std::string>& names) {
    const Box frame = panel.map.frame;
    const double pitch = std::min(19 * size, (frame.height() - 26) / static_cast<double>(names.size()));
    const Font font{std::max(6.0, std::floor(pitch * 0.76))};
    double width = 0;
    for (const std::string& name : names)
        width = std::max(width, metrics(name, font).width + 20 * size);
    width = std::min(width, frame.width() - 26);
    const double height = pitch * static_cast<double>(names.size());
    const auto slot = layout.bestSlot(width, height);
    if (!slot || pitch < 7)
        return;
    const Box card = layout.slot(*slot, width, height);
    layout.reserve(card);
    for (std::size_t i = 0; i < names.size(); ++i) {
        const Point at{card.left + 6 * size, card.top + pitch * (static_cast<double>(i) + 0.5)};
        panel.markers.push_back({at, seriesMark(i), {Ink::Series, 1, i}, 4.6 * size});
        panel.labels.push_back(fittedLabel(metrics, names[i], {at.x + 12 * size, at.y}, {0, 0.5}, font,
                                           {Ink::Text}, width - 18 * size));
        panel.labels.back().backed = true;
    }
}

} // namespace rootlens
