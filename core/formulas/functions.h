#pragma once

#include "core/formulas/jet.h"

#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <variant>

namespace rootlens {

/// What bounding a function over an interval has to allow for, besides its values at −1, 0 and 1.
enum class Profile { Plain, Wave, Poles, Sawtooth, Equality };
/// Whether a function takes or gives an angle.
enum class Angle { None, Takes, Gives };

struct Unary {
    double (*value)(double);
    Jet (*slopes)(double u, double value);
};
struct Binary {
    double (*value)(double, double);
    Jet (*derive)(Jet, Jet);
};
struct Ternary {
    double (*value)(double, double, double);
    Jet (*derive)(Jet, Jet, Jet);
};

/// One row of the table that every part of the formula code reads.
struct Function {
    std::string_view name;
    std::string_view otherSpellings; ///< In lower case, parted by spaces.
    std::variant<Unary, Binary, Ternary> rule;
    int ulps = 2; ///< A bound on the error of `value`.
    Profile profile = Profile::Plain;
    Angle angle = Angle::None;
    std::string_view symbol{}; ///< For those written between their arguments, which have no typed name.
    /// Its name counts only before a bracket, for it could once be read as letters, or as a shorter function.
    bool needsBrackets = false;
    bool hasOrder = false;    ///< Its first argument is an order, in which it has no derivative.
    double absoluteError = 0; ///< Near a zero that rounding cannot place exactly, this stands in for `ulps`.

    [[nodiscard]] std::size_t arity() const { return rule.index() + 1; }
    [[nodiscard]] double operator()(const std::array<double, 3>& arguments) const;
};

std::span<const Function> functionTable();
/// The function typed as `spelling`, in lower case, or null.
const Function* findFunction(std::string_view spelling);
/// The f, f′ and f″ that a method's formula calls, by order. They are in no table, and have no values.
const std::array<Function, 3>& soughtFunction();
/// Which of those it is, if any.
std::optional<std::size_t> soughtOrder(const Function* function);
/// The row with this name, which must exist.
const Function& functionNamed(std::string_view name);

} // namespace rootlens
