#pragma once

#include "core/numerics/big_float.h"
#include "core/solving/problem/method.h"

#include <tuple>

namespace rootlens {

/// Converts numbers, and records that hold numbers, to the nearest doubles. A record is an aggregate template
/// over Real whose fields() ties all of its members in order.
struct ToDouble {
    /// A number too small for doubles keeps its sign, so that it is not taken for an exact zero.
    static double of(const BigFloat& value);
    static Point of(const PointOf<BigFloat>& point);
    static Samples of(const SamplesOf<BigFloat>& samples);

    template <typename Plain>
    requires std::is_integral_v<Plain> || std::is_enum_v<Plain>
    static Plain of(Plain value) { return value; }

    template <template <typename> typename Record>
    static Record<double> of(const Record<BigFloat>& record) requires requires {
        record.fields();
    }
    {
        return std::apply([](const auto&... field) { return Record<double>{of(field)...}; }, record.fields());
    }

    template <typename Value>
    static auto of(const std::optional<Value>& value) {
        return value ? std::optional(of(*value)) : std::nullopt;
    }

    template <typename Value>
    static auto of(const std::pair<Value, Value>& values) {
        return std::pair(of(values.first), of(values.second));
    }

    template <typename Value, std::size_t Count>
    static auto of(const std::array<Value, Count>& values) {
        return std::apply([](const auto&... value) { return std::array{of(value)...}; }, values);
    }

    template <typename Value>
    static auto of(const std::vector<Value>& values) {
        std::vector<decltype(of(values.front()))> converted;
        converted.reserve(values.size());
        for (const Value& value : values)
            converted.push_back(of(value));
        return converted;
    }
};

/// Converts a run to the nearest doubles, which is the form that is drawn. The result has no verdict yet.
Run toDouble(const RunOf<BigFloat>& run, const Method& method);

} // namespace rootlens
