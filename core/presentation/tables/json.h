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
/// It reads back as the same double; one that is missing or not finite is null.
std::string number(std::optional<double> value);
std::string list(const std::vector<std::string>& items);
std::string object(const Members& members);
/// With each item on its own line, `depth` levels in.
std::string tallList(const std::vector<std::string>& items, int depth);
std::string tallObject(const Members& members, int depth);

/// "low" and "high", rounded outward.
Members outward(Interval range);

} // namespace rootlens::json
