#pragma once

#include <string>
#include <string_view>
#include <vector>

// The places at which a line of markup may be broken.
namespace rootlens {

/// A piece of markup that is kept on one line if possible.
struct TextChunk {
    /// What joins the chunk to the one before it, when both are on the same line.
    enum class Glue { Space, WideSpace, None };

    std::string markup;
    Glue glue = Glue::Space;

    [[nodiscard]] bool isFormula() const { return markup.starts_with('$') && markup.ends_with('$'); }
    /// Whether the chunk is a later part of "a = b = c".
    [[nodiscard]] bool continuesEquation() const {
        return markup.starts_with("$=") || markup.starts_with("$\\approx");
    }
};

/// Splits markup at spaces, and its formulas at wide spaces and before their second and later equals signs.
std::vector<TextChunk> chunksOf(std::string_view markup);
/// Splits a chunk that is too wide, before each sign or relation that lies outside all braces.
std::vector<TextChunk> termsOf(const TextChunk& chunk);
/// Splits a chunk into the characters of its plain text, as a last resort.
std::vector<TextChunk> charactersOf(const TextChunk& chunk);
/// Appends a chunk to a line.
void joinOn(std::string& line, const TextChunk& chunk);

} // namespace rootlens
