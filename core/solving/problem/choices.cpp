#include "core/solving/problem/choices.h"

#include "core/formulas/reader/formula.h"
#include "core/formulas/reader/names.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

constexpr std::size_t longestVariation = 20'000;

/// The number of decimal places typed, so that "1.0..2.0" goes by tenths, or more if the value needs them.
int decimalsOf(std::string_view typed, double value) {
    const std::size_t point = typed.find_first_of(".,");
    int decimals = point == std::string_view::npos || typed.find_first_of("eE") != std::string_view::npos
                       ? 0
                       : static_cast<int>(trimmed(typed.substr(point + 1)).size());
    const auto isWhole = [](double units) {
        return std::abs(units - std::round(units)) <= 1e-15 * std::abs(units);
    };
    while (decimals <= 40 && !isWhole(value * std::pow(10.0, decimals)))
        ++decimals;
    return decimals;
}

} // namespace

bool Choices::isWrittenIn(std::string_view text) {
    return text.find("..") != std::string_view::npos ||
           (text.find(';') != std::string_view::npos &&
            std::holds_alternative<FormulaError>(readNumber(text)));
}

std::variant<Choices, std::string> Choices::read(std::string name, std::string_view text) {
    Choices choices;
    choices.name = std::move(name);
    const std::size_t dots = text.find("..");
    const bool isRange = dots != std::string_view::npos && text.find(';') == std::string_view::npos;
    std::vector<std::string> parts = isRange ? split(text.substr(dots + 2), ':') : split(text, ';');
    if (isRange)
        parts.emplace(parts.begin(), text.substr(0, dots));
    std::vector<double> values;
    for (const std::string& part : parts) {
        const auto read = readNumber(part);
        if (const auto* error = std::get_if<FormulaError>(&read))
            return tr("The value “%2” for %1 could not be read. %3", choices.name, abridged(part, 40),
                      error->message);
        if (!isRange && std::ranges::count(values, std::get<double>(read)) == 0)
            choices.listed.emplace_back(trimmed(part));
        values.push_back(std::get<double>(read));
        choices.decimals = std::max(choices.decimals, isRange ? decimalsOf(part, values.back()) : 0);
    }
    if (!isRange)
        return choices;
    const double scale = std::pow(10.0, choices.decimals);
    const double stride = values.size() == 3 ? values[2] * scale : 1;
    if (values.size() > 3 || values[0] > values[1] || stride < 0.5 || parts[1].starts_with('.') ||
        std::max({-values[0] * scale, values[1] * scale, stride}) > 1e14)
        return tr("The range for %1 is not valid. Give the smaller number first, and use at most 14 digits "
                  "in each: 3..60, 1.0..2.5, or 10..90:5 for steps of 5.",
                  choices.name);
    choices.first = std::llround(values[0] * scale);
    choices.stride = std::llround(stride);
    choices.length =
        static_cast<std::uint64_t>((std::llround(values[1] * scale) - choices.first) / choices.stride) + 1;
    return choices;
}

std::string Choices::at(std::uint64_t place) const {
    if (!listed.empty())
        return listed[place];
    const std::string units = std::to_string(first + static_cast<long long>(place) * stride);
    return shortest(std::get<double>(readNumber(filled("%1e-%2", units, decimals))));
}

std::variant<std::vector<Choices>, std::string> readVariation(std::string_view text) {
    if (text.size() > longestVariation)
        return tr("The list of values to vary is too long. The limit is 20,000 characters.");
    std::vector<std::string> entries;
    for (const std::string& piece : split(text, ',')) {
        if (piece.find('=') == std::string::npos && !entries.empty()) // A decimal comma.
            entries.back() += "," + piece;
        else if (!trimmed(piece).empty())
            entries.push_back(piece);
    }
    std::vector<Choices> all;
    for (const std::string& entry : entries) {
        const std::size_t mark = entry.find('=');
        if (mark == std::string::npos || trimmed(entry.substr(0, mark)).empty())
            return tr(
                "“%1” could not be read. Write each name followed by its values, as in “a=3..60, x0=1;2”.",
                abridged(entry, 40));
        auto read = Choices::read(nameAsRead(std::string(trimmed(entry.substr(0, mark)))),
                                  trimmed(std::string_view(entry).substr(mark + 1)));
        if (auto* fault = std::get_if<std::string>(&read))
            return std::move(*fault);
        std::erase_if(all,
                      [&](const Choices& earlier) { return earlier.name == std::get<Choices>(read).name; });
        all.push_back(std::get<Choices>(std::move(read)));
    }
    std::ranges::sort(all, {}, &Choices::name); // The order of typing must not change the variants.
    return all;
}

} // namespace rootlens
