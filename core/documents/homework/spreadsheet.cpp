#include "core/documents/homework/spreadsheet.h"

#include "core/documents/encoding.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <algorithm>
#include <optional>
#include <stdexcept>

namespace rootlens {
namespace {

/// Parses CSV as in RFC 4180, but accepts any line ending. Returns nothing if a quotation is never closed.
std::optional<std::vector<std::vector<std::string>>> rowsWith(std::string_view text, char separator) {
    std::vector<std::vector<std::string>> rows{{""}};
    bool quoted = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        std::string& cell = rows.back().back();
        const char c = text[i];
        if (c == '"' && quoted && text.substr(i + 1).starts_with('"'))
            cell += text[++i];
        else if (c == '"' && (quoted || trimmed(cell).empty()))
            quoted = !quoted;
        else if (quoted || (c != separator && c != '\n' && c != '\r'))
            cell += c;
        else if (c == separator)
            rows.back().emplace_back();
        else
            rows.push_back({""});
    }
    for (std::vector<std::string>& row : rows)
        while (!row.empty() && trimmed(row.back()).empty())
            row.pop_back();
    std::erase(rows, std::vector<std::string>());
    return quoted ? std::nullopt : std::optional(std::move(rows));
}

} // namespace

Spreadsheet readSpreadsheet(std::string_view bytes) {
    return readSpreadsheetAs(bytes, usualLegacyEncoding);
}

Spreadsheet readSpreadsheetAs(std::string_view bytes, const std::string& legacyEncoding) {
    if (bytes.size() > largestSpreadsheet)
        throw std::runtime_error(tr("The file is too large. The limit is 5 MB."));
    auto [text, malformed, isLegacy] = decodeFileAs(bytes, legacyEncoding);
    if (bytes.starts_with("PK\x03") || text.find('\0') != std::string::npos || (malformed && !isLegacy))
        throw std::runtime_error(
            tr("This is not a text file. Save it as CSV from your spreadsheet program."));
    if (malformed)
        throw std::runtime_error(
            tr("The file is not in the encoding %1. Choose another encoding, or save the file as UTF-8.",
               legacyEncoding));
    std::string separators = "\t;,";
    if (const std::size_t quote = text.starts_with('"') ? 1 : 0;
        lowerCase(text.substr(quote, 4)) == "sep=" && text.size() > 5) {
        separators = text.substr(quote + 4, 1);
        text.erase(0, text.find_first_of("\r\n"));
    }
    // Choose the separator that splits the most rows. A comma loses ties, since it may be a decimal comma.
    std::optional<Spreadsheet> best;
    std::ptrdiff_t mostSplitRows = -1;
    for (const char separator : separators) {
        auto rows = rowsWith(text, separator);
        if (!rows)
            continue;
        if (const auto splitRows =
                std::ranges::count_if(*rows, [](const auto& row) { return row.size() > 1; });
            splitRows > mostSplitRows) {
            mostSplitRows = splitRows;
            best = {*std::move(rows), separator, isLegacy ? legacyEncoding : ""};
        }
    }
    if (!best || best->rows.empty())
        throw std::runtime_error(best ? tr("The file is empty.")
                                      : tr("The file has an opening quotation mark that is never closed."));
    return *std::move(best);
}

} // namespace rootlens
