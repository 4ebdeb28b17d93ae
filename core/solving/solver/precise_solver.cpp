#include "core/solving/solver/precise_solver.h"

#include "core/solving/methods/shadow.h"
#include "core/numerics/cancellation.h"
#include "core/solving/problem/method.h"
#include "core/solving/solver/loop.h"
#include "core/solving/solver/task_rules.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/solving/verdict/history.h"
#include "core/solving/verdict/precise_judge.h"

namespace rootlens {
namespace {

/// What the loop asks of a task that is solved in another arithmetic.
struct PreciseRules {
    const Task& task;
    Settings inForce;
    Number exactTolerance;
    PreciseJudge& judge;
    const std::function<void(int)>& onStep;

    [[nodiscard]] const Settings& settings() const { return inForce; }
    [[nodiscard]] const Number& tolerance() const { return exactTolerance; }
    [[nodiscard]] bool needsBracket() const { return task.method->needsBracket; }
    [[nodiscard]] StepResultOf<Number> advance(const RunOf<Number>& run, PreciseProbe& f) const {
        if (onStep)
            onStep(run.stepCount());
        StepResultOf<Number> result = task.method->advancePrecisely(run, inForce, f);
        if (auto* proposal = std::get_if<ProposalOf<Number>>(&result)) {
            proposal->x = withinRange(proposal->x);
            if (!isfinite(proposal->x))
                proposal->y.reset();
        }
        return result;
    }
    [[nodiscard]] std::optional<Number> uncertainty(const RunOf<Number>& run) const {
        return task.method->preciseUncertainty != nullptr
                   ? std::optional(task.method->preciseUncertainty(run))
                   : std::nullopt;
    }
    [[nodiscard]] bool isPole(const Number& x) const {
        return TaskRules{task, inForce, Probe(task)}.isPole(static_cast<double>(x));
    }
    /// A bracket goes on closing in, whatever the sizes of f.
    [[nodiscard]] bool isLostInRounding(const Number& x) const {
        return !needsBracket() && judge.isLostInRounding(x);
    }
};

Number toleranceOf(const Task& task, const Settings& settings) {
    const std::string typed(trimmed(task.problem[Field::Tolerance]));
    if (settings.tolerance == settings.finestTolerance() && (typed.empty() || settings.tolerance > 1e-300))
        return Number::powerOfTen(-settings.precision.value_or(0));
    return settings.tolerance > 1e-300 ? settings.tolerance : numberTyped(typed).value_or(0);
}

/// Makes and judges one run. The arithmetic is in force for as long as it lives.
class PreciseSolver {
public:
    PreciseSolver(const Task& solved, const Settings& chosen, const std::function<void(int)>& onStep)
        : task(solved), settings(chosen), working(settings.arithmetic().value_or(Precision{})), f(task),
          judge(task, f), rules{task, settings, toleranceOf(task, settings), judge, onStep} {}

    Run solveFrom(const std::vector<double>& starts, const std::stop_token& cancel) {
        PreciseRun run{{}, working.precision, rules.tolerance()};
        for (const double start : starts)
            run.starts.push_back({preciseStart(task, run.starts.size(), start), notANumber});
        Run result;
        const bool isComplete = completesUnlessCancelled(cancel, [&] {
            for (auto& [x, y] : run.starts)
                y = f(x);
            carryOn(run);
            if (run.precision.isShort())
                run.values = f.values();
            result = judged(run, isCutShort(run) ? sequelOf(run) : nullptr);
        });
        if (!isComplete) {
            run.stop = Stop::Cancelled;
            result = shadowOf(run);
            result.precise = std::make_shared<const PreciseRun>(std::move(run));
        }
        return result;
    }

private:
    const Task& task;
    const Settings& settings;
    Working working;
    PreciseProbe f;
    PreciseJudge judge;
    PreciseRules rules;
    Number finest = Number::powerOfTen(-working.precision.digits);

    void carryOn(PreciseRun& run) {
        run.stop = generic::iterate<Number>(run, f, rules);
        run.evaluations = f.evaluations();
    }

    [[nodiscard]] bool isCutShort(const PreciseRun& run) const {
        return run.stop == Stop::Iterations ||
               (run.stop == Stop::Tolerance && (settings.stop != StopRule::Paper || run.tolerance > finest));
    }

    Run judged(PreciseRun run, std::shared_ptr<const Run> sequel = nullptr) {
        Run shadow = shadowOf(run);
        shadow.outcome = judge(run, shadow, sequel.get());
        shadow.sequel = std::move(sequel);
        shadow.precise = std::make_shared<const PreciseRun>(std::move(run));
        return shadow;
    }

    /// As in doubles, a run that was cut short is judged by the run that it would have become.
    std::shared_ptr<const Run> sequelOf(const PreciseRun& run) {
        rules.inForce = settings.tightest();
        rules.exactTolerance = finest;
        Run sequel = continued(run, run.latest().x);
        // Steps that were asked for beyond a root can be thrown off it by rounding.
        if (run.stop == Stop::Iterations && !leadsToRoot(sequel, run.latest().x))
            if (Run unforced = continued({run.starts, {}}, run.latest().x);
                unforced.root() && unforced.stepCount() <= run.stepCount())
                sequel = std::move(unforced);
        return std::make_shared<const Run>(std::move(sequel));
    }

    /// The run gets the usual steps again, and more for as long as it is closing in on a root not yet in
    /// sight.
    Run continued(const RunOf<Number>& run, const Number& stoppedAt) {
        PreciseRun whole{run, working.precision, finest};
        if (const auto ended =
                whole.steps.empty() ? std::nullopt : generic::reasonToStop<Number>(whole, rules)) {
            whole.stop = *ended;
            whole.period = whole.stop == Stop::Cycle ? generic::cyclePeriod<Number>(whole) : 0;
            return judged(std::move(whole));
        }
        for (int more = Settings{}.maxSteps;; more *= 2) {
            rules.inForce.maxSteps = std::min(whole.stepCount() + more, 2 * mostSteps + Settings{}.maxSteps);
            carryOn(whole);
            Run sequel = judged(whole);
            if (whole.stop != Stop::StepLimit || leadsToRoot(sequel, stoppedAt) || !isClosingIn(sequel) ||
                whole.stepCount() >= 2 * mostSteps)
                return sequel;
        }
    }
};

} // namespace

Number preciseStart(const Task& task, std::size_t place, double value) {
    const auto typed =
        task.givenStarts.at(place) == value ? numberTyped(task.problem[startFields.at(place)]) : std::nullopt;
    return typed && isfinite(*typed) ? *typed : Number::read(shortest(value)).value_or(value);
}

Run solvePrecisely(const Task& task, const Settings& settings, const std::vector<double>& starts,
                   const std::stop_token& cancel, const std::function<void(int)>& onStep) {
    return PreciseSolver(task, settings, onStep).solveFrom(starts, cancel);
}

} // namespace rootlens
