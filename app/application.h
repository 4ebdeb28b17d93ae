#pragma once

#include <QCoreApplication>

#include <memory>
#include <span>

namespace rootlens {

enum class Display { Needed, NotNeeded };

/// Starts only as much of Qt as a command needs, in the user's language.
class Application {
public:
    /// Reads --language itself, so that an error in any other argument can be reported in that language.
    explicit Application(std::span<const std::string> words);

    /// Creates the QApplication. If a display is needed but missing, reports that and exits with status 2.
    void startWidgets(Display display);

private:
    QString askedLanguage;
    std::unique_ptr<QCoreApplication> qt;
};

} // namespace rootlens
