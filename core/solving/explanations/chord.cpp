#include "core/solving/explanations/chord.h"

#include "core/solving/steps/chord.h"

namespace rootlens {

double chordZero(Point from, Point to) {
    return generic::chordZero(from, to);
}

double chordSlope(Point a, Point b) {
    return generic::chordSlope(a, b);
}

} // namespace rootlens
