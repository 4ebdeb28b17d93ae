#pragma once

#include "core/presentation/drawing/figure.h"

#include <map>

namespace rootlens {

/// A label that was moved by hand, by shares of its plot's width and height, or hidden.
struct LabelOverride {
    Point shift{};
    bool hidden = false;
    bool operator==(const LabelOverride&) const = default;
};

/// What its author has changed in a figure.
struct FigureOverrides {
    std::string xLabel{}; ///< Markup; "none" for no name, and empty for the usual one.
    std::string yLabel{};
    double lineWidth = 1;
    std::map<std::string, LabelOverride> labels{}; ///< By labelKey().
    bool operator==(const FigureOverrides&) const = default;
};

/// What a label is known by: its words up to any "=", so that a touch outlasts a change of value.
std::string labelKey(const Label& label);
/// Whether it is one of the names inside a plot, which can be moved.
bool isMovable(const Label& label, const Panel& panel);

/// Moves and hides labels, and thickens or thins lines.
void applyOverrides(std::vector<Panel>& panels, const FigureOverrides& overrides);

/// Sets the axes' names, unless they are empty. The lower takes its room from the box, and the upper lies in
/// its corner.
Panel axisNamesPanel(const std::string& across, const std::string& up, Box& room, const TextMetrics& metrics);

/// Gives a pattern to what would otherwise differ only in colour.
void suitToBlackAndWhite(Figure& figure);

} // namespace rootlens
