#include "core/presentation/drawing/ticks.h"

#include "core/numerics/wide.h"
#include "core/text/markup.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

/// Tick n lies at n × mantissa × 10^exponent. Whole numbers keep that exact between neighbouring doubles.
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
        mantissa = lead <= 1.2 ? 1 : (lead <= 2.5 ? 2 : 5);
        if (lead > 6) {
            mantissa = 1;
            ++exponent;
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

    /// The tick with the shortest value, nearest the middle.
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
std::vector<Tick> ticksOf(const TickSpacing& ladder, Words words) {
    std::vector<Tick> ticks;
    for (long long n = ladder.first; n <= ladder.last; ++n)
        ticks.push_back({ladder.share(n), math(words(n))});
    return ticks;
}

} // namespace

Scale horizontalScale(double low, double high, double roomForTicks) {
    const TickSpacing ladder(
        low, high, std::max(roomForTicks, 4.2)); // Enough for two ticks, without which there is no scale.
    const auto plain = [&](long long n) { return decimalTex(n * ladder.mantissa, ladder.exponent); };
    if (ladder.largest() < 100'000 || ladder.last < ladder.first)
        return {ticksOf(ladder, plain)};
    const long long base = ladder.base();
    Scale scale{ticksOf(
        ladder, [&](long long n) { return n == base ? plain(n) : (n > base ? "+" : "") + plain(n - base); })};
    scale.ticks[static_cast<std::size_t>(base - ladder.first)].isBase = true;
    return scale;
}

Scale verticalScale(double low, double high, double roomForTicks) {
    const TickSpacing ladder(low, high, roomForTicks);
    const long long base = ladder.largest() < 10'000 ? 0 : ladder.base();
    const int size = decimalExponent(static_cast<double>(
        std::max(std::abs(ladder.value(ladder.first - base)), std::abs(ladder.value(ladder.last - base)))));
    const int factor = ladder.exponent >= -3 && size <= 3 ? 0 : size;
    Scale scale{ticksOf(ladder, [&](long long n) {
        return decimalTex((n - base) * ladder.mantissa, ladder.exponent - factor);
    })};
    const std::string times = factor == 0 ? "" : filled("{\\times}10^{%1}", factor);
    if (base != 0)
        scale.caption =
            math(filled("%1+\\ldots %2", decimalTex(base * ladder.mantissa, ladder.exponent), times));
    else if (factor != 0)
        scale.caption = math(times);
    return scale;
}

Scale countingScale(double low, double high, double roomForTicks) {
    const TickSpacing ladder(low, high, roomForTicks, 1);
    return {ticksOf(ladder, [&](long long n) { return decimalTex(n * ladder.mantissa, ladder.exponent); })};
}

Scale logarithmicScale(double low, double high, double roomForTicks) {
    const TickSpacing ladder(low, high, roomForTicks, 1);
    return {ticksOf(ladder, [&](long long n) {
        return n == 0 ? "1" : filled("10^{%1}", static_cast<int>(std::lround(ladder.value(n))));
    })};
}

} // namespace rootlens
