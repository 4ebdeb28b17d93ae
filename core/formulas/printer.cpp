#include "core/formulas/printer.h"

#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/text/symbols.h"
#include "core/text/translate.h"

#include <cmath>

namespace rootlens {
namespace {

/// The precedence of a printed expression's outermost operator, lowest first.
enum class Binding { Or, And, Comparison, Sum, Product, Sign, Power, Atom };

struct Printed {
    std::string text;
    Binding binding = Binding::Atom;
    int fractions = 0; ///< The depth to which fractions are stacked in the text.
};

Binding tighter(Binding binding) {
    return static_cast<Binding>(static_cast<int>(binding) + 1);
}

Binding bindingOf(const Function& infix) {
    if (infix.name == "or" || infix.name == "and")
        return infix.name == "or" ? Binding::Or : Binding::And;
    return Binding::Comparison;
}

/// Prints every node from its children. It avoids recursion, because a long sum is a very deep tree.
template <typename Style>
std::string printWith(const Tree& tree, Style style, bool useAliases = false) {
    std::vector<std::size_t> uses(tree.nodes.size());
    uses.back() = 1;
    const auto isOpaque = [&](const Node& node) { return useAliases && !node.alias.empty(); };
    for (NodeIndex i = tree.nodes.size(); i-- > 0;)
        for (std::size_t c = 0; uses[i] > 0 && !isOpaque(tree[i]) && c < tree[i].childCount(); ++c)
            ++uses[tree[i].children[c]];
    std::vector<Printed> done(tree.nodes.size());
    for (NodeIndex i = 0; i < tree.nodes.size(); ++i) {
        const Node& node = tree[i];
        if (uses[i] > 0 && isOpaque(node))
            done[i] = {node.alias, node.alias.starts_with("\\sum") || node.alias.starts_with("\\prod")
                                       ? Binding::Product
                                       : Binding::Atom};
        if (uses[i] == 0 || isOpaque(node))
            continue;
        std::vector<Printed> parts;
        for (std::size_t c = 0; c < node.childCount(); ++c) {
            const NodeIndex child = node.children[c];
            parts.push_back(--uses[child] == 0 ? std::move(done[child]) : done[child]);
        }
        done[i] = style(node, std::move(parts));
    }
    return done.back().text;
}

struct Brackets {
    std::string_view form;

    [[nodiscard]] std::string around(const Printed& part, Binding least) const {
        return part.binding < least ? filled(form, part.text) : part.text;
    }
    [[nodiscard]] Printed between(std::vector<Printed> parts, std::string_view symbol,
                                  Binding binding) const {
        const Binding left = binding == Binding::Comparison ? tighter(binding) : binding;
        std::string text = parts[0].binding < left ? around(parts[0], left) : std::move(parts[0].text);
        text.append(symbol).append(around(parts[1], tighter(binding)));
        return {std::move(text), binding, std::max(parts[0].fractions, parts[1].fractions)};
    }
};

std::string argumentsOf(const std::vector<Printed>& parts, std::string_view separator) {
    std::vector<std::string> texts;
    texts.reserve(parts.size());
    for (const Printed& part : parts)
        texts.push_back(part.text);
    return join(texts, separator);
}

constexpr Brackets plainBrackets{"(%1)"};

Printed plainNode(const Node& node, std::vector<Printed> parts) {
    switch (node.kind) {
    case Node::Kind::Number: return {shortest(node.value)};
    case Node::Kind::Negate: return {"-" + plainBrackets.around(parts[0], Binding::Sign), Binding::Sign};
    case Node::Kind::Add: return plainBrackets.between(std::move(parts), " + ", Binding::Sum);
    case Node::Kind::Subtract: return plainBrackets.between(std::move(parts), " - ", Binding::Sum);
    case Node::Kind::Multiply: return plainBrackets.between(std::move(parts), "*", Binding::Product);
    case Node::Kind::Divide: return plainBrackets.between(std::move(parts), "/", Binding::Product);
    case Node::Kind::Power:
        return {plainBrackets.around(parts[0], Binding::Atom) + "^" +
                    plainBrackets.around(parts[1], Binding::Atom),
                Binding::Power};
    case Node::Kind::Call:
        if (!node.function->symbol.empty())
            return plainBrackets.between(std::move(parts), filled(" %1 ", node.function->symbol),
                                         bindingOf(*node.function));
        return {filled("%1(%2)", node.function->name, argumentsOf(parts, ", "))};
    default: return {node.name};
    }
}

Printed muParserNode(const Node& node, std::vector<Printed> parts) {
    switch (node.kind) {
    case Node::Kind::Variable: return {"x"};
    case Node::Kind::Number:
    case Node::Kind::Constant:
        if (std::isnan(node.value))
            return {"(0/0)"};
        return {node.name.empty() ? shortest(node.value) : node.name,
                std::signbit(node.value) ? Binding::Or : Binding::Atom};
    case Node::Kind::Negate: return {"-" + plainBrackets.around(parts[0], Binding::Atom), Binding::Or};
    case Node::Kind::Add: return plainBrackets.between(std::move(parts), "+", Binding::Sum);
    case Node::Kind::Subtract: return plainBrackets.between(std::move(parts), "-", Binding::Sum);
    case Node::Kind::Call:
        return {filled("f%1(%2)", static_cast<int>(node.function - functionTable().data()),
                       argumentsOf(parts, ","))};
    default: return plainNode(node, std::move(parts));
    }
}

constexpr Brackets texBrackets{"\\left(%1\\right)"};

std::string texInfixSymbol(const Function& function) {
    if (bindingOf(function) != Binding::Comparison)
        return filled("\\text{ %1 }", function.name == "and" ? tr("and") : tr("or"));
    if (listsWord("le ge ne", function.name))
        return filled("\\%1 ", function.name);
    return std::string(function.symbol.substr(0, 1));
}

Printed texCall(const Function& function, const std::vector<Printed>& parts) {
    struct Form {
        std::string_view name;
        std::string_view tex;
        Binding binding = Binding::Atom;
    };
    static constexpr auto forms = std::to_array<Form>({
        {"sqrt", "\\sqrt{%1}", Binding::Power},
        {"cbrt", "\\sqrt[3]{%1}", Binding::Power},
        {"root", "\\sqrt[{%2}]{%1}", Binding::Power},
        {"abs", "\\left|%1\\right|"},
        {"floor", "\\left\\lfloor %1\\right\\rfloor "},
        {"ceil", "\\left\\lceil %1\\right\\rceil "},
        {"exp", "e^{%1}", Binding::Power},
        {"gamma", "\\Gamma\\left(%1\\right)"},
        {"besselj", "J_{%1}\\left(%2\\right)"},
        {"bessely", "Y_{%1}\\left(%2\\right)"},
        {"besseli", "I_{%1}\\left(%2\\right)"},
        {"besselk", "K_{%1}\\left(%2\\right)"},
        {"normcdf", "\\Phi\\left(%1\\right)"},
        {"norminv", "\\Phi^{-1}\\left(%1\\right)"},
        {"lambertw", "W\\left(%1\\right)"},
        {"lambertwm", "W_{-1}\\left(%1\\right)"},
        {"f", "f\\left(%1\\right)"},
        {"f'", "f'\\left(%1\\right)"},
        {"f''", "f''\\left(%1\\right)"},
        {"log2", "\\log_2\\left(%1\\right)", Binding::Power},
        {"log10", "\\log_{10}\\left(%1\\right)", Binding::Power},
        {"logbase", "\\log_{%2}\\left(%1\\right)", Binding::Power},

    });
    const int fractions = parts[0].fractions;
    for (const Form& form : forms)
        if (form.name == function.name)
            return {filled(form.tex, parts[0].text, parts[1 % parts.size()].text, parts.back().text),
                    form.binding, fractions};
    if (function.name == "if")
        return {"\\left\\{" +
                    tr("%2\\text{ if }%1\\text{, else }%3", parts[0].text, parts[1].text, parts[2].text) +
                    "\\right\\}",
                Binding::Atom, fractions};
    if (function.name == "factorial")
        return {texBrackets.around(parts[0], Binding::Atom) + "!", Binding::Power, fractions};
    if (!function.symbol.empty())
        return texBrackets.between(parts, texInfixSymbol(function), bindingOf(function));
    const std::string name = function.angle == Angle::Gives ? filled("arc%1", function.name.substr(1))
                                                            : std::string(function.name);
    return {filled("\\operatorname{%1}\\left(%2\\right)", name, argumentsOf(parts, ",")), Binding::Power,
            fractions};
}

Printed texProduct(std::vector<Printed> parts) {
    if (parts[1].binding == Binding::Sign)
        parts[1].binding = Binding::Sum;
    const bool needsDot =
        parts[1].binding > Binding::Product &&
        (isAsciiDigit(static_cast<char32_t>(parts[1].text.front())) || parts[1].text.starts_with("\\frac"));
    // Without a gap, Re·D would read as one name.
    const bool needsGap =
        parts[0].text.find("\\mathrm") != std::string::npos || parts[1].text.starts_with("\\mathrm");
    const bool followsSum = parts[0].text.starts_with("\\sum") || parts[0].text.starts_with("\\prod");
    parts[0].binding = followsSum ? Binding::Sum : parts[0].binding;
    const std::string_view gap = needsGap ? "\\," : "";
    return texBrackets.between(std::move(parts), needsDot ? "\\cdot " : gap, Binding::Product);
}

Printed texNode(const Tree& tree, const Node& node, std::vector<Printed> parts) {
    switch (node.kind) {
    case Node::Kind::Number: {
        const std::string text = texNumber(shortest(node.value));
        return {text, text.find('^') == std::string::npos ? Binding::Atom : Binding::Power};
    }
    case Node::Kind::Negate:
        return {"-" + texBrackets.around(parts[0], Binding::Power), Binding::Sign, parts[0].fractions};
    case Node::Kind::Add:
    case Node::Kind::Subtract:
        if (parts[1].text.starts_with('-'))
            parts[1].binding = Binding::Sum;
        return texBrackets.between(parts, node.kind == Node::Kind::Add ? "+" : "-", Binding::Sum);
    case Node::Kind::Multiply: return texProduct(std::move(parts));
    case Node::Kind::Divide: {
        const int fractions = std::max(parts[0].fractions, parts[1].fractions) + 1;
        if (fractions > 2)
            return texBrackets.between(parts, "/", Binding::Product);
        return {filled("\\frac{%1}{%2}", parts[0].text, parts[1].text), Binding::Power, fractions};
    }
    case Node::Kind::Power: {
        const Node& raised = tree[node.children[1]];
        const auto leaf = [&](std::size_t c) {
            return tree[raised.children[c]].childCount() == 0 && tree[raised.children[c]].alias.empty();
        };
        if (raised.kind == Node::Kind::Divide && raised.alias.empty() && leaf(0) && leaf(1))
            parts[1].text = texNode(tree, tree[raised.children[0]], {}).text + "/" +
                            texNode(tree, tree[raised.children[1]], {}).text;
        return {texBrackets.around(parts[0], Binding::Atom) + "^{" + parts[1].text + "}", Binding::Power,
                parts[0].fractions};
    }
    case Node::Kind::Call: return texCall(*node.function, parts);
    default: return {texName(node.name)};
    }
}

} // namespace

std::string canonicalText(const Tree& tree) {
    return printWith(tree, plainNode);
}
std::string muParserText(const Tree& tree) {
    return printWith(tree, muParserNode);
}

std::string texText(const Tree& tree) {
    return printWith(
        tree,
        [&](const Node& node, std::vector<Printed> parts) { return texNode(tree, node, std::move(parts)); },
        true);
}

std::string stemOf(const std::string& name) {
    return name.substr(0, name.find_first_of("_0123456789"));
}

std::string texName(const std::string& letter) {
    if (letter == "pi" || letter == "undefined")
        return letter == "pi" ? "\\pi " : filled("\\text{%1}", tr("undefined"));
    std::string stem = stemOf(letter);
    const std::size_t mark = stem.size();
    const std::string subscript = letter.substr(mark + (letter[mark] == '_' ? 1 : 0));
    if (const auto greek = symbolNamed(stem); greek && isGreekLetter(greek->character))
        stem = encodeUtf8(greek->character);
    else if (stem.size() > 1 && isAsciiLetter(static_cast<char32_t>(stem.front())))
        stem = filled("\\mathrm{%1}", stem);
    return subscript.empty() ? stem : filled("%1_{%2}", stem, subscript);
}

} // namespace rootlens
