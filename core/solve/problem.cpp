#include "core/solve/problem.h"

#include "core/text/strings.h"
#include "core/text/translate.h"

#include <algorithm>

namespace rootlens {

std::span<const FieldInfo> fieldTable() {
    static constexpr auto table = std::to_array<FieldInfo>({
        {Field::Formula, "formula", "", trLater("Formula")},
        {Field::Method, "method", "three-point", trLater("Method")},
        {Field::X0, "x0", "1", trLater("First start")},
        {Field::X1, "x1", "", trLater("Second start")},
        {Field::X2, "x2", "", trLater("Third start")},
        {Field::Power, "power", "auto", trLater("Power $N$")},
        {Field::PowerLimit, "power-limit", "3", trLater("Limit on $N$")},
        {Field::Delta, "delta", "0.1", trLater("First $\\delta$")},
        {Field::Beta, "beta", "1", trLater("Factor $\\beta$")},
        {Field::Safeguard, "safeguard", "off", trLater("Safeguard (RootLens's own, not the paper's)")},
        {Field::Tolerance, "tolerance", "1e-15", trLater("Tolerance")},
        {Field::MaxSteps, "max-steps", "300", trLater("Most steps")},
    });
    return table;
}

const FieldInfo& infoOf(Field field) {
    return fieldTable()[static_cast<std::size_t>(field)];
}

std::optional<Field> fieldWithKey(std::string_view key) {
    const auto table = fieldTable();
    const auto found = std::ranges::find(table, key, &FieldInfo::key);
    return found == table.end() ? std::nullopt : std::optional(found->field);
}

Problem::Problem(std::initializer_list<std::pair<Field, std::string>> given) {
    for (const auto& [field, text] : given)
        (*this)[field] = text;
}

std::string Problem::effective(Field field) const {
    const std::string_view text = trimmed((*this)[field]);
    return std::string(text.empty() ? infoOf(field).fallback : text);
}

Problem Problem::with(Field field, std::string text) const {
    Problem changed = *this;
    changed[field] = std::move(text);
    return changed;
}

} // namespace rootlens
