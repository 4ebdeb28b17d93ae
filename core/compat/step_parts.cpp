#include "core/compat/bracket.h"
#include "core/compat/power_fit.h"
#include "core/compat/safeguard.h"
#include "core/compat/second_order.h"
#include "core/solving/explanations/chord.h"
#include "core/solving/steps/bracket.h"
#include "core/solving/steps/chord.h"
#include "core/solving/steps/safeguard.h"
#include "core/solving/steps/second_order.h"

// The parts of steps that the public headers offer, for doubles.
namespace rootlens {

Samples nextBracket(const Run& run) {
    return generic::nextBracket(run);
}

double convexity(const Jet& f) {
    return generic::convexity(f);
}

StepResult secondOrderStep(const Run& run, CountingFunction& f, double weight) {
    return generic::secondOrderStep(run, f, weight);
}

Spacing spacingFor(const Run& run, const Settings& settings) {
    return generic::spacingFor(run, settings);
}

std::variant<Stencil, Breakdown> sampleAround(Point centre, double delta, CountingFunction& f) {
    return generic::sampleAround(centre, delta, f);
}

PowerFit fitPower(const Spacing& spacing, const Stencil& stencil, const Settings& settings) {
    return generic::fitPower(spacing, stencil, settings);
}

StepResult safeguardedStep(const Run& run, const Settings& settings, CountingFunction& f) {
    return generic::safeguardedStep(run, settings, f);
}

} // namespace rootlens
