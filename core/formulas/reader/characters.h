#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rootlens {

/// Text in which every typographic variant has become its plain spelling.
struct PlainCharacters {
    std::u32string text;
    std::vector<std::size_t> origin; ///< For each character, where it stood in the text as typed.
};

/// Folds italics, full-width forms and dashes, drops invisible characters, and spells out x² as x^{2}.
PlainCharacters foldCharacters(std::u32string_view typed);

} // namespace rootlens
