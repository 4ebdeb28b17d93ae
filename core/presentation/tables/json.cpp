#include "core/presentation/tables/json.h"

#include "core/text/numbers.h"
#include "core/text/strings.h"

#include <cmath>

namespace rootlens::json {
namespace {

std::vector<std::string> pairs(const Members& members) {
    std::vector<std::string> items;
    for (const auto& [key, value] : members)
        items.push_back(text(key) + ": " + value);
    return items;
}

std::string tall(const std::vector<std::string>& items, int depth, char open, char close) {
    const std::string margin = "\n" + std::string(2 * static_cast<std::size_t>(depth), ' ');
    return items.empty() ? std::string{open, close}
                         : open + margin + "  " + join(items, "," + margin + "  ") + margin + close;
}

} // namespace

std::string text(std::string_view value) {
    constexpr std::u32string_view hex = U"0123456789abcdef";
    std::u32string result = U"\"";
    for (const char32_t c : decodeUtf8(value)) {
        if (c == '"' || c == '\\' || c == '\n')
            result += {U'\\', c == '\n' ? U'n' : c};
        else if (c < ' ')
            result += {U'\\', U'u', U'0', U'0', hex[c / 16], hex[c % 16]};
        else
            result += c;
    }
    return encodeUtf8(result + U'"');
}

std::string number(std::optional<double> value) {
    return value && std::isfinite(*value) ? shortest(*value) : "null";
}
std::string list(const std::vector<std::string>& items) {
    return "[" + join(items, ", ") + "]";
}
std::string object(const Members& members) {
    return "{" + join(pairs(members), ", ") + "}";
}
std::string tallList(const std::vector<std::string>& items, int depth) {
    return tall(items, depth, '[', ']');
}
std::string tallObject(const Members& members, int depth) {
    return tall(pairs(members), depth, '{', '}');
}

Members outward(Interval range) {
    return {{"low", outwardText(range.low, -1)}, {"high", outwardText(range.high, 1)}};
}

} // namespace rootlens::json
