#pragma once

#include "core/numerics/precision.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>

namespace rootlens {

/// Each has its row in setting_table.cpp, in this order. New ones go at the end.
enum class Field {
    Formula,
    Method,
    X0,
    X1,
    X2,
    Power,
    PowerLimit,
    Delta,
    Beta,
    Safeguard,
    Tolerance,
    MaxSteps,
    Stop,
    Iterations,
    Fit,
    Unknown,
    Iteration,
    Perturbation,
    Precision,
    Rounding,
    Prove,
    End ///< Not a field.
};

inline constexpr auto fieldCount = static_cast<std::size_t>(Field::End);
inline constexpr int maxStepLimit = 10'000;

/// What is held against the tolerance after each step.
enum class StopRule { Paper, Length, Relative, Residual, Bracket };

/// How the three-point method finds b: by Eq. 12, or as the true minimiser of Eq. 1.
enum class Fit { Formula, Exact };

/// The settings as read. These are their defaults, and the only place that states them.
struct Settings {
    std::optional<double> power;          ///< A fixed N; none for Eq. 21.
    std::optional<double> powerLimit = 3; ///< None for no limit.
    double delta = 0.1;
    double beta = 1;
    bool safeguard = false;
    double tolerance = 1e-15;
    int maxSteps = 300;
    StopRule stop = StopRule::Paper;
    std::optional<int> iterations{}; ///< Just so many steps, whatever the rule says.
    Fit fit = Fit::Formula;
    double perturbation = 0.01;
    std::optional<int> precision{}; ///< Significant digits; none for doubles.
    Rounding rounding = Rounding::Nearest;
    bool prove = false;

    [[nodiscard]] std::optional<Precision> arithmetic() const {
        return precision ? std::optional(Precision{*precision, rounding}) : std::nullopt;
    }
    /// The default. Below the range of doubles it is 0 here, and the run holds it exactly.
    [[nodiscard]] double finestTolerance() const {
        return precision ? std::pow(10.0, -*precision) : Settings{}.tolerance;
    }

    /// The same method, run on to the last digit.
    [[nodiscard]] Settings tightest() const {
        Settings tight = *this;
        tight.stop = StopRule::Paper;
        tight.tolerance = std::min(stop == StopRule::Paper ? tolerance : 1, finestTolerance());
        tight.iterations.reset();
        return tight;
    }

    bool operator==(const Settings&) const = default;
};

} // namespace rootlens
