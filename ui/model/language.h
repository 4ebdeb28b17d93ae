#pragma once

#include <QStringList>

namespace rootlens {

/// The codes of the supported languages, with English first.
QStringList languageCodes();
/// The name of a language in that language, which is stored as its translation of the word "English".
QString languageName(const QString& code);
/// The code of the first supported language in a list of names such as es-MX, or an empty string.
QString firstSupportedLanguage(const QStringList& wanted);
/// The code of the first supported language among the system's languages, or of English if there is none.
QString systemLanguage();

/// Installs the translators for a language, so that tr() uses it. The application object must exist.
void setLanguage(const QString& code);
QString currentLanguage();

} // namespace rootlens
