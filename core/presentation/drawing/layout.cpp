#include "core/presentation/drawing/layout.h"

#include "core/presentation/drawing/paths.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace rootlens {
namespace {

template <typename Choice>
struct CheapestChoice {
    std::optional<Choice> choice;
    double cost = 1e300;

    void offer(const Choice& candidate, double price) {
        if (price < cost) {
            cost = price;
            choice = candidate;
        }
    }
};

} // namespace

Layout::Layout(const Box& area)
    : frame(area), columns(static_cast<std::size_t>(std::max(area.width(), 0.0) / cell) + 1),
      rows(static_cast<std::size_t>(std::max(area.height(), 0.0) / cell) + 1), ink(columns * rows) {}

std::size_t Layout::columnOf(double x) const {
    return std::min(static_cast<std::size_t>(std::max(x - frame.left, 0.0) / cell), columns - 1);
}
std::size_t Layout::rowOf(double y) const {
    return std::min(static_cast<std::size_t>(std::max(y - frame.top, 0.0) / cell), rows - 1);
}

void Layout::noteLine(const Path& path, double weight) {
    for (std::size_t i = 1; i < path.size(); ++i) {
        const Point from = path[i - 1];
        const int pieces = 1 + static_cast<int>(lengthOf(from, path[i]) / cell);
        const Point stride{(path[i].x - from.x) / pieces, (path[i].y - from.y) / pieces};
        for (int piece = 0; piece <= pieces; ++piece) {
            float& amount =
                ink[rowOf(from.y + piece * stride.y) * columns + columnOf(from.x + piece * stride.x)];
            amount = std::max(amount, static_cast<float>(weight));
        }
    }
}

bool Layout::isFree(const Box& box) const {
    return frame.holds(box) &&
           std::ranges::none_of(reserved, [&](const Box& taken) { return taken.overlaps(box); });
}

bool Layout::hasLabelBeside(const Box& box, double space) const {
    const double height = box.height();
    const Box line{box.left - space * height, box.top + height / 4, box.right + space * height,
                   box.bottom - height / 4};
    return std::ranges::any_of(labels, [&](const Box& label) { return label.overlaps(line); });
}

bool Layout::isCutOff(Point anchor, const Box& box) const {
    const Point nearest = box.nearestTo(anchor);
    return std::ranges::any_of(labels, [&](const Box& label) {
        return label.overlaps({std::min(anchor.x, nearest.x), std::min(anchor.y, nearest.y),
                               std::max(anchor.x, nearest.x), std::max(anchor.y, nearest.y)}) &&
               !clipped({anchor, nearest}, label).empty();
    });
}

double Layout::inkUnder(const Box& box) const {
    float total = 0;
    const std::size_t first = columnOf(box.left);
    const std::size_t last = columnOf(box.right);
    const std::size_t lastRow = rowOf(box.bottom);
    for (std::size_t row = rowOf(box.top); row <= lastRow; ++row)
        for (std::size_t column = first; column <= last; ++column)
            total += ink[row * columns + column];
    return total;
}

bool Layout::coversCurve(const Box& box) const {
    for (std::size_t row = rowOf(box.top); row <= rowOf(box.bottom); ++row)
        for (std::size_t column = columnOf(box.left); column <= columnOf(box.right); ++column)
            if (ink[row * columns + column] >= 1)
                return true;
    return false;
}

Box Layout::beside(Point anchor, Point direction, double gap, Extent size) const {
    const double reach = std::abs(direction.x * direction.y) == 1 ? gap * 0.75 : gap;
    const double left = anchor.x + direction.x * (reach + size.width / 2) - size.width / 2;
    const double top = anchor.y + direction.y * (reach + size.height() / 2) - size.height() / 2;
    const Point corner{std::max(frame.left + 3, std::min(left, frame.right - size.width - 3)),
                       std::max(frame.top + 2, std::min(top, frame.bottom - size.height() - 2))};
    return {corner.x, corner.y, corner.x + size.width, corner.y + size.height()};
}

std::optional<Box> Layout::placeNear(Point anchor, double gap, int side, Extent size, bool apart) const {
    const auto up = static_cast<double>(-side);
    const std::array<Point, 10> directions{{{0, up},
                                            {0.35, up},
                                            {-0.35, up},
                                            {1, up},
                                            {-1, up},
                                            {0, -up},
                                            {1, -up},
                                            {-1, -up},
                                            {1, 0},
                                            {-1, 0}}};
    CheapestChoice<Box> best;
    for (const double extra : {0, 7, 16, 30, 50, 80, 120, 180}) {
        for (std::size_t i = 0; i < directions.size(); ++i) {
            const double price = 1.6 * extra + 4 * static_cast<double>(i);
            if (price >= best.cost)
                break;
            if (const Box box = beside(anchor, directions[i], gap + extra, size);
                isFree(box.grown(1.5)) && !isCutOff(anchor, box))
                best.offer(box, price + 22 * inkUnder(box) + (hasLabelBeside(box, apart ? 1 : 0.3) ? 45 : 0) +
                                    (hasLabelBeside(box, 0.4) ? 90 : 0));
        }
    }
    return best.choice;
}

std::optional<Box> Layout::placeAlong(const std::vector<Path>& lines, double share, Extent size) const {
    const Path anchors = evenlyAlong(lines, 20);
    CheapestChoice<Box> best;
    for (std::size_t i = 0; i < anchors.size(); ++i) {
        const double offPlace = 20 * std::abs(static_cast<double>(i) / 20 - share);
        for (const double gap : {11, 24, 44})
            for (const Point direction :
                 {Point{1, 1}, Point{-1, -1}, Point{1, -1}, Point{-1, 1}, Point{0, 1}, Point{0, -1}})
                if (const Box box = beside(anchors[i], direction, gap, size);
                    offPlace + gap < best.cost && isFree(box.grown(2)))
                    if (const double price = offPlace + gap + 20 * inkUnder(box.grown(2)); price < best.cost)
                        best.offer(box, price + (isFree(box.grown(14)) ? 0 : 15));
    }
    return best.choice;
}

std::optional<Box> Layout::emptyBox(double width, double height) const {
    const Box inner = frame.grown(-6);
    constexpr int divisions = 6;
    CheapestChoice<Box> best;
    for (int column = 0; column <= divisions; ++column) {
        for (int row = 0; row <= divisions; ++row) {
            const Point corner{std::round(inner.left + column * (inner.width() - width) / divisions),
                               std::round(inner.top + row * (inner.height() - height) / divisions)};
            const Box box{corner.x, corner.y, corner.x + width, corner.y + height};
            const double price = std::min(column, divisions - column) + std::min(row, divisions - row);
            // A margin is kept round the markers, for their labels.
            const auto crowds = [&](const Box& taken) { return taken.overlaps(box.grown(34)); };
            if (price < best.cost && isFree(box.grown(4)) && inkUnder(box.grown(4)) == 0)
                best.offer(box, price + 4 * static_cast<double>(std::ranges::count_if(reserved, crowds)));
        }
    }
    return best.choice;
}

Box Layout::slot(int index, double width, double height) const {
    constexpr std::array<Point, insetSlots> places{{{1, 1},
                                                    {0, 0},
                                                    {1, 0},
                                                    {0, 1},
                                                    {0.5, 1},
                                                    {0.5, 0},
                                                    {1, 0.5},
                                                    {0, 0.5},
                                                    {0.25, 0},
                                                    {0.75, 0},
                                                    {0.25, 1},
                                                    {0.75, 1},
                                                    {0.25, 0.5},
                                                    {0.75, 0.5},
                                                    {0.5, 0.5},
                                                    {1, 0.25},
                                                    {1, 0.75},
                                                    {0, 0.25},
                                                    {0, 0.75}}};
    const Point place = places[static_cast<std::size_t>(index)];
    const Box inner = frame.grown(-8);
    const Point corner{std::round(inner.left + place.x * (inner.width() - width)),
                       std::round(inner.top + place.y * (inner.height() - height))};
    return {corner.x, corner.y, corner.x + width, corner.y + height};
}

std::optional<int> Layout::bestSlot(double width, double height) const {
    CheapestChoice<int> best;
    for (int index = 0; index < insetSlots; ++index) {
        const Box box = slot(index, width, height);
        const bool crowds =
            std::ranges::any_of(reserved, [&](const Box& taken) { return taken.overlaps(box.grown(26)); });
        if (isFree(box.grown(4)))
            best.offer(index, inkUnder(box.grown(6)) + 0.5 * index + (crowds ? 25 : 0));
    }
    return best.choice;
}

} // namespace rootlens
