#pragma once

#include "core/formulas/tree.h"

#include <map>
#include <optional>
#include <set>
#include <variant>

namespace rootlens {

inline constexpr std::size_t longestFormula = 4000;

/// A name that a formula defines, such as B = 3 + y, or g(t) = t^2.
struct DefinedName {
    std::string name;
    std::vector<std::string> arguments;
    Tree tree;

    [[nodiscard]] std::string tex() const;
};

struct Formula {
    Tree tree;
    std::string variable = "x";
    std::vector<std::string> parameters;    ///< The other letters, in order of appearance.
    std::vector<std::string> notes;         ///< How anything ambiguous was read.
    std::string name{};                     ///< The f of a heading such as "f(x) =", if there was one.
    std::vector<DefinedName> definitions{}; ///< Those that are used. They are written out in `tree`.
    std::optional<Tree> condition{};        ///< What the root should satisfy, such as x < 0.
    std::vector<std::string> candidates{};  ///< The names that could be the unknown, as they appear.
};

struct FormulaError {
    std::string message;
    Span span;
};

struct ReadOptions {
    bool iteration = false;                  ///< "x = cos x" stands for cos x.
    std::set<std::string> knownParameters{}; ///< Letters that are never taken for the variable.
    std::string unknown{};                   ///< Chosen outright, whatever the text suggests.
    std::map<std::string, double> values{};  ///< Of the parameters, for the limits of sums.
    bool needsUnknown = false;               ///< Rather than have none, take E for it.
    /// For a method's formula: the names of the function that it seeks a root of. It may use earlier
    /// iterates.
    std::vector<std::string> sought{};
    std::string iterated = "x"; ///< What a method's formula may call x.
};

std::variant<Formula, FormulaError> readFormula(std::string_view text, const ReadOptions& options = {});

/// The formula in TeX, then its definitions and its condition.
std::string formulaTex(const Formula& formula);

/// In a method's formula, the parameter that stands for the iterate so many steps before the latest.
std::string earlierIterate(std::size_t steps);

/// Reads a formula with no letters in it, such as pi/4 or 1,5, and gives its finite value.
std::variant<double, FormulaError> readNumber(std::string_view text);

} // namespace rootlens
