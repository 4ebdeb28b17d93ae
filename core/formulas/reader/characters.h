#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rootlens {

/// Text in which every typographic variant has become its plain spelling.
struct PlainCharacters {
    std::u32string text;
    std::vector<std::size_t> origin; ///< For each character, its position in the text as typed.
};

/// Normalises italics, full-width forms and dashes, drops invisible characters, and rewrites x² as x^{2}.
PlainCharacters foldCharacters(std::u32string_view typed);

} // namespace rootlens
