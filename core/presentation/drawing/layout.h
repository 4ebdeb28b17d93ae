#pragma once

#include "core/presentation/drawing/figure.h"

namespace rootlens {

/// Records where a plot already has lines and labels, and finds free space for labels and insets.
class Layout {
public:
    explicit Layout(const Box& area);

    void noteLine(const Path& path, double weight);
    /// Reserves a box, so that nothing is placed over it.
    void reserve(const Box& box) { reserved.push_back(box); }
    void noteLabel(const Box& box) {
        reserve(box);
        labels.push_back(box);
    }

    [[nodiscard]] bool isFree(const Box& box) const;
    /// How much drawn line a box would cover.
    [[nodiscard]] double inkUnder(const Box& box) const;
    /// Whether a box would cover a line of full weight, as opposed to an axis, a stem or a faded line.
    [[nodiscard]] bool coversCurve(const Box& box) const;

    /// The best free place near a point, preferring `side` (1 above, −1 below). Set `apart` to keep an
    /// equation further from other labels, so that "x₇ = 2" and "x₆" do not read as one.
    [[nodiscard]] std::optional<Box> placeNear(Point anchor, double gap, int side, Extent size,
                                               bool apart) const;
    /// The best free place beside some lines, preferring the fraction `share` of the way along them.
    [[nodiscard]] std::optional<Box> placeAlong(const std::vector<Path>& lines, double share,
                                                Extent size) const;

    /// A box that covers no line, marker or label, as near to a corner as possible.
    [[nodiscard]] std::optional<Box> emptyBox(double width, double height) const;

    static constexpr int insetSlots = 19;
    [[nodiscard]] Box slot(int index, double width, double height) const;
    /// The slot in which an inset covers the least drawing and no marker.
    [[nodiscard]] std::optional<int> bestSlot(double width, double height) const;

private:
    static constexpr double cell = 6;
    Box frame;
    std::size_t columns;
    std::size_t rows;
    std::vector<float> ink;
    std::vector<Box> reserved;
    std::vector<Box> labels;

    [[nodiscard]] std::size_t columnOf(double x) const;
    [[nodiscard]] std::size_t rowOf(double y) const;
    /// Whether a label lies on the same line as `box`, within `space` times the height of the box.
    [[nodiscard]] bool hasLabelBeside(const Box& box, double space) const;
    /// Whether a label lies between a point and a box, where a leader line would strike through it.
    [[nodiscard]] bool isCutOff(Point anchor, const Box& box) const;
    [[nodiscard]] Box beside(Point anchor, Point direction, double gap, Extent size) const;
};

} // namespace rootlens
