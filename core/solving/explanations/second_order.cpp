#include "core/solving/explanations/second_order.h"

#include "core/solving/explanations/chord.h"

namespace rootlens {

Stage derivativesStage(const StepWriter& writer) {
    const Jet jet = writer.step.as<Jet>();
    const std::string here = writer.name(1);
    const std::string second = filled("f''(%1)", here);
    Stage stage = writer.sampleStage(tr("Evaluate $f$, $f'$ and $f''$"), {here},
                                     tr("Below, $f$, $f'$ and $f''$ stand for these three values."));
    stage.lines.push_back(
        filled("f'(%1)%2\\quad %3%4", here, writer.equated(jet.first), second, writer.equated(jet.second)));
    stage.quantity(filled("f(%1)", here)).shorthand = "f";
    Quantity slope = derivativeQuantity(writer, jet.first);
    slope.construction.emplace_back(guideTangent(writer));
    stage.define(std::move(slope));
    const Curve parabola{writer.step.samples[0].x,
                         [jet](double t) { return jet.value + t * (jet.first + t * jet.second / 2); },
                         -infinity,
                         infinity,
                         Role::Measure,
                         tr("same curvature as $f$"),
                         LineStyle::Dashed};
    stage.define(
        {second,
         Role::Measure,
         tr("$%1$ is the second derivative at $%2$. It measures how fast $f$ bends away from its tangent.",
            second, here),
         {},
         {parabola},
         "curvature",
         "f''"});
    return stage;
}

} // namespace rootlens
