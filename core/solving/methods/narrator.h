#pragma once

#include "core/solving/methods/workings.h"
#include "core/numerics/floats.h"
#include "core/solving/problem/method.h"
#include "core/text/markup.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

namespace rootlens {

/// The names, numbers and shapes that every method's account of step k is made from.
class Narrator {
public:
    Narrator(const Trace& told, int k);

    const Trace& trace;
    const Step& step;

    /// "x_3" for the new estimate, "x_2" one step back, and so on.
    [[nodiscard]] std::string name(int back = 0) const;
    /// A position, with enough digits to show this step's movement.
    [[nodiscard]] std::string position(double x) const;
    /// Declares a sum that the lines will show, before any of them is written.
    void willShow(double result, std::vector<double> operands, Workings::Calculation calculation);
    /// Declares that the lines will show each sample's x beside its value.
    void willShowSamples();
    /// For a number that needs more or fewer than five digits.
    void wantDigits(double value, int count) { workings.want(value, count); }
    /// Any number of the step, with digits enough for its sums to be checked.
    [[nodiscard]] std::string number(double value) const;
    /// The same after "=", or after "≈" if its last digits are the computer's rounding.
    [[nodiscard]] std::string equated(double value) const { return workings.equated(value); }
    /// As number(), in brackets if it is negative or has an exponent.
    [[nodiscard]] std::string factor(double value) const;
    /// The same, in brackets only if it is negative: for a term after a sign.
    [[nodiscard]] std::string term(double value) const;
    /// The stopping rule's test of this step, in numbers.
    [[nodiscard]] std::string stopLine() const;
    /// "f(x_2) = 1.5".
    [[nodiscard]] static std::string valueLine(const std::string& name, double y);
    /// "x_2 = 1.2   f(x_2) = 1.5".
    [[nodiscard]] std::string pointLine(const std::string& name, Point point) const;

    /// Adds a point on f, its stem, and its name on the axis.
    static void drawSample(Beat& beat, Point sample, const std::string& name,
                           std::optional<Handle> handle = {});
    /// The first beat: the samples under these names.
    [[nodiscard]] Beat sampleBeat(std::string title, const std::vector<std::string>& names,
                                  std::string remark) const;
    /// The straight line through a point, across the whole plot.
    static Curve line(Point through, double slope, std::string label);
    /// A curve that gives x from y, drawn a little past the axis and the samples' heights.
    static Polyline sidewaysParabola(const Samples& through, const std::function<double(double)>& xAt);
    /// The last beat. `working` is what the estimate equals before it is a number.
    [[nodiscard]] Beat estimateBeat(const std::string& working) const;
    /// The same for an iteration of g, whose estimate lies on the diagonal.
    [[nodiscard]] Beat fixedPointBeat(const std::string& working) const;

private:
    int index;
    int digits = 5;
    Workings workings;
};

/// Step 0: the starts.
Explanation explainStarts(const Trace& trace);
/// Any step from 0 to the last.
Explanation explainStep(const Trace& trace, int k);

/// The same with every sum, for a method that has a longer form.
Explanation explainStepInFull(const Trace& trace, int k);

} // namespace rootlens
