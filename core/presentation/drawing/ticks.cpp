#include "core/presentation/drawing/ticks.h"

#include "core/numerics/wide.h"
#include "core/text/markup.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

/// Tick n lies at n × mantissa × 10^exponent. Integers keep this exact even between adjacent doubles.
struct TickSpacing {
    long long mantissa = 1;
    int exponent = 0;
    long long first = 0;
    long long last = 0;
    double low;
    double high;

    TickSpacing(double from, double to, double room, double minStep = 0) : low(from), high(to) {
        const double rough = std::max((high - low) / std::max(room, 1.5), minStep);
        exponent = decimalExponent(rough);
        const Wide lead = rough / std::pow(Wide{10}, exponent);
        if (lead <= 1.2) {
            mantissa = 1;
        } else if (lead <= 2.5) {
            mantissa = 2;
        } else if (lead > 6) {
            mantissa = 1;
            ++exponent;
        } else {
            mantissa = 5;
        }
        first = std::llround(std::ceil(low / value(1)));
        last = std::llround(std::floor(high / value(1)));
    }

    [[nodiscard]] Wide value(long long n) const {
        return static_cast<Wide>(n * mantissa) * std::pow(Wide{10}, exponent);
    }
    [[nodiscard]] double share(long long n) const {
        return static_cast<double>((value(n) - low) / (high - low));
    }
    [[nodiscard]] long long largest() const { return std::max(std::abs(first), std::abs(last)) * mantissa; }

    /// The tick to use as the base value: the roundest one, and of those the nearest to the middle.
    [[nodiscard]] long long base() const {
        const auto rank = [&](long long n) {
            return std::pair(n * mantissa % 10 != 0, std::abs(2 * n - first - last));
        };
        long long best = first;
        for (long long n = first; n <= last; ++n)
            best = rank(n) < rank(best) ? n : best;
        return best;
    }
};

/// digits × 10^exponent in TeX, exactly.
std::string decimalTex(long long digits, int exponent) {
    if (digits == 0)
        return "0";
    for (; digits % 10 == 0; digits /= 10)
        ++exponent;
    std::string text = std::to_string(std::abs(digits));
    const std::string sign = digits < 0 ? "-" : "";
    const int whole = static_cast<int>(text.size()) + exponent;
    if (whole > 6 || whole < -2)
        return texNumber(sign + (text.size() > 1 ? text.insert(1, ".") : text) + "e" +
                         std::to_string(whole - 1));
    if (exponent >= 0)
        return sign + text + std::string(static_cast<std::size_t>(exponent), '0');
    if (whole <= 0)
        return sign + "0." + std::string(static_cast<std::size_t>(-whole), '0') + text;
    return sign + text.insert(static_cast<std::size_t>(whole), ".");
}

template <typename Words>
std::vector<Tick> ticksOf(const TickSpacing& spacing, Words words) {
    std::vector<Tick> ticks;
    for (long long n = spacing.first; n <= spacing.last; ++n)
        ticks.push_back({spacing.share(n), math(words(n))});
    return ticks;
}

} // namespace

Scale horizontalScale(double low, double high, double roomForTicks) {
    return horizontalScaleOf("x", low, high, roomForTicks);
}

Scale horizontalScaleOf(std::string_view letter, double low, double high, double roomForTicks) {
    constexpr double roomForTwoTicks = 4.2; // A scale needs at least two ticks.
    const TickSpacing spacing(low, high, std::max(roomForTicks, roomForTwoTicks));
    const auto plain = [&](long long n) { return decimalTex(n * spacing.mantissa, spacing.exponent); };
    if (spacing.largest() < 10'000'000 || spacing.last < spacing.first)
        return {ticksOf(spacing, plain)};
    const long long base = spacing.base();
    Scale scale{ticksOf(spacing, [&](long long n) {
        return filled("\\bar{%1}%2%3", letter, n == base ? "=" : (n > base ? "+" : ""),
                      plain(n == base ? n : n - base));
    })};
    scale.ticks[static_cast<std::size_t>(base - spacing.first)].isBase = true;
    return scale;
}

Scale verticalScale(double low, double high, double roomForTicks) {
    const TickSpacing spacing(low, high, roomForTicks);
    const long long base = spacing.largest() < 10'000 ? 0 : spacing.base();
    const int size = decimalExponent(static_cast<double>(std::max(
        std::abs(spacing.value(spacing.first - base)), std::abs(spacing.value(spacing.last - base)))));
    // Offsets are shown as small whole numbers, to leave room for the name of the base value.
    const int plainFactor = spacing.exponent >= -3 && size <= 3 ? 0 : size;
    const int factor = base != 0 ? spacing.exponent : plainFactor;
    Scale scale{ticksOf(spacing, [&](long long n) {
        std::string value = decimalTex((n - base) * spacing.mantissa, spacing.exponent - factor);
        if (base == 0)
            return value;
        return n == base ? std::string("\\bar y")
                         : filled("\\bar y{%1}%2", n > base ? "+" : "-", value.substr(n > base ? 0 : 1));
    })};
    const std::string times = factor == 0 ? "" : filled("{\\times}10^{%1}", factor);
    if (base != 0) {
        const std::string named = math("\\bar y=" + decimalTex(base * spacing.mantissa, spacing.exponent));
        scale.caption = factor == 0 ? named : tr("%1, offsets $%2$", named, times);
    } else if (factor != 0) {
        scale.caption = math(times);
    }
    return scale;
}

Scale countingScale(double low, double high, double roomForTicks) {
    const TickSpacing spacing(low, high, roomForTicks, 1);
    return {
        ticksOf(spacing, [&](long long n) { return decimalTex(n * spacing.mantissa, spacing.exponent); })};
}

Scale logarithmicScale(double low, double high, double roomForTicks) {
    const TickSpacing spacing(low, high, roomForTicks, 1);
    return {ticksOf(spacing, [&](long long n) {
        return n == 0 ? "1" : filled("10^{%1}", static_cast<int>(std::lround(spacing.value(n))));
    })};
}

} // namespace rootlens
