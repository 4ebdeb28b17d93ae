#include "core/analysis/hand_rounding.h"

#include "core/solving/problem/form.h"
#include "core/text/numbers.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace rootlens {
namespace {

/// Identifies a value by its x and the order of its derivative.
using ValueKey = std::pair<double, int>;
using ValueErrors = std::map<ValueKey, double>;

double unitOf(double value, int digits) {
    return value == 0 || !std::isfinite(value) ? 0 : std::pow(10.0, decimalExponent(value) - digits + 1);
}

double roundedTo(double value, double unit) {
    return unit > 0 && std::isfinite(value / unit) ? std::round(value / unit) * unit : value;
}

/// The largest rounding error of each value that the last step of a run may have used.
ValueErrors errorsIn(const ParsedProblem& task, const Run& run,
                     const std::vector<std::pair<ValueKey, double>>& values, int digits) {
    constexpr std::size_t mostRecent = 12;
    const Samples& samples = run.steps.back().samples;
    const double answerUnit = unitOf(run.latest().x, digits);
    ValueErrors errors;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const auto& [key, value] = values[i];
        if (i + mostRecent >= values.size() || std::ranges::count(samples, key.first, &Point::x) > 0)
            errors[key] = std::max(unitOf(value, digits), std::min(answerUnit, std::abs(value) / 50)) / 2;
    }
    // A student may also round the place of an extra sample, unless that would spoil the sample altogether.
    const double from = run.latest(1).x;
    for (const Point sample : samples) {
        const double unit = unitOf(sample.x, digits);
        const double shift = std::abs(roundedTo(sample.x, unit) - sample.x);
        if (const double slope = task.given.jet(sample.x).first;
            unit < 0.1 * std::abs(sample.x - from) && std::isfinite(slope))
            errors[{sample.x, 0}] += shift * std::abs(slope);
    }
    return errors;
}

/// A student may go on from more digits than were written down, so the latest estimates are uncertain too.
double effectOfEarlierEstimates(const ParsedProblem& task, std::span<const GivenEstimate> estimates,
                                int digits, double result) {
    double sum = 0;
    for (std::size_t back = 1; back <= std::min<std::size_t>(estimates.size(), 2); ++back) {
        std::vector<GivenEstimate> moved(estimates.begin(), estimates.end());
        double& x = moved[moved.size() - back].x;
        x += unitOf(x, digits) / 2;
        if (const auto run = stepAfter(task, moved))
            sum += std::abs(run->latest().x - result);
    }
    return sum;
}

} // namespace

double roundingBound(const ParsedProblem& task, std::span<const GivenEstimate> estimates, int digits) {
    digits = std::clamp(digits, fewestWorkingDigits, 15);
    std::vector<std::pair<ValueKey, double>> values;
    const auto plain = distortedStepAfter(task, estimates, [&](double x, int order, double value) {
        values.push_back({{x, order}, value});
        return value;
    });
    if (!plain || task.settings.precision)
        return 0;
    const double result = plain->latest().x;
    // A midpoint, or a single value of g, is the answer itself, with no intermediate value.
    if (const Samples& samples = plain->steps.back().samples;
        samples.size() == 1 ? task.form().isIteration
                            : result == std::midpoint(samples[0].x, samples[1].x) && samples.size() == 2)
        return 0;
    const auto changeWith = [&](const ValueErrors& errors, double sign) {
        const auto run = distortedStepAfter(task, estimates, [&](double x, int order, double value) {
            const auto found = errors.find({x, order});
            return found == errors.end() ? value : value + sign * found->second;
        });
        return run ? run->latest().x - result : 0;
    };
    double sum = 0;
    ValueErrors worstCase;
    for (const auto& [key, error] : errorsIn(task, *plain, values, digits)) {
        const double change = changeWith({{key, error}}, 1);
        sum += std::abs(change);
        worstCase[key] = change < 0 ? -error : error;
    }
    const double length = std::abs(result - plain->latest(1).x);
    // Two further values, such as a slope and the correction, may be rounded too.
    const double further =
        2 * 5 * std::pow(10.0, -digits) * length + effectOfEarlierEstimates(task, estimates, digits, result);
    return further + std::max({sum, std::abs(changeWith(worstCase, 1)), std::abs(changeWith(worstCase, -1))});
}

std::vector<double> roundedResults(const ParsedProblem& task, std::span<const GivenEstimate> estimates,
                                   int digits) {
    std::vector<double> results;
    const auto tryRounding = [&](const std::function<double(double)>& unitFor) {
        // A value that ends in 5 may be rounded either way, which takes a second try.
        constexpr double nudge = 1e-13;
        bool metTie = false;
        for (const double sign : {1, -1}) {
            const auto run =
                distortedStepAfter(task, estimates, [&](double /*x*/, int /*order*/, double value) {
                    const double rounded = roundedTo(value * (1 + sign * nudge), unitFor(value));
                    metTie = metTie || rounded != roundedTo(value * (1 - sign * nudge), unitFor(value));
                    return rounded;
                });
            if (run)
                results.push_back(run->latest().x);
            if (!metTie)
                break;
        }
    };
    if (task.settings.precision)
        return results;
    for (const int kept : std::set{4, 5, 6, std::max(digits, fewestAnswerDigits)})
        tryRounding([kept](double value) { return unitOf(value, kept); });
    const double latest = estimates.empty() ? task.starts.back() : estimates.back().x;
    tryRounding(
        [unit = unitOf(latest, std::max(digits, fewestWorkingDigits))](double /*value*/) { return unit; });
    return results;
}

} // namespace rootlens
