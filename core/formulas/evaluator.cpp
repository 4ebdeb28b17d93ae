#include "core/formulas/evaluator.h"

#include "core/formulas/evaluation.h"
#include "core/formulas/printer.h"
#include "core/numerics/cancellation.h"
#include "core/text/translate.h"

#include <muParserBase.h>

#include <charconv>
#include <cstring>
#include <numbers>
#include <optional>
#include <set>

namespace rootlens {

namespace {

/// The text of a tree for muParser, or nothing if it is too long. Each node takes at least one character, so
/// a very large tree is rejected without being printed.
std::optional<std::string> textForMuParser(const Tree& tree) {
    constexpr auto limit = static_cast<std::size_t>(mu::MaxLenExpression);
    if (tree.nodes.size() >= limit)
        return std::nullopt;
    std::string text = muParserText(tree);
    return text.size() < limit ? std::optional(std::move(text)) : std::nullopt;
}

} // namespace

/// A muParser with only the syntax that muParserText() writes. The standard mu::Parser defines dozens of
/// functions that are never called here, which takes longer than a whole run.
class BareParser final : public mu::ParserBase {
public:
    BareParser() {
        AddValIdent(readNumber);
        Init();
    }

protected:
    void InitCharSets() override {
        DefineNameChars("0123456789efipx");
        DefineOprtChars("+-*/^");
        DefineInfixOprtChars("-");
    }
    void InitFun() override {}
    void InitConst() override {
        DefineConst("pi", std::numbers::pi);
        DefineConst("e", std::numbers::e);
    }
    void InitOprt() override {
        DefineInfixOprt("-", [](double x) { return -x; });
    }

private:
    static int readNumber(const char* text, int* position, double* value) {
        constexpr std::size_t longestNumber = 32;
        const auto [end, error] = std::from_chars(text, text + strnlen(text, longestNumber), *value);
        if (error != std::errc() || *text == '-') // A sign is an operator.
            return 0;
        *position += static_cast<int>(end - text);
        return 1;
    }
};

struct Evaluator::Engine {
    BareParser parser;
    double x = 0;
    /// Set if the formula is too long for muParser. Evaluating the tree directly gives identical results.
    std::optional<Tree> tooLong;
};

Evaluator::Evaluator(const CompiledExpression& expression) : engine(std::make_unique<Engine>()) {
    const auto text = textForMuParser(expression.tree());
    if (!text) {
        engine->tooLong = expression.tree();
        return;
    }
    BareParser& parser = engine->parser;
    parser.EnableOptimizer(false); // The optimiser reorders arithmetic, which changes computed roots.
    parser.DefineVar("x", &engine->x);
    std::set<const Function*> defined{nullptr};
    for (const Node& node : expression.tree().nodes) {
        if (!defined.insert(node.function).second)
            continue;
        const std::string name = filled("f%1", static_cast<int>(node.function - functionTable().data()));
        std::visit([&](const auto& rule) { parser.DefineFun(name, rule.value, false); }, node.function->rule);
    }
    parser.SetExpr(*text);
}

Evaluator::Evaluator(Evaluator&&) noexcept = default;
Evaluator& Evaluator::operator=(Evaluator&&) noexcept = default;
Evaluator::~Evaluator() = default;

double Evaluator::operator()(double x) const {
    throwIfCancelled();
    if (engine->tooLong)
        return generic::evaluate(
            *engine->tooLong, x, [](const Node& node) { return node.value; },
            [](const Function& function, double a, double b, double c) {
                return function({a, b, c});
            });
    engine->x = x;
    return engine->parser.Eval();
}

bool Evaluator::accepts(const CompiledExpression& expression) {
    return textForMuParser(expression.tree()).has_value();
}

} // namespace rootlens
