#include "app/application.h"

#include "app/arguments.h"
#include "core/text/strings.h"
#include "core/text/translate.h"
#include "ui/kit/allocator.h"
#include "ui/model/language.h"
#include "ui/model/preferences.h"
#include "ui/render/font_list.h"

#include <QApplication>
#include <QDir>
#include <QFontDatabase>
#include <QHashSeed>

#include <array>
#include <iostream>

namespace rootlens {
namespace {

/// The message for a missing display, translated in advance because no translator exists when Qt fails.
std::string& missingDisplayMessage() {
    static std::string words;
    return words;
}

/// A message handler. Qt aborts if no platform plug-in starts, and only a handler can intercept that.
void explainMissingDisplay(QtMsgType type, const QMessageLogContext& /*context*/,
                           const QString& /*message*/) {
    if (type != QtFatalMsg)
        return;
    std::cerr << "rootlens: " << missingDisplayMessage() << '\n';
    std::_Exit(2);
}

/// Creates the application with dummy arguments, since Qt would consume --title or a formula like -style.
template <typename Kind>
std::unique_ptr<QCoreApplication> createApplication() {
    static std::array name{'r', 'o', 'o', 't', 'l', 'e', 'n', 's', '\0'};
    static std::array<char*, 2> words{name.data(), nullptr};
    static int count = 1;
    return std::make_unique<Kind>(count, words.data());
}

QString languageIn(std::span<const std::string> words) {
    std::optional<std::string> typed;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (words[i].starts_with("--language="))
            typed = words[i].substr(words[i].find('=') + 1);
        else if (words[i] == "--language" && i + 1 < words.size())
            typed = words[++i];
    }
    QString code = typed ? firstSupportedLanguage({QString::fromStdString(*typed)}) : QString();
    if (typed && code.isEmpty())
        throw UsageError(tr("--%1 cannot be “%2”. Choose from: %3.", "language", abridged(*typed, 40),
                            languageCodes().join(", ").toStdString()));
    return code;
}

/// Loads the fonts that a package installs beside the program, for systems that lack them.
void addOwnFonts() {
    const QDir folder(QCoreApplication::applicationDirPath() + "/fonts");
    for (const QFileInfo& file : folder.entryInfoList({"*.otf", "*.ttf"}, QDir::Files))
        QFontDatabase::addApplicationFont(file.filePath());
}

void choosePlatform([[maybe_unused]] Display display) {
#ifdef _WIN32
    // Use FreeType, so that text is shaped as it is on other systems.
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "windows:fontengine=freetype,darkmode=1");
#else
    if (display == Display::NotNeeded) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME");
    }
#endif
}

} // namespace

Application::Application(std::span<const std::string> words) : askedLanguage(languageIn(words)) {
    QCoreApplication::setOrganizationName(QStringLiteral("RootLens"));
    QCoreApplication::setApplicationName(QStringLiteral("RootLens"));
    QCoreApplication::setApplicationVersion(QStringLiteral(ROOTLENS_VERSION));
    QHashSeed::setDeterministicGlobalSeed(); // The order of the fonts in a PDF depends on a hash.
    if (const QString code = askedLanguage.isEmpty() ? systemLanguage() : askedLanguage; code != "en") {
        qt = createApplication<QCoreApplication>();
        setLanguage(code);
    }
}

void Application::startWidgets(Display display) {
    const QString chosen = display == Display::Needed && askedLanguage.isEmpty()
                               ? firstSupportedLanguage({Preferences().language.get()})
                               : QString();
    const QString language = chosen.isEmpty() ? currentLanguage() : chosen;
    missingDisplayMessage() = tr("RootLens could not open its window because no display is available. These "
                                 "commands work without a display: solve, export, sweep, follow, roots, "
                                 "paper, lesson, examples, worksheet and check. See rootlens --help.");
    qt.reset();
    choosePlatform(display);
    QApplication::setDesktopSettingsAware(display == Display::Needed);
    QApplication::setDesktopFileName(QStringLiteral("rootlens"));
    tuneAllocator();
    const QtMessageHandler previousHandler = qInstallMessageHandler(explainMissingDisplay);
    {
        const std::future<void> fonts = readFontListEarly();
        qt = createApplication<QApplication>();
    }
    qInstallMessageHandler(previousHandler);
    addOwnFonts();
    setLanguage(language);
}

} // namespace rootlens
