#pragma once

namespace rootlens {

/// A value with its first two derivatives, for forward-mode differentiation.
struct Jet {
    double value = 0;
    double first = 0;
    double second = 0;

    [[nodiscard]] bool isConstant() const { return first == 0 && second == 0; }
};

inline Jet operator-(Jet a) {
    return {-a.value, -a.first, -a.second};
}
inline Jet operator+(Jet a, Jet b) {
    return {a.value + b.value, a.first + b.first, a.second + b.second};
}
inline Jet operator-(Jet a, Jet b) {
    return a + -b;
}

inline Jet operator*(Jet a, Jet b) {
    return {a.value * b.value, a.first * b.value + a.value * b.first,
            a.second * b.value + 2 * a.first * b.first + a.value * b.second};
}

inline Jet operator/(Jet a, Jet b) {
    const double value = a.value / b.value;
    const double first = (a.first - value * b.first) / b.value;
    return {value, first, (a.second - 2 * first * b.first - value * b.second) / b.value};
}

/// The chain rule, where `outer` holds g and its derivatives at inner.value.
inline Jet chain(Jet outer, Jet inner) {
    if (inner.isConstant())
        return {outer.value};
    const double bend = inner.second == 0 ? 0 : outer.first * inner.second;
    return {outer.value, outer.first * inner.first, outer.second * inner.first * inner.first + bend};
}

} // namespace rootlens
