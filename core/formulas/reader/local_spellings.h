#pragma once

#include <span>
#include <string_view>

namespace rootlens {

/// A function's name in Spanish, Portuguese or Italian books.
struct LocalSpelling {
    std::string_view typed;
    std::string_view function;
    /// If these letters all have values it is their product, as it was in version 1.0.
    std::string_view letters;
};

std::span<const LocalSpelling> localSpellings();

} // namespace rootlens
