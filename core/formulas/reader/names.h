#pragma once

#include "core/formulas/reader/token.h"
#include "core/formulas/reader/vocabulary.h"

#include <optional>

namespace rootlens {

/// The one letter that a word stands for: "t" for t, "θ" for theta.
std::optional<std::string> singleLetter(const std::string& word);

/// A name typed outside the formula, in the form that the formula uses: θ for theta, m_0 for m_{0}.
std::string nameAsRead(const std::string& typed);

/// Appends the subscript of a_1 or k_{max} to the letter's name, and returns the number of tokens consumed.
std::size_t attachSubscript(Token& letter, const Tokens& tokens, std::size_t at);

/// Splits every word into functions, constants, keywords and letters: 10xe^x, sinxcosx, a_1x.
/// A word that looks like a misspelt function is refused with a suggestion.
void splitWords(Tokens& tokens, const std::optional<std::string>& declaredVariable);

/// The context that decides how the words of one problem are split.
struct Lexicon {
    Vocabulary known{}; ///< These names take precedence over single letters and constants.
    std::string variable = "x";
    bool spreadsheet = false;
};

/// Splits every word, recognising the problem's own names. Returns a note on each ambiguous word.
std::vector<std::string> splitWords(Tokens& tokens, const Lexicon& lexicon);
/// The names in a sequence of unsplit tokens. Unlike splitWords(), this rejects nothing.
std::vector<std::string> namesAmong(const Tokens& tokens, const Vocabulary& known);

/// The names to offer for completion while the user types.
std::vector<std::string> completionNames();

} // namespace rootlens
