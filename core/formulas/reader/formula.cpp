#include "core/formulas/reader/formula.h"

#include "core/formulas/compiled_expression.h"
#include "core/formulas/printer.h"
#include "core/formulas/reader/lexer.h"
#include "core/formulas/reader/stages.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace rootlens {
namespace {

Formula readOrThrow(std::string_view text, const ReadOptions& options) {
    const std::u32string typed = decodeUtf8(text.substr(0, 4 * longestFormula + 4));
    if (typed.size() > longestFormula)
        throw Unreadable(tr("The formula is too long. The limit is 4,000 characters."),
                         {longestFormula, typed.size()});
    return readTokens(tokenize(typed), options);
}

} // namespace

std::string DefinedName::tex() const {
    std::vector<std::string> letters;
    std::ranges::transform(arguments, std::back_inserter(letters), texName);
    return texName(name) + (letters.empty() ? "" : "(" + join(letters, ",") + ")") + "=" + texText(tree);
}

std::string formulaTex(const Formula& formula) {
    std::string text = texText(formula.tree);
    for (const DefinedName& definition : formula.definitions)
        text += ",\\quad " + definition.tex();
    for (const DefinedName& quantity : formula.quantities)
        if (std::ranges::count(formula.definitions, quantity.name, &DefinedName::name) == 0)
            text += ",\\quad " + quantity.tex();
    return formula.condition ? text + ",\\quad " + texText(*formula.condition) : text;
}

std::string earlierIterate(std::size_t steps) {
    return filled("x_n-%1", steps);
}

std::variant<Formula, FormulaError> readFormula(std::string_view text, const ReadOptions& options) {
    try {
        return readOrThrow(text, options);
    } catch (const Unreadable& error) {
        return FormulaError{error.what(), error.span};
    }
}

/// The value of a text such as "-1.25", which needs none of the formula reader's grammar.
static std::optional<double> plainDecimal(std::string_view text) {
    constexpr std::size_t longest = 40;
    double value = 0;
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, value, std::chars_format::fixed);
    return error == std::errc() && stop == end && text.size() <= longest && std::isnormal(value) &&
                   !text.ends_with('.')
               ? std::optional(value)
               : std::nullopt;
}

std::variant<double, FormulaError> readNumber(std::string_view text) {
    if (trimmed(text).empty())
        return FormulaError{tr("Type a number, such as 1.5 or pi/4."), {}};
    if (const auto plain = plainDecimal(text)) // A drag gives a new start for every frame.
        return *plain;
    const auto read = readFormula(text);
    if (const auto* error = std::get_if<FormulaError>(&read))
        return *error;
    const Tree& tree = std::get<Formula>(read).tree;
    for (const Node& node : tree.nodes)
        if (node.kind == Node::Kind::Variable || node.kind == Node::Kind::Parameter)
            return FormulaError{
                tr("This value must be a number, such as 1.5 or pi/4, so it cannot contain “%1”.", node.name),
                node.span};
    const Span whole{0, decodeUtf8(text).size()};
    if (text.find('=') != std::string_view::npos && !trimmed(text).starts_with('='))
        return FormulaError{tr("A number is needed here, not an equation."), whole};
    const double value = CompiledExpression(tree, {}).jet(0).value;
    if (!std::isfinite(value))
        return FormulaError{tr("This expression has no finite value."), whole};
    return value;
}

} // namespace rootlens
