#include "core/formulas/reader/local_spellings.h"

#include <array>

namespace rootlens {

std::span<const LocalSpelling> localSpellings() {
    static constexpr auto table = std::to_array<LocalSpelling>({
        {"sen", "sin", "sn"},
        {"seno", "sin", "sno"},
        {"senh", "sinh", "snh"},
        {"arcsen", "asin", "arcsn"},
        {"aseno", "asin", "asno"},
        {"arcsenh", "asinh", "arcsnh"},
        {"argsenh", "asinh", "argsnh"},
        {"argsinh", "asinh", "arg"},
        {"argcosh", "acosh", "arg"},
        {"argtanh", "atanh", "arg"},
        {"tgh", "tanh", "h"},
        {"arctgh", "atanh", "h"},
        {"argtgh", "atanh", "argh"},
        {"cotg", "cot", "g"},
        {"cotgh", "coth", "gh"},
        {"ctgh", "coth", "h"},
        {"arccotg", "acot", "g"},
        {"raiz", "sqrt", "raiz"},
    });
    return table;
}

} // namespace rootlens
