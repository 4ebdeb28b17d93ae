#pragma once

#include <string>
#include <string_view>

// Markup written out for other readers. Each is built from the tree that was read, never from the
// text as typed, so a user's words cannot act as commands.
namespace rootlens {

/// For terminals and screen readers: x₁ = 1.2×10⁻⁹.
std::string plainText(std::string_view markup);
/// For pdflatex with no packages. A character it has no glyph for is written as [U+1234].
std::string latexText(std::string_view markup);
/// HTML, with MathML for the mathematics.
std::string htmlText(std::string_view markup);
std::string escapedXml(std::string_view text);

} // namespace rootlens
