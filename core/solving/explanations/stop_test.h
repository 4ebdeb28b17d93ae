#pragma once

#include "core/solving/explanations/digit_chooser.h"
#include "core/solving/problem/run_view.h"

namespace rootlens {

/// The stopping rule's test of one step, as it is written under the worked lines.
class StopTest {
public:
    StopTest(const Trace& explained, int k);

    void declareIn(DigitChooser& digitChooser) const;
    /// "|x_2 − x_1| = 0.3 ≥ 0.01: go on", in TeX; empty where the step ends the run in a way of its own.
    [[nodiscard]] std::string line(const DigitChooser& digitChooser) const;
    /// "0.42% < 0.5%", in TeX.
    [[nodiscard]] std::string comparison() const;

private:
    const Trace& trace;
    RunView view;
    int index;
    bool hasOwnLength; ///< Whether Eq. 61 tests a length of the method's own, and not the step.
    double unit;       ///< 100 if the measure is shown in per cent, and otherwise 1.
    std::optional<RunValue> measure;

    [[nodiscard]] std::string texOf(const RunValue& value, int digits) const;
    [[nodiscard]] int measureDigits() const;
    [[nodiscard]] std::string inLetters() const;
    [[nodiscard]] std::string against(const std::string& shown) const;
};

} // namespace rootlens
