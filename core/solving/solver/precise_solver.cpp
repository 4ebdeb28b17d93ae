#include "core/solving/solver/precise_solver.h"

#include "core/numerics/cancellation.h"
#include "core/solving/methods/shadow.h"
#include "core/solving/problem/method.h"
#include "core/solving/solver/loop.h"
#include "core/solving/solver/task_rules.h"
#include "core/solving/verdict/history.h"
#include "core/solving/verdict/precise_judge.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"

namespace rootlens {
namespace {

/// What the loop asks of a task that is solved in another arithmetic.
struct PreciseRules {
    const ParsedProblem& task;
    Settings inForce;
    BigFloat exactTolerance;
    PreciseJudge& judge;
    const std::function<void(int)>& onStep;

    [[nodiscard]] const Settings& settings() const { return inForce; }
    [[nodiscard]] const BigFloat& tolerance() const { return exactTolerance; }
    [[nodiscard]] bool needsBracket() const { return task.method->needsBracket; }
    [[nodiscard]] StepResultOf<BigFloat> advance(const RunOf<BigFloat>& run,
                                                 PreciseCountingFunction& f) const {
        if (onStep)
            onStep(run.stepCount());
        StepResultOf<BigFloat> result = task.method->advancePrecisely(run, inForce, f);
        if (auto* proposal = std::get_if<ProposalOf<BigFloat>>(&result)) {
            proposal->x = withinRange(proposal->x);
            if (!isfinite(proposal->x))
                proposal->y.reset();
        }
        return result;
    }
    [[nodiscard]] std::optional<BigFloat> uncertainty(const RunOf<BigFloat>& run) const {
        return task.method->preciseUncertainty != nullptr
                   ? std::optional(task.method->preciseUncertainty(run))
                   : std::nullopt;
    }
    [[nodiscard]] bool isPole(const BigFloat& x) const {
        return DoubleRules{task, inForce, CountingFunction(task)}.isPole(static_cast<double>(x));
    }
    /// A bracket goes on closing in, whatever the sizes of f.
    [[nodiscard]] bool isLostInRounding(const BigFloat& x) const {
        return !needsBracket() && judge.isLostInRounding(x);
    }
};

BigFloat toleranceOf(const ParsedProblem& task, const Settings& settings) {
    const std::string typed(trimmed(task.problem[Field::Tolerance]));
    if (settings.tolerance == settings.finestTolerance() && (typed.empty() || settings.tolerance > 1e-300))
        return BigFloat::powerOfTen(-settings.precision.value_or(0));
    return settings.tolerance > 1e-300 ? settings.tolerance : evaluateConstant(typed).value_or(0);
}

/// Makes and judges one run. The arithmetic is in force for as long as it lives.
class PreciseSolver {
public:
    PreciseSolver(const ParsedProblem& solved, const Settings& chosen, const std::function<void(int)>& onStep)
        : task(solved), settings(chosen), scope(settings.arithmetic().value_or(Precision{})), f(task),
          judge(task, f), rules{task, settings, toleranceOf(task, settings), judge, onStep} {}

    Run solveFrom(const std::vector<double>& starts, const std::stop_token& cancel) {
        PreciseRun run{{}, scope.precision, rules.tolerance()};
        for (const double start : starts)
            run.starts.push_back({preciseStart(task, run.starts.size(), start), notANumber});
        Run result;
        const bool isComplete = completesUnlessCancelled(cancel, [&] {
            for (auto& [x, y] : run.starts)
                y = f(x);
            carryOn(run);
            if (run.precision.isShort())
                run.values = f.values();
            result = judged(run, isCutShort(run) ? extendedRunOf(run) : nullptr);
        });
        if (!isComplete) {
            run.stop = Stop::Cancelled;
            result = toDouble(run);
            result.precise = std::make_shared<const PreciseRun>(std::move(run));
        }
        return result;
    }

private:
    const ParsedProblem& task;
    const Settings& settings;
    PrecisionScope scope;
    PreciseCountingFunction f;
    PreciseJudge judge;
    PreciseRules rules;
    BigFloat finest = BigFloat::powerOfTen(-scope.precision.digits);

    void carryOn(PreciseRun& run) {
        run.stop = generic::iterate<BigFloat>(run, f, rules);
        run.evaluations = f.evaluations();
    }

    [[nodiscard]] bool isCutShort(const PreciseRun& run) const {
        return run.stop == Stop::Iterations ||
               (run.stop == Stop::Tolerance && (settings.stop != StopRule::Paper || run.tolerance > finest));
    }

    Run judged(PreciseRun run, std::shared_ptr<const Run> extendedRun = nullptr) {
        Run shadow = toDouble(run);
        shadow.outcome = judge(run, shadow, extendedRun.get());
        shadow.sequel = std::move(extendedRun);
        shadow.precise = std::make_shared<const PreciseRun>(std::move(run));
        return shadow;
    }

    /// As in doubles, a run that was cut short is judged by the run that it would have become.
    std::shared_ptr<const Run> extendedRunOf(const PreciseRun& run) {
        rules.inForce = settings.tightest();
        rules.exactTolerance = finest;
        Run extendedRun = continued(run, run.latest().x);
        // Steps that were asked for beyond a root can be thrown off it by rounding.
        if (run.stop == Stop::Iterations && !leadsToRoot(extendedRun, run.latest().x))
            if (Run unforced = continued({run.starts, {}}, run.latest().x);
                unforced.root() && unforced.stepCount() <= run.stepCount())
                extendedRun = std::move(unforced);
        return std::make_shared<const Run>(std::move(extendedRun));
    }

    /// The run gets the usual steps again, and more for as long as it is closing in on a root not yet in
    /// sight.
    Run continued(const RunOf<BigFloat>& run, const BigFloat& stoppedAt) {
        PreciseRun whole{run, scope.precision, finest};
        if (const auto ended =
                whole.steps.empty() ? std::nullopt : generic::reasonToStop<BigFloat>(whole, rules)) {
            whole.stop = *ended;
            whole.period = whole.stop == Stop::Cycle ? generic::cyclePeriod<BigFloat>(whole) : 0;
            return judged(std::move(whole));
        }
        for (int more = Settings{}.maxSteps;; more *= 2) {
            rules.inForce.maxSteps =
                std::min(whole.stepCount() + more, 2 * maxStepLimit + Settings{}.maxSteps);
            carryOn(whole);
            Run extendedRun = judged(whole);
            if (whole.stop != Stop::StepLimit || leadsToRoot(extendedRun, stoppedAt) ||
                !isClosingIn(extendedRun) || whole.stepCount() >= 2 * maxStepLimit)
                return extendedRun;
        }
    }
};

} // namespace

BigFloat preciseStart(const ParsedProblem& task, std::size_t place, double value) {
    const auto typed = task.givenStarts.at(place) == value
                           ? evaluateConstant(task.problem[startFields.at(place)])
                           : std::nullopt;
    return typed && isfinite(*typed) ? *typed : BigFloat::read(shortest(value)).value_or(value);
}

Run solvePrecisely(const ParsedProblem& task, const Settings& settings, const std::vector<double>& starts,
                   const std::stop_token& cancel, const std::function<void(int)>& onStep) {
    return PreciseSolver(task, settings, onStep).solveFrom(starts, cancel);
}

} // namespace rootlens
