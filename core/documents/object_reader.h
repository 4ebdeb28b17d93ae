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

/// A document that is being read, and what its author should hear of how it was read.
class Reading {
public:
    Reading(std::string_view text, bool lineBreaksAreMeant)
        : keepsLineBreaks(lineBreaksAreMeant), document(text) {}

    [[nodiscard]] int lineAt(std::size_t offset) const;
    /// `words` has %1 for the line and %2 for `name`. Each warning is given once, and only the first few.
    void warn(const char* words, json::Source place, const std::string& name, const std::string& other = "");

    bool keepsLineBreaks;
    std::vector<std::string> warnings;

private:
    std::string_view document;
    std::set<std::pair<const char*, std::string>> given;
};

/// Takes the fields out of one JSON object; what is left over is unknown. Faults throw ParseError.
class ObjectReader {
public:
    ObjectReader(json::Source object, std::string where, Reading& whole);

    [[noreturn]] void refuse(std::string_view key, const std::string& why) const;
    [[nodiscard]] std::string inside(std::string_view key) const;
    [[nodiscard]] bool has(std::string_view key) const;

    /// Gives `use` the field's value, unless it is missing or null. X0 and max_steps pass for x0 and
    /// max-steps; but if `use` refuses such a field, it was meant for another program, and stays unknown.
    void take(std::string_view key, const std::function<void(json::Source)>& use);
    /// For a field that the first release did not know. It kept such fields for other programs, so a value
    /// that `use` refuses is no damage: it stays unknown, and the warning gives the cause.
    void takeIfUsable(std::string_view key, const std::function<void(json::Source)>& use);
    std::string text(std::string_view key, Writing writing = Writing::Mathematics);
    std::optional<double> number(std::string_view key);
    double requiredNumber(std::string_view key);

    [[nodiscard]] std::string textOf(json::Source value, std::string_view key,
                                     Writing writing = Writing::Mathematics) const;
    /// A list of texts, or one text alone.
    [[nodiscard]] std::vector<std::string> textsOf(json::Source value, std::string_view key,
                                                   Writing writing) const;
    [[nodiscard]] double numberIn(const std::string& typed, std::string_view key) const;

    /// The fields that were not taken, exactly as they were written. Each earns a warning.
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
