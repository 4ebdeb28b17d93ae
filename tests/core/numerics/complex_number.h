#pragma once

#include "core/numerics/floats.h"
#include "core/solving/problem/counting_function.h"

#include <complex>

// The least that the loop needs of another arithmetic.
namespace rootlens::testing {

struct Complex : std::complex<double> {
    Complex(std::complex<double> value = {}) : complex(value) {}
    Complex(double value) : complex(value) {}

    friend bool isfinite(const Complex& z) { return std::isfinite(std::abs(z)); }
    friend bool isnan(const Complex& z) { return std::isnan(std::abs(z)); }
    friend double ulp(const Complex& z) { return rootlens::ulp(std::abs(z)); }
};

/// f(z) = z² + 1.
class SquarePlusOne {
public:
    Complex operator()(const Complex& z) {
        ++count;
        return z * z + 1.0;
    }
    [[nodiscard]] int evaluations() const { return count; }

private:
    int count = 0;
};

struct ComplexContext {
    SquarePlusOne f;

    static Complex withinRange(const Complex& z) { return z; }
    static bool isLostInRounding(const Complex& /*z*/) { return false; }
    static bool isPole(const Complex& /*z*/) { return false; }
};

} // namespace rootlens::testing

template <>
struct rootlens::CountingFunctionFor<rootlens::testing::Complex> {
    using Type = testing::SquarePlusOne;
};
