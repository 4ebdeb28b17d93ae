#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rootlens {

inline constexpr std::size_t largestSpreadsheet = 5'000'000;
/// The encoding that Excel uses for "CSV" in Western locales.
inline constexpr const char* usualLegacyEncoding = "windows-1252";

/// The cells of a CSV file, and the separator that the file uses.
struct Spreadsheet {
    std::vector<std::vector<std::string>> rows; ///< Empty rows are omitted.
    char separator = ',';
    std::string legacyEncoding{}; ///< The encoding that the file was read in, if it is not Unicode.
};

/// Reads UTF-8, UTF-16 or Windows-1252, with commas, semicolons or tabs, and any line ends. Throws
/// std::runtime_error with the cause.
Spreadsheet readSpreadsheet(std::string_view bytes);
/// Like readSpreadsheet(), but a file that is not Unicode is read in the named encoding.
Spreadsheet readSpreadsheetAs(std::string_view bytes, const std::string& legacyEncoding);

} // namespace rootlens
