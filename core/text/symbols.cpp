#include "core/text/symbols.h"

#include <algorithm>
#include <array>

namespace rootlens {
namespace {

using enum SymbolClass;
constexpr auto symbolTable = std::to_array<Symbol>({
    {"alpha", U'α', Letter},
    {"beta", U'β', Letter},
    {"gamma", U'γ', Letter},
    {"delta", U'δ', Letter},
    {"varepsilon", U'ε', Letter},
    {"epsilon", U'ε', Letter},
    {"zeta", U'ζ', Letter},
    {"eta", U'η', Letter},
    {"theta", U'θ', Letter},
    {"iota", U'ι', Letter},
    {"kappa", U'κ', Letter},
    {"lambda", U'λ', Letter},
    {"mu", U'μ', Letter},
    {"nu", U'ν', Letter},
    {"xi", U'ξ', Letter},
    {"pi", U'π', Letter},
    {"rho", U'ρ', Letter},
    {"sigma", U'σ', Letter},
    {"tau", U'τ', Letter},
    {"upsilon", U'υ', Letter},
    {"varphi", U'φ', Letter},
    {"phi", U'φ', Letter},
    {"chi", U'χ', Letter},
    {"psi", U'ψ', Letter},
    {"omega", U'ω', Letter},
    {"Gamma", U'Γ', Upright},
    {"Delta", U'Δ', Upright},
    {"Theta", U'Θ', Upright},
    {"Lambda", U'Λ', Upright},
    {"Xi", U'Ξ', Upright},
    {"Pi", U'Π', Upright},
    {"Sigma", U'Σ', Upright},
    {"Phi", U'Φ', Upright},
    {"Psi", U'Ψ', Upright},
    {"Omega", U'Ω', Upright},
    {"infty", U'∞', Upright},
    {"ldots", U'…', Upright},
    {"dots", U'…', Upright},
    {"prime", U'′', Upright},
    {"partial", U'∂', Upright},
    {"sum", U'∑', Upright},
    {"prod", U'∏', Upright},
    {"int", U'∫', Upright},
    {"neg", U'¬', Upright},
    {"circ", U'∘', Upright},
    {"surd", U'√', Upright},
    {"times", U'×', Operator},
    {"cdot", U'⋅', Operator},
    {"div", U'÷', Operator},
    {"pm", U'±', Operator},
    {"mp", U'∓', Operator},
    {"wedge", U'∧', Operator},
    {"vee", U'∨', Operator},
    {"le", U'≤', Relation},
    {"leq", U'≤', Relation},
    {"ge", U'≥', Relation},
    {"geq", U'≥', Relation},
    {"ne", U'≠', Relation},
    {"neq", U'≠', Relation},
    {"approx", U'≈', Relation},
    {"to", U'→', Relation},
    {"rightarrow", U'→', Relation},
    {"leftarrow", U'←', Relation},
    {"Rightarrow", U'⇒', Relation},
    {"in", U'∈', Relation},
    {"ll", U'≪', Relation},
    {"gg", U'≫', Relation},
    {"sim", U'∼', Relation},
    {"equiv", U'≡', Relation},
    {"propto", U'∝', Relation},
    {"lfloor", U'⌊', Opening},
    {"lceil", U'⌈', Opening},
    {"rfloor", U'⌋', Closing},
    {"rceil", U'⌉', Closing},
    {"cdots", U'⋯', Upright},
    {"vdots", U'⋮', Upright},
    {"nabla", U'∇', Upright},
    {"forall", U'∀', Upright},
    {"exists", U'∃', Upright},
    {"ell", U'ℓ', Upright},
    {"ast", U'∗', Operator},
    {"star", U'⋆', Operator},
    {"cap", U'∩', Operator},
    {"cup", U'∪', Operator},
    {"Leftrightarrow", U'⇔', Relation},
    {"iff", U'⇔', Relation},
    {"implies", U'⇒', Relation},
    {"Longrightarrow", U'⇒', Relation},
    {"longrightarrow", U'→', Relation},
    {"mapsto", U'↦', Relation},
    {"subset", U'⊂', Relation},
    {"subseteq", U'⊆', Relation},
    {"notin", U'∉', Relation},
    {"simeq", U'≃', Relation},
    {"cong", U'≅', Relation},
    {"mid", U'∣', Relation},
    {"leqslant", U'≤', Relation},
    {"geqslant", U'≥', Relation},
    {"Vert", U'‖', Upright},
    {"langle", U'⟨', Opening},
    {"rangle", U'⟩', Closing},
});

constexpr std::u32string_view raisable = U"0123456789+-−=()nixyabcdekmpt";
constexpr std::u32string_view raisedForms = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿⁱˣʸᵃᵇᶜᵈᵉᵏᵐᵖᵗ";
constexpr std::u32string_view lowerable = U"0123456789+-−()aeknx";
constexpr std::u32string_view loweredForms = U"₀₁₂₃₄₅₆₇₈₉₊₋₋₍₎ₐₑₖₙₓ";

std::optional<char32_t> counterpart(char32_t character, std::u32string_view from, std::u32string_view to) {
    const std::size_t at = from.find(character);
    return at == std::u32string_view::npos ? std::nullopt : std::optional(to[at]);
}

} // namespace

std::optional<Symbol> symbolNamed(std::string_view command) {
    const auto found = std::ranges::find(symbolTable, command, &Symbol::command);
    return found == symbolTable.end() ? std::nullopt : std::optional(*found);
}

std::optional<Symbol> symbolFor(char32_t character) {
    const auto found = std::ranges::find(symbolTable, character, &Symbol::character);
    return found == symbolTable.end() ? std::nullopt : std::optional(*found);
}

std::optional<char32_t> raised(char32_t character) {
    return counterpart(character, raisable, raisedForms);
}
std::optional<char32_t> lowered(char32_t character) {
    return counterpart(character, lowerable, loweredForms);
}
std::optional<char32_t> fromRaised(char32_t character) {
    return counterpart(character, raisedForms, raisable);
}
std::optional<char32_t> fromLowered(char32_t character) {
    return counterpart(character, loweredForms, lowerable);
}

char32_t inAlphabet(char32_t letter, Alphabet alphabet) {
    if (letter < 'A' || letter > 'Z')
        return letter;
    // A few of these letters entered Unicode before the full alphabets did, and so lie outside their blocks.
    return alphabet == Alphabet::Script
               ? counterpart(letter, U"BEFHILMR", U"ℬℰℱℋℐℒℳℛ").value_or(U'𝒜' + letter - 'A')
               : counterpart(letter, U"CHNPQRZ", U"ℂℍℕℙℚℝℤ").value_or(U'𝔸' + letter - 'A');
}

} // namespace rootlens
