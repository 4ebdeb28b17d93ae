#pragma once

#include "core/numerics/number.h"

#include <mpfr.h>

namespace rootlens {

/// What a Number holds. Only the code that talks to MPFR or Arb sees it.
struct Digits {
    explicit Digits(long bits) { mpfr_init2(&value, bits); }
    Digits(const Digits&) = delete;
    Digits& operator=(const Digits&) = delete;
    ~Digits() { mpfr_clear(&value); }

    __mpfr_struct value{};
};

inline mpfr_srcptr mpfrOf(const Number& number) {
    return &number.digits().value;
}

/// A number of so many bits, which `set` gives its value.
template <typename Set>
Number numberOf(long bits, Set set) {
    auto digits = std::make_shared<Digits>(bits);
    set(&digits->value);
    return Number(std::move(digits));
}

} // namespace rootlens
