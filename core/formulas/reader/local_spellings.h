#pragma once

#include <span>
#include <string_view>

namespace rootlens {

/// A function's name in Spanish, Portuguese or Italian books.
struct LocalSpelling {
    std::string_view typed;
    std::string_view function;
    /// If all these letters have values, the word is read as a product instead, as it was in version 1.0.
    std::string_view letters;
};

std::span<const LocalSpelling> localSpellings();

} // namespace rootlens
