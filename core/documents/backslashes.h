#pragma once

#include <string>
#include <string_view>

// People write "\sqrt{x}" in JSON, where "\\sqrt{x}" is due. Some such commands begin like JSON's own
// escapes: \tan, \frac, \right, \beta, \neq.
namespace rootlens {

enum class Writing { Mathematics, Markup };

struct RepairedText {
    std::string text;
    std::string command; ///< The first that was written with one backslash, if any was.
};

/// Reads the inside of a JSON string. With `keepsLineBreaks`, \n is never the start of a command.
RepairedText meantText(std::string_view inside, Writing writing, bool keepsLineBreaks);

} // namespace rootlens
