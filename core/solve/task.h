#pragma once

#include "core/formula/formula.h"
#include "core/formula/program.h"
#include "core/solve/problem.h"

#include <functional>

namespace rootlens {

struct Method;

struct Settings {
    std::optional<double> power;          ///< A fixed N; none for Eq. 21.
    std::optional<double> powerLimit = 3; ///< None for no limit.
    double delta = 0.1;
    double beta = 1;
    bool safeguard = false;
    double tolerance = 1e-15;
    int maxSteps = 300;
    bool operator==(const Settings&) const = default;
};

using GivenStarts = std::array<std::optional<double>, 3>;

/// A problem that has been read and checked, so that solving it cannot fail.
struct Task {
    Problem problem;
    Formula formula;
    ParameterValues parameters;
    const Method* method;
    Settings settings;
    Program given;    ///< The formula as typed: f, or g for an iteration.
    Program residual; ///< The function whose root is sought.
    GivenStarts givenStarts;
    std::vector<double> starts; ///< As given, with any that were missing proposed.
};

std::variant<Task, InputError> prepare(const Problem& problem);

/// The same with the starts left unchecked and incomplete, since a sweep brings its own.
std::variant<Task, InputError> prepareForSweep(const Problem& problem);

/// Reads just the formula, as prepare() would.
std::variant<Formula, FormulaError> formulaOf(const Problem& problem);

/// Proposes the starts that are missing. Gives nothing if a bracket is needed and there is none.
std::optional<std::vector<double>> completeStarts(const Method& method, const GivenStarts& given,
                                                  const std::function<double(double)>& f);

/// The same problem for another method. Later starts that do not suit it are left to be proposed.
Problem withMethod(const Problem& problem, const std::string& methodId);

} // namespace rootlens
