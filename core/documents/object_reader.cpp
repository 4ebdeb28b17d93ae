#include "core/documents/object_reader.h"

#include "core/formulas/reader/formula.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <algorithm>
#include <charconv>

namespace rootlens {
namespace {

constexpr std::size_t maxWarnings = 12;

std::string plainKey(std::string_view key) {
    std::string letters = lowerCase(key);
    std::erase_if(letters, [](char c) { return c == '-' || c == '_' || c == ' '; });
    return letters;
}

/// Normalises a JSON number, so that 0.50 becomes 0.5, but keeps digits that a double would lose.
std::string numberText(std::string_view written) {
    double value = 0;
    std::from_chars(written.data(), written.data() + written.size(), value);
    const auto digits = std::ranges::count_if(written.substr(0, written.find_first_of("eE")),
                                              [](char32_t c) { return isAsciiDigit(c); });
    return digits > 15 ? std::string(written) : shortest(value);
}

} // namespace

int Reading::lineAt(std::size_t offset) const {
    const std::string_view before = document.substr(0, offset);
    return static_cast<int>(std::max(std::ranges::count(before, '\n'), std::ranges::count(before, '\r'))) + 1;
}

void Reading::warn(const char* words, json::Source place, const std::string& name, const std::string& other) {
    if (warnings.size() > maxWarnings || !given.emplace(words, name).second)
        return;
    const int line = lineAt(static_cast<std::size_t>(place.text.data() - document.data()));
    warnings.push_back(warnings.size() == maxWarnings
                           ? tr("More warnings are not shown, including one for line %1.", line)
                           : tr(words, line, abridged(name, 40), other));
}

ObjectReader::ObjectReader(json::Source object, std::string where, Reading& whole)
    : reading(whole), place(std::move(where)) {
    if (!object.isObject())
        throw ParseError(tr("%1 must be a JSON object, in braces.", place));
    const std::vector<json::Source> parts = object.parts();
    for (std::size_t i = 0; i + 1 < parts.size(); i += 2)
        rest.push_back({json::unescaped(parts[i].inside()), parts[i], parts[i + 1]});
}

void ObjectReader::refuse(std::string_view key, const std::string& why) const {
    throw ParseError(tr("%1, field “%2”: %3", place, key, why));
}

std::string ObjectReader::inside(std::string_view key) const {
    return tr("%1, field “%2”", place, abridged(key, 40));
}

bool ObjectReader::has(std::string_view key) const {
    return std::ranges::any_of(rest,
                               [&](const Member& member) { return plainKey(member.key) == plainKey(key); });
}

void ObjectReader::take(std::string_view key, const std::function<void(json::Source)>& use) {
    known.emplace_back(key);
    if (const auto exact = std::ranges::find(rest.rbegin(), rest.rend(), key, &Member::key);
        exact != rest.rend()) {
        const Member last = *exact;
        if (std::erase_if(rest, [&](const Member& member) { return member.key == key; }) > 1)
            reading.warn(
                trLater("Line %1: the field “%2” appears more than once. Only the last value is used."),
                last.name, last.key);
        if (!last.value.isNull())
            use(last.value);
        return;
    }
    const auto loose =
        std::ranges::find(rest, plainKey(key), [](const Member& member) { return plainKey(member.key); });
    if (loose == rest.end() || loose->value.isNull())
        return;
    try {
        use(loose->value);
    } catch (const ParseError&) {
        if (listsWord("formula pages version", key))
            throw; // The field is required, so report the cause as an error.
        return;
    }
    reading.warn(trLater("Line %1: the field “%2” is read as “%3”."), loose->name, loose->key,
                 std::string(key));
    rest.erase(loose);
}

void ObjectReader::takeIfUsable(std::string_view key, const std::function<void(json::Source)>& use) {
    const std::vector<Member> before = has(key) ? rest : std::vector<Member>();
    try {
        take(key, use);
    } catch (const ParseError& error) {
        rest = before;
        for (Member& member : rest) {
            if (member.key == key)
                reading.warn(trLater("Line %1: the field “%2” cannot be used, but is kept in the file. %3"),
                             member.name, member.key, error.what());
            member.warnedOf = member.warnedOf || member.key == key;
        }
    }
}

std::string ObjectReader::textOf(json::Source value, std::string_view key, Writing writing) const {
    if (value.isList() || value.isObject())
        refuse(key, tr("the value must be text or a number."));
    if (value.text == "true" || value.text == "false")
        return value.text == "true" ? "on" : "off";
    if (!value.isString())
        return value.isNull() ? "" : numberText(value.text);
    RepairedText meant = meantText(value.inside(), writing, reading.keepsLineBreaks);
    if (!meant.command.empty())
        reading.warn(
            trLater("Line %1: “%2” is read as a TeX command. In JSON, the backslash should be doubled."),
            value, meant.command);
    return std::move(meant.text);
}

std::vector<std::string> ObjectReader::textsOf(json::Source value, std::string_view key,
                                               Writing writing) const {
    std::vector<std::string> items;
    for (const json::Source item : value.isList() ? value.parts() : std::vector{value})
        items.push_back(textOf(item, key, writing));
    return items;
}

double ObjectReader::numberIn(const std::string& typed, std::string_view key) const {
    const auto read = readNumber(typed);
    if (const auto* error = std::get_if<FormulaError>(&read))
        refuse(key, error->message);
    return std::get<double>(read);
}

std::string ObjectReader::text(std::string_view key, Writing writing) {
    std::string found;
    take(key, [&](json::Source value) { found = textOf(value, key, writing); });
    return found;
}

std::optional<double> ObjectReader::number(std::string_view key) {
    std::optional<double> found;
    take(key, [&](json::Source value) {
        if (const std::string typed = textOf(value, key); !typed.empty())
            found = numberIn(typed, key);
    });
    return found;
}

double ObjectReader::requiredNumber(std::string_view key) {
    const auto value = number(key);
    if (!value)
        refuse(key, tr("this required field is missing."));
    return *value;
}

json::Members ObjectReader::unknown() const {
    json::Members members;
    for (const Member& member : rest) {
        members.emplace_back(member.key, json::withValidEscapes(member.value.text));
        if (member.warnedOf || reading.warnings.size() > maxWarnings)
            continue;
        const std::string plain = plainKey(abridged(member.key, 40));
        const auto alike = std::ranges::find_if(known, [&](const std::string& key) {
            const int distance = editDistance(plain, plainKey(key));
            return distance > 0 &&
                   (distance <= std::ssize(key) / 4 || (plain.size() >= 3 && key.starts_with(plain)));
        });
        reading.warn(alike == known.end()
                         ? trLater("Line %1: RootLens does not use the field “%2”, but keeps it in the file.")
                         : trLater("Line %1: RootLens does not use the field “%2”, but keeps it in the file. "
                                   "Did you mean “%3”?"),
                     member.name, member.key, alike == known.end() ? "" : *alike);
    }
    return members;
}

} // namespace rootlens
