#pragma once

#include <string>
#include <string_view>

// Repairs TeX in handwritten JSON. People write "\sqrt{x}" where JSON requires "\\sqrt{x}", and some TeX
// commands begin like JSON's own escapes: \tan, \frac, \right, \beta, \neq.
namespace rootlens {

enum class Writing { Mathematics, Markup };

struct RepairedText {
    std::string text;
    std::string command; ///< The first TeX command that was written with one backslash, if any.
};

/// Decodes the contents of a JSON string, keeping TeX commands that have only one backslash. With
/// `keepsLineBreaks`, \n is never the start of a command.
RepairedText meantText(std::string_view inside, Writing writing, bool keepsLineBreaks);

} // namespace rootlens
