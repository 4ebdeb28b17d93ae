#pragma once

#include "core/presentation/figures/worked_lines.h"
#include "core/analysis/comparison.h"

// Whole figures that can stand alone: a heading, the plots, and the words beside them.
namespace rootlens {

struct SlideStyle {
    StepStyle plot{};
    bool heading = true;
    bool worked = false;
    std::string title{}; ///< Markup, as are the notes.
    std::string notes{};
    bool full = false; ///< The worked lines show every sum.
};

/// "f(x) = x³ + 4x² − 10", with the values of any parameters, in markup.
std::string problemHeading(const Task& task);

/// The same after a page's title, if it has one.
std::string titledProblem(const std::string& title, const Task& task);

/// Adds the heading to an empty figure, and returns the room that is left.
Box addHeading(Figure& figure, const std::string& left, const std::string& right, const Ruler& ruler);

/// Takes a column of some width from the right of a box, or with none its lower half, and returns it.
Box takeRoomForWords(Box& room, std::optional<double> width);

/// One step of one run, or of several side by side.
Figure stepSlide(const std::vector<Contender>& contenders, const Moment& moment, const SlideStyle& style,
                 double width, double height, const Ruler& ruler);

/// "Step 2 of 6", counting to the end of the longest run.
std::string stepHeading(const std::vector<Contender>& contenders, const Moment& moment);
/// The worked lines of one run, or the summary of several.
Panel wordsPanel(const std::vector<Contender>& contenders, const Moment& moment, const WorkedStyle& style,
                 const Box& box, const Ruler& ruler);
/// The same as plain text, for screen readers.
std::string spokenWords(const std::vector<Contender>& contenders, const Moment& moment);
/// The plot of one run, or the small plots of several.
std::vector<Panel> plotPanels(const std::vector<Contender>& contenders, const Moment& moment,
                              const StepStyle& style, const Box& box, const Ruler& ruler);
/// How many beats the first run has at step k: one, if it has ended by then.
int beatCount(const std::vector<Contender>& contenders, int k);
/// The view that plotPanels() chooses when it is given none.
View followingView(const std::vector<Contender>& contenders, const Moment& moment, bool wholeRun);

} // namespace rootlens
