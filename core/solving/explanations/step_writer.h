#pragma once

#include "core/numerics/floats.h"
#include "core/solving/explanations/digit_chooser.h"
#include "core/solving/problem/method.h"
#include "core/text/markup.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

namespace rootlens {

/// The names, numbers and shapes that every method's account of step k is made from.
class StepWriter {
public:
    StepWriter(const Trace& told, int k);

    const Trace& trace;
    const Step& step;

    /// "x_3" for the new estimate, "x_2" one step back, and so on.
    [[nodiscard]] std::string name(int back = 0) const;
    /// A position, with enough digits to show this step's movement.
    [[nodiscard]] std::string position(double x) const;
    /// Declares a sum that the lines will show, before any of them is written.
    void willShow(double result, std::vector<double> operands, DigitChooser::Calculation calculation);
    /// Declares that the lines will show each sample's x beside its value.
    void willShowSamples();
    /// For a number that needs more or fewer than five digits.
    void wantDigits(double value, int count) { digitChooser.want(value, count); }
    /// Any number of the step, with digits enough for its sums to be checked.
    [[nodiscard]] std::string number(double value) const;
    /// The same after "=", or after "≈" if its last digits are the computer's rounding.
    [[nodiscard]] std::string equated(double value) const { return digitChooser.equated(value); }
    /// As number(), in brackets if it is negative or has an exponent.
    [[nodiscard]] std::string factor(double value) const;
    /// The same, in brackets only if it is negative: for a term after a sign.
    [[nodiscard]] std::string term(double value) const;
    /// The stopping rule's test of this step, in numbers.
    [[nodiscard]] std::string stopLine() const;
    /// "x_2 = 1.2   f(x_2) = 1.5".
    [[nodiscard]] std::string pointLine(const std::string& name, Point point) const;

    /// Adds a point on f, its stem, and its name on the axis.
    static void drawSample(Stage& stage, Point sample, const std::string& name,
                           std::optional<Handle> handle = {});
    /// The first beat: the samples under these names.
    [[nodiscard]] Stage sampleStage(std::string title, const std::vector<std::string>& names,
                                    std::string remark) const;
    /// The straight line through a point, across the whole plot.
    static Curve line(Point through, double slope, std::string label);
    /// A curve that gives x from y, drawn a little past the axis and the samples' heights.
    static Polyline sidewaysParabola(const Samples& through, const std::function<double(double)>& xAt);
    /// The last beat. `working` is what the estimate equals before it is a number.
    [[nodiscard]] Stage estimateStage(const std::string& working) const;
    /// The same for an iteration of g, whose estimate lies on the diagonal.
    [[nodiscard]] Stage fixedPointStage(const std::string& working) const;

private:
    int index;
    int digits = 5;
    DigitChooser digitChooser;
};

/// Step 0: the starts.
Explanation explainStarts(const Trace& trace);
/// Any step from 0 to the last.
Explanation explainStep(const Trace& trace, int k);

/// The same with every sum, for a method that has a longer form.
Explanation explainStepInFull(const Trace& trace, int k);

} // namespace rootlens
