#include "core/solving/explanations/second_order.h"
#include "core/solving/methods/method_of.h"
#include "core/solving/steps/second_order.h"

namespace rootlens {
namespace {

/// x − 2ff′ / (2f′² − ff″)
struct Halley {
    template <typename Real>
    using Record = JetOf<Real>;

    template <typename Real>
    static StepResultOf<Real> step(const RunOf<Real>& run, const Settings& /*settings*/,
                                   CountingFunctionOf<Real>& f) {
        return generic::secondOrderStep(run, f, 0.5);
    }
};

Explanation explainHalley(const Trace& trace, int k) {
    StepWriter writer(trace, k);

    const Jet jet = writer.step.as<Jet>();
    const double bend = jet.second / jet.first / 2;
    const double x = writer.step.samples[0].x;
    willShowDerivatives(writer);
    writer.willShow(bend, {jet.first, jet.second}, [](auto v) { return v[1] / (2 * v[0]); });
    writer.willShow(writer.step.estimate.x, {x, jet.value, jet.first, jet.second},
                    [](auto v) { return v[0] - 2 * v[1] * v[2] / (2 * v[2] * v[2] - v[1] * v[3]); });
    const Curve hyperbola{.origin = writer.step.samples[0].x,
                          .height = [=](double t) { return jet.value + jet.first * t / (1 - bend * t); },
                          .from = -infinity,
                          .to = infinity,
                          .label = tr("hyperbola"),
                          .continuous = false};
    return {{derivativesStage(writer),
             {tr("Draw the hyperbola"),
              Role::Model,
              {filled("h(%1+t)=f+\\frac{f't}{1-qt}", writer.name(1)),
               filled("q=\\frac{f''}{2f'}%1", writer.equated(bend))},
              tr("It shares the value, the slope and the curvature of $f$."),
              {guideTangent(writer), hyperbola}},
             writer.estimateStage(filled(
                 "%1-\\frac{2ff'}{2{f'}^2-ff''}=%2-\\frac{2\\cdot %3\\cdot %4}{2\\cdot %4^2-%3\\cdot %5}",
                 writer.name(1), writer.number(x), writer.factor(jet.value), writer.factor(jet.first),
                 writer.factor(jet.second)))}};
}

} // namespace

const Method& halleyMethod() {
    static const Method method = methodOf<Halley>({
        .id = "halley",
        .name = trLater("Halley"),
        .columns = {slopeColumn(), columnOf("curvature", "f''(x_{k-1})", Column::Style::Size,
                                            [](const auto& step) { return recordOf<Halley>(step).second; })},
        .explain = explainHalley,
        .slips = secondOrderMistakes,
        .formula = "%1-\\frac{f/f'}{1-ff''/2{f'}^2}",
    });
    return method;
}

} // namespace rootlens
