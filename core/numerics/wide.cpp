#include "core/numerics/wide.h"

#include "core/numerics/mpfr_value.h"

#include <cmath>

namespace rootlens {
namespace {

constexpr long ampleBits = 128;

} // namespace

Wide wideFrom(const std::string& decimal) {
    MpfrValue read(ampleBits);
    mpfr_set_str(&read.value, decimal.c_str(), 10, MPFR_RNDN);
    return static_cast<Wide>(mpfr_get_ld(&read.value, MPFR_RNDN));
}

double distanceBetween(const std::string& decimal, double x) {
    MpfrValue read(ampleBits);
    mpfr_set_str(&read.value, decimal.c_str(), 10, MPFR_RNDN);
    mpfr_sub_d(&read.value, &read.value, x, MPFR_RNDN);
    return std::abs(mpfr_get_d(&read.value, MPFR_RNDA));
}

} // namespace rootlens
