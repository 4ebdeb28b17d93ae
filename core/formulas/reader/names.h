#pragma once

#include "core/formulas/reader/token.h"
#include "core/formulas/reader/vocabulary.h"

#include <optional>

namespace rootlens {

/// The one letter that a word stands for: "t" for t, "θ" for theta.
std::optional<std::string> singleLetter(const std::string& word);

/// A name that was typed outside the formula, as the formula has it: θ for theta, m_0 for m_{0}.
std::string nameAsRead(const std::string& typed);

/// Takes the subscript of a_1 or k_{max} into the letter's name, and returns how many tokens it was.
std::size_t attachSubscript(Token& letter, const Tokens& tokens, std::size_t at);

/// Splits every word into functions, constants, keywords and letters: 10xe^x, sinxcosx, a_1x.
/// A word that looks like a misspelt function is refused with a suggestion.
void splitWords(Tokens& tokens, const std::optional<std::string>& declaredVariable);

/// What decides how the words of one problem are split.
struct Lexicon {
    Vocabulary known{}; ///< These outrank letters and constants.
    std::string variable = "x";
    bool spreadsheet = false;
};

/// The same with names of the problem's own. Returns notes on any that could have been read otherwise.
std::vector<std::string> splitWords(Tokens& tokens, const Lexicon& lexicon);
/// The names in a stretch of words, with nothing refused.
std::vector<std::string> namesAmong(const Tokens& tokens, const Vocabulary& known);

/// The names worth offering while someone types.
std::vector<std::string> completionNames();

} // namespace rootlens
