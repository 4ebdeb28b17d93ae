#pragma once

#include <QStringList>

namespace rootlens {

/// The codes of the supported languages, with English first.
QStringList languageCodes();
/// The name of a language in that language, which is stored as its translation of the word "English".
QString languageName(const QString& code);
/// The code of the first supported language in `wanted`, or an empty string. Entries may name a region:
/// es-MX.
QString firstSupportedLanguage(const QStringList& wanted);
/// The code of the first supported language among the system's languages, or of English if there is none.
QString systemLanguage();

/// Installs the translators for a language, so that tr() uses it. The application object must exist.
void speak(const QString& code);
QString currentLanguage();

} // namespace rootlens
