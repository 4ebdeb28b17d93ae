#pragma once

#include "core/numerics/big_float.h"

#include <mpfr.h>

namespace rootlens {

/// The MPFR number inside a BigFloat. Only code that calls MPFR or Arb needs this definition.
struct MpfrValue {
    explicit MpfrValue(long bits) { mpfr_init2(&value, bits); }
    MpfrValue(const MpfrValue&) = delete;
    MpfrValue& operator=(const MpfrValue&) = delete;
    ~MpfrValue() { mpfr_clear(&value); }

    __mpfr_struct value{};
};

inline mpfr_srcptr mpfrOf(const BigFloat& number) {
    return &number.digits().value;
}

/// Creates a BigFloat with a precision of `bits`, and calls `set` to assign its value.
template <typename Set>
BigFloat bigFloatOf(long bits, Set set) {
    auto digits = std::make_shared<MpfrValue>(bits);
    set(&digits->value);
    return BigFloat(std::move(digits));
}

} // namespace rootlens
