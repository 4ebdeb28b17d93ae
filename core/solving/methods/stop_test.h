#pragma once

#include "core/solving/methods/digit_chooser.h"
#include "core/solving/problem/trace.h"

namespace rootlens {

/// The stopping rule's test of one step, as it is written under the worked lines.
class StopTest {
public:
    StopTest(const Trace& told, int k);

    void declareIn(DigitChooser& digitChooser) const;
    /// "|x_2 − x_1| = 0.3 ≥ 0.01: go on", in TeX; empty where the step ends the run in a way of its own.
    [[nodiscard]] std::string line(const DigitChooser& digitChooser) const;
    /// "0.42% < 0.5%", in TeX.
    [[nodiscard]] std::string comparison() const;

private:
    const Trace& trace;
    int index;
    std::optional<double> length; ///< The method's own, for Eq. 61.
    std::optional<double> measure;
    double unit = 1;         ///< 100 if it is shown in per cent.
    std::string preciseTest; ///< In another arithmetic: the measure against the tolerance, in TeX.

    [[nodiscard]] int measureDigits() const;
    [[nodiscard]] std::string inLetters() const;
    [[nodiscard]] std::string against(const std::string& shown) const;
};

} // namespace rootlens
