#pragma once

#include "core/presentation/drawing/figure.h"

#include <map>

namespace rootlens {

/// The user's change to a label: a shift, in fractions of the plot's width and height, or hiding it.
struct LabelOverride {
    Point shift{};
    bool hidden = false;
    bool operator==(const LabelOverride&) const = default;
};

/// The changes that the user has made to a figure.
struct FigureOverrides {
    std::string xLabel{}; ///< Markup; "none" for no label, and empty for the default.
    std::string yLabel{};
    double lineWidth = 1;
    std::map<std::string, LabelOverride> labels{}; ///< By labelKey().
    bool operator==(const FigureOverrides&) const = default;
};

/// The key that identifies a label: its text up to any "=", so that an override survives a change of value.
std::string labelKey(const Label& label);
/// Whether the label lies inside a plot, and so can be moved.
bool isMovable(const Label& label, const Panel& panel);

/// Moves and hides labels, and thickens or thins lines.
void applyOverrides(std::vector<Panel>& panels, const FigureOverrides& overrides);

/// A panel with the x-axis label `across` and the y-axis label `up`, either of which may be empty. The x-axis
/// label takes its space from the bottom of `room`, and the y-axis label lies in the top left corner.
Panel axisNamesPanel(const std::string& across, const std::string& up, Box& room, const TextMetrics& metrics);

/// Adds dashes and hatching to elements that would otherwise differ only in colour.
void suitToBlackAndWhite(Figure& figure);

} // namespace rootlens
