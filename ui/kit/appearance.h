#pragma once

#include "ui/kit/desktop_theme.h"
#include "ui/render/renderer.h"

#include <QObject>

namespace rootlens {

/// The current theme, and the renderer that all of a window's figures share.
class Appearance : public QObject {
    Q_OBJECT

public:
    Appearance();

    [[nodiscard]] Theme theme() const { return current; }
    /// Sets the theme. With std::nullopt, the theme follows the system's light or dark setting.
    void choose(std::optional<Theme> wanted);
    void followSystemChange();

    Renderer renderer;
    bool animates = true;

signals:
    void changed();

private:
    DesktopTheme desktop;
    std::optional<Theme> chosen;
    Theme current = Theme::Light;
};

} // namespace rootlens
