#pragma once

#include "core/formulas/interval.h"

#include <optional>
#include <string>
#include <vector>

// Writes JSON. QJsonDocument cannot produce the released output: it sorts keys, rounds numbers to doubles,
// has only two layouts and holds a whole document in memory, where a sweep is written row by row.
namespace rootlens::json {

using Members = std::vector<std::pair<std::string, std::string>>;

std::string text(std::string_view value);
/// A number that reads back as the same double, or null if the value is missing or not finite.
std::string number(std::optional<double> value);
std::string list(const std::vector<std::string>& items);
std::string object(const Members& members);
/// A list with each item on its own line, indented by `depth` levels.
std::string tallList(const std::vector<std::string>& items, int depth);
std::string tallObject(const Members& members, int depth);

/// The members "low" and "high" of a range, rounded outward.
Members outward(Interval range);

} // namespace rootlens::json
