#include "core/analysis/continuation.h"

#include "core/numerics/cancellation.h"
#include "core/numerics/floats.h"
#include "core/solving/methods/catalogue.h"
#include "core/solving/problem/sign_search.h"
#include "core/solving/problem/true_root.h"
#include "core/solving/solver/prepare.h"
#include "core/solving/solver/solver.h"
#include "core/text/numbers.h"

#include <algorithm>
#include <numeric>

namespace rootlens {

namespace {

struct Found {
    double value;
    double root;
    double accuracy;
};

/// Finds roots to full accuracy at any value of the parameter, whatever the problem's own method and
/// tolerance.
class RootFinder {
public:
    RootFinder(const ParsedProblem& followed, std::string name)
        : problem(followed.problem.with(Field::Precision, "")), parameter(std::move(name)) {}

    /// A root near x, by Newton's method or, if that fails, from the nearest change of sign. With `widely`,
    /// both are tried and the nearer root is returned.
    std::optional<Found> rootNear(double value, double x, bool widely = false) {
        ++searches;
        problem.parameters[parameter] = shortest(value);
        auto prepared = prepareForSweep(problem);
        auto* task = std::get_if<ParsedProblem>(&prepared);
        if (task == nullptr)
            return std::nullopt;
        task->given = task->residual;
        task->settings = {.maxSteps = 100};
        std::optional<Found> found = solved(*task, "newton", {x}, value);
        if (found && !widely)
            return found;
        const auto condition =
            task->formula.condition
                ? std::optional(CompiledExpression(*task->formula.condition, task->parameters))
                : std::nullopt;
        const auto f = [&](double at) {
            return !condition || condition->jet(at).value == 1 ? task->residual.jet(at).value : notANumber;
        };
        // Take short steps, since two roots, or a root and a pole, in one step show no change of sign.
        SignSearch search{.firstReach = x == 0 ? 1e-6 : 1e-3 * std::abs(x), .growth = widely ? 1.04 : 1.4};
        for (int attempt = 0; attempt < 3; ++attempt) {
            const auto change = findSignChange(f, {x, f(x)}, search);
            if (!change)
                break;
            if (const auto other = solved(*task, "brent", {change->first.x, change->second.x}, value))
                return found && std::abs(found->root - x) <= std::abs(other->root - x) ? found : other;
            search.avoided.push_back(std::midpoint(change->first.x, change->second.x));
        }
        return found;
    }

    std::size_t searches = 0;

private:
    Problem problem;
    std::string parameter;

    static std::optional<Found> solved(ParsedProblem& task, std::string_view method,
                                       const std::vector<double>& starts, double value) {
        task.method = findMethod(method);
        Solver solver(task);
        const Run& run = solver.run(starts);
        const auto root = run.root();
        if (!root || (task.formula.condition &&
                      CompiledExpression(*task.formula.condition, task.parameters).jet(*root).value != 1))
            return std::nullopt;
        return Found{value, *root, run.outcome.accuracy};
    }
};

/// Follows a root in one direction of the parameter. Each point records whether it is joined to the point
/// computed before it.
class RootTracker {
public:
    RootTracker(RootFinder& roots, std::size_t allowed, std::stop_token stop)
        : finder(roots), budget(allowed), cancel(std::move(stop)) {}

    std::vector<BranchPoint> walk(double value, std::optional<Found> start, double guess,
                                  const std::vector<double>& targets) {
        current = start;
        for (const double target : targets) {
            guess = current ? current->root : guess;
            if (cancel.stop_requested())
                break;
            if (current)
                advanceTo(target, true);
            else
                searchAgain(value, target, guess);
            value = target;
        }
        return std::move(points);
    }

private:
    RootFinder& finder;
    std::size_t budget;
    std::stop_token cancel;
    std::vector<BranchPoint> points;
    std::optional<Found> current;
    double slope = 0;

    /// The root at `value`, provided that the root halfway there lies near the chord, as it does on a smooth
    /// branch.
    std::optional<Found> smoothlyFrom(const Found& from, double value) {
        const double stride = value - from.value;
        const auto end = finder.rootNear(value, from.root + slope * stride);
        const auto middle =
            end ? finder.rootNear(from.value + stride / 2, from.root + slope * stride / 2) : std::nullopt;
        if (!end || !middle)
            return std::nullopt;
        const double slack = 0.05 * std::abs(end->root - from.root) +
                             4 * (from.accuracy + end->accuracy + middle->accuracy) +
                             1e-7 * std::abs(from.root);
        return std::abs(middle->root - std::midpoint(from.root, end->root)) <= slack ? end : std::nullopt;
    }

    /// Advances to `target`, halving the stride whenever the branch does not look smooth. If it still does
    /// not at the shortest stride, the branch has a corner or a break there.
    void advanceTo(double target, bool crossesBreaks) {
        const Found first = current.value_or(Found{});
        const double whole = target - first.value;
        const double shortest =
            std::max(1e-10 * std::abs(whole), 4 * ulp(std::abs(target) + std::abs(whole)));
        double stride = whole;
        for (Found from = first; from.value != target;) {
            const bool mustStop = finder.searches > budget || cancel.stop_requested();
            const double value =
                mustStop || std::abs(stride) >= std::abs(target - from.value) ? target : from.value + stride;
            current = smoothlyFrom(from, value);
            if (!current && !mustStop && std::abs(value - from.value) > shortest) {
                stride = (value - from.value) / 2;
                continue;
            }
            // A diverging root is no guide to the next one, so the search restarts from the first root.
            if (!current && crossesBreaks && first.root != 0 &&
                std::abs(from.root) > 1e4 * std::abs(first.root))
                return searchAgain(value, target, first.root);
            bool joined = current.has_value();
            if (!joined) {
                current = finder.rootNear(value, from.root, true);
                joined = current && !mustStop &&
                         std::abs(current->root - from.root) <=
                             0.01 * std::abs(from.root - first.root) +
                                 1e-7 * std::max(std::abs(from.root), std::abs(whole));
            }
            if (!joined && !crossesBreaks)
                return;
            if (!current)
                return searchAgain(value, target, from.root);
            slope = joined ? (current->root - from.root) / (value - from.value) : 0;
            points.push_back({value, current->root, joined, value == target});
            stride = joined ? 2 * stride : whole;
            from = *current;
        }
    }

    /// Looks for a root again after a gap in the branch, and traces it back to where it began.
    void searchAgain(double gapAt, double target, double guess) {
        current = finder.rootNear(target, guess, true);
        slope = 0;
        RootTracker back(finder, budget, cancel);
        back.current = current;
        // The root may also exist at earlier values, where the search missed it.
        while (back.current) {
            const bool wasMissed = !points.empty() && points.back().value == gapAt && !points.back().root;
            back.advanceTo(gapAt, false);
            if (back.points.empty() || back.points.back().value != gapAt)
                break;
            if (!wasMissed || points.size() == 1) {
                back.points.pop_back();
                break;
            }
            points.pop_back();
            gapAt = points.back().value;
        }
        for (auto point = back.points.rbegin(); point != back.points.rend(); ++point)
            points.push_back({point->value, point->root, point != back.points.rbegin(), point->even});
        points.push_back(
            {target, current ? std::optional(current->root) : std::nullopt, !back.points.empty()});
    }
};

/// Removes pieces of negligible width. They arise near a pole, where even the shortest strides fail the
/// smoothness test.
std::vector<BranchPoint> withoutFragments(const std::vector<BranchPoint>& points, double minWidth) {
    std::vector<BranchPoint> kept;
    for (auto first = points.begin(); first != points.end();) {
        const auto end = std::find_if_not(first + 1, points.end(), std::mem_fn(&BranchPoint::joined));
        if ((end - 1)->value - first->value >= minWidth ||
            std::any_of(first, end, std::mem_fn(&BranchPoint::even)))
            kept.insert(kept.end(), first, end);
        first = end;
    }
    return kept;
}

Branch wholeBranch(const Trace& trace, const FollowRange& range, const std::stop_token& cancel) {
    const double startValue = trace.task.parameters.at(range.parameter);
    std::vector<double> below;
    std::vector<double> above;
    bool startIsOnGrid = false;
    for (std::size_t i = 0; i < range.count; ++i) {
        const double exact = std::lerp(range.from, range.to,
                                       static_cast<double>(i) /
                                           static_cast<double>(std::max<std::size_t>(range.count, 2) - 1));
        const double slack = 4 * ulp(std::max(std::abs(range.from), std::abs(range.to)));
        const double value =
            simplestBetween(std::max(range.from, exact - slack), std::min(range.to, exact + slack));
        startIsOnGrid = startIsOnGrid || value == startValue;
        if (value != startValue)
            (value < startValue ? below : above).push_back(value);
    }
    std::ranges::reverse(below);

    RootFinder finder(trace.task, range.parameter);
    const double guess = trueRoot(trace).value_or(trace.at(0).x);
    const auto start = finder.rootNear(startValue, guess, true);
    const std::size_t allowed = 4 * range.count + 4000;
    Branch branch{range, RootTracker(finder, allowed, cancel).walk(startValue, start, guess, below)};
    std::vector<BranchPoint>& points = branch.points;
    points.insert(points.begin(),
                  {startValue, start ? std::optional(start->root) : std::nullopt, false, startIsOnGrid});
    // `joined` refers to the previous point, so each flag must shift by one when the order is reversed.
    for (std::size_t i = 0; i < points.size(); ++i)
        points[i].joined = i + 1 < points.size() && points[i + 1].joined;
    std::ranges::reverse(points);
    std::ranges::copy(
        RootTracker(finder, finder.searches + allowed, cancel).walk(startValue, start, guess, above),
        std::back_inserter(points));
    std::erase_if(points, [&](const BranchPoint& point) {
        return cancel.stop_requested() || point.value < range.from || point.value > range.to;
    });
    if (!points.empty())
        points.front().joined = false;
    points = withoutFragments(points, 1e-8 * (range.to - range.from));
    return branch;
}

} // namespace

Branch followRoot(const Trace& trace, const FollowRange& range, const std::stop_token& cancel) {
    Branch branch{range, {}};
    completesUnlessCancelled(cancel, [&] { branch = wholeBranch(trace, range, cancel); });
    return branch;
}

} // namespace rootlens
