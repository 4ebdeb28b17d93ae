#pragma once

#include <tuple>

namespace rootlens {

/// A value with its first two derivatives, for forward-mode differentiation.
template <typename Real>
struct JetOf {
    Real value{};
    Real first{};
    Real second{};

    [[nodiscard]] auto fields() const { return std::tie(value, first, second); }
    [[nodiscard]] bool isConstant() const { return first == 0 && second == 0; }
};
using Jet = JetOf<double>;

template <typename Real = double>
JetOf<Real> operator-(JetOf<Real> a) {
    return {-a.value, -a.first, -a.second};
}
template <typename Real = double>
JetOf<Real> operator+(JetOf<Real> a, JetOf<Real> b) {
    return {a.value + b.value, a.first + b.first, a.second + b.second};
}
template <typename Real = double>
JetOf<Real> operator-(JetOf<Real> a, JetOf<Real> b) {
    return a + -b;
}

template <typename Real = double>
JetOf<Real> operator*(JetOf<Real> a, JetOf<Real> b) {
    return {a.value * b.value, a.first * b.value + a.value * b.first,
            a.second * b.value + 2 * a.first * b.first + a.value * b.second};
}

template <typename Real = double>
JetOf<Real> operator/(JetOf<Real> a, JetOf<Real> b) {
    const Real value = a.value / b.value;
    const Real first = (a.first - value * b.first) / b.value;
    return {value, first, (a.second - 2 * first * b.first - value * b.second) / b.value};
}

/// The chain rule, where `outer` holds g and its derivatives at inner.value.
template <typename Real = double>
JetOf<Real> chain(JetOf<Real> outer, JetOf<Real> inner) {
    if (inner.isConstant())
        return {outer.value};
    const Real bend = inner.second == 0 ? Real(0) : outer.first * inner.second;
    return {outer.value, outer.first * inner.first, outer.second * inner.first * inner.first + bend};
}

} // namespace rootlens
