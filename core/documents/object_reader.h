#pragma once

#include "core/documents/backslashes.h"
#include "core/documents/json_source.h"
#include "core/presentation/tables/json.h"

#include <functional>
#include <set>
#include <stdexcept>

namespace rootlens {

struct ParseError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// A document that is being read, and the warnings collected for its author.
class Reading {
public:
    Reading(std::string_view text, bool lineBreaksAreMeant)
        : keepsLineBreaks(lineBreaksAreMeant), document(text) {}

    [[nodiscard]] int lineAt(std::size_t offset) const;
    /// Adds a warning, unless it is a repeat or there are too many. In `words`, %1 is the line, %2 is `name`
    /// and %3 is `other`.
    void warn(const char* words, json::Source place, const std::string& name, const std::string& other = "");

    bool keepsLineBreaks;
    std::vector<std::string> warnings;

private:
    std::string_view document;
    std::set<std::pair<const char*, std::string>> given;
};

/// Takes the fields out of one JSON object. Those left over are unknown fields. Errors throw ParseError.
class ObjectReader {
public:
    ObjectReader(json::Source object, std::string where, Reading& whole);

    [[noreturn]] void refuse(std::string_view key, const std::string& why) const;
    [[nodiscard]] std::string inside(std::string_view key) const;
    [[nodiscard]] bool has(std::string_view key) const;

    /// Passes the field's value to `use`, unless it is missing or null. Variant spellings such as X0 and
    /// max_steps are accepted for x0 and max-steps. If `use` refuses a field spelt that way, the field is
    /// assumed to belong to another program and stays unknown.
    void take(std::string_view key, const std::function<void(json::Source)>& use);
    /// Takes a field that the first release did not know. That release preserved such fields for other
    /// programs, so a value that `use` refuses is not an error: the field stays unknown, and a warning gives
    /// the cause.
    void takeIfUsable(std::string_view key, const std::function<void(json::Source)>& use);
    std::string text(std::string_view key, Writing writing = Writing::Mathematics);
    std::optional<double> number(std::string_view key);
    double requiredNumber(std::string_view key);

    [[nodiscard]] std::string textOf(json::Source value, std::string_view key,
                                     Writing writing = Writing::Mathematics) const;
    /// The strings in a list. A single string counts as a list of one.
    [[nodiscard]] std::vector<std::string> textsOf(json::Source value, std::string_view key,
                                                   Writing writing) const;
    [[nodiscard]] double numberIn(const std::string& typed, std::string_view key) const;

    /// The fields that were not taken, exactly as they were written. Adds a warning for each.
    [[nodiscard]] json::Members unknown() const;

    Reading& reading;

private:
    struct Member {
        std::string key;
        json::Source name;
        json::Source value;
        bool warnedOf = false;
    };

    std::vector<Member> rest;
    std::vector<std::string> known;
    std::string place;
};

} // namespace rootlens
