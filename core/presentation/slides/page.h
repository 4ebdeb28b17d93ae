#pragma once

#include "core/analysis/continuation.h"
#include "core/presentation/drawing/figure_overrides.h"
#include "core/presentation/drawing/view.h"
#include "core/presentation/figures/convergence_figure.h"
#include "core/presentation/tables/json.h"
#include "core/solving/problem/problem.h"

#include <memory>
#include <variant>

namespace rootlens {

struct SliderRange {
    double least = -5;
    double most = 5;
    bool operator==(const SliderRange&) const = default;
};

/// Fields that this version does not know, as JSON text, by the path of the object that held them.
using UnknownFields = std::map<std::string, json::Members>;

/// The kind of figure that a page opens on, as its place in the catalogue of kinds. A later kind may have no
/// enumerator.
enum class PageFigure { Steps, Fit, Follow, WholeRun, Convergence, Starts, Overlay, Table, Text, Roots };

/// One problem and how it is first shown. A page holds no results.
struct Page {
    std::string title; ///< Markup, as are the notes.
    std::string notes;
    Problem problem;
    std::vector<std::string> rivals{}; ///< The methods to compare, each as a method spec. See comparison.h.
    std::map<std::string, SliderRange> ranges{};
    std::optional<View> view{}; ///< The camera follows the steps if there is none.
    int openingStep = 1;
    UnknownFields unknown{};
    std::string columns{}; ///< Those of the table: keys separated by commas, or a preset.
    std::optional<int> digits{};
    PageFigure figure = PageFigure::Steps;
    bool inFull = false;    ///< The working shows every calculation.
    std::string followed{}; ///< The parameter that the root is plotted against; if empty, the first.
    std::string show{};     ///< The steps to present, as in "1-3, last"; if empty, all.
    XAxisQuantity against = XAxisQuantity::Steps;
    bool byBeat = false; ///< Each step is revealed in stages.
    int openingBeat = 0; ///< How many of the opening step's stages are shown at first; 0 for the usual.
    bool predicts = false;
    bool showsSliders = false; ///< While presenting.
    int picked = 0; ///< Which of the compared methods is worked, from 1 for the main one; 0 for none.
    FigureOverrides touches{};          ///< The user's edits to the figure's labels, axes and lines.
    std::string question{};             ///< Markup: the lecturer's own words on a worksheet.
    std::string vary{};                 ///< What differs between its variants, as in "a=3..60, x0=1;2".
    int seed = 0;                       ///< Chooses those variants.
    std::optional<Interval> searched{}; ///< Where every root is sought.
    bool operator==(const Page&) const = default;
};

/// The steps that `show` picks of a run that ends at `last`, in rising order. None if it cannot be read.
std::optional<std::vector<int>> stepsShown(std::string_view show, int last);

/// Until it is edited, a slider's range is a round one that holds the value.
SliderRange sliderRangeOf(const Page& page, const std::string& name, double value);
/// The page's own, or else its view's, or the formula's condition, or one around the run.
Interval searchRangeOf(const Page& page, const Trace& trace);

/// The followed parameter over its slider's range; none if the task has no parameter.
std::optional<FollowRange> followRangeOf(const Page& page, const ParsedProblem& task);

} // namespace rootlens
