#include "core/solving/methods/bracket.h"
#include "core/solving/methods/chord.h"
#include "core/solving/methods/safeguard.h"
#include "core/solving/methods/second_order.h"
#include "core/solving/methods/steps/bracket.h"
#include "core/solving/methods/steps/chord.h"
#include "core/solving/methods/steps/safeguard.h"
#include "core/solving/methods/steps/second_order.h"

// The parts of steps that the public headers offer, for doubles.
namespace rootlens {

Samples nextBracket(const Run& run) {
    return generic::nextBracket(run);
}

double chordZero(Point from, Point to) {
    return generic::chordZero(from, to);
}

double chordSlope(Point a, Point b) {
    return generic::chordSlope(a, b);
}

double convexity(const Jet& f) {
    return generic::convexity(f);
}

StepResult secondOrderStep(const Run& run, Probe& f, double weight) {
    return generic::secondOrderStep(run, f, weight);
}

Spacing spacingFor(const Run& run, const Settings& settings) {
    return generic::spacingFor(run, settings);
}

std::variant<Stencil, Breakdown> sampleAround(Point centre, double delta, Probe& f) {
    return generic::sampleAround(centre, delta, f);
}

double estimatedPower(const Stencil& stencil) {
    return generic::estimatedPower(stencil);
}

double fittedZero(const Stencil& stencil, double power) {
    return generic::fittedZero(stencil, power);
}

PowerFit fitPower(const Spacing& spacing, const Stencil& stencil, const Settings& settings) {
    return generic::fitPower(spacing, stencil, settings);
}

StepResult safeguardedStep(const Run& run, const Settings& settings, Probe& f) {
    return generic::safeguardedStep(run, settings, f);
}

} // namespace rootlens
