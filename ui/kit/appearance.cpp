#include "ui/kit/appearance.h"

#include "ui/kit/flat_style.h"
#include "ui/kit/screen_reader.h"

#include <QApplication>

namespace rootlens {

namespace {

QPalette unsetPalette() {
    QPalette palette;
    palette.setResolveMask(0);
    return palette;
}

} // namespace

Appearance::Appearance() {
    connect(&desktop, &DesktopTheme::changed, this, &Appearance::followSystemChange);
    if (dynamic_cast<FlatStyle*>(QApplication::style()) == nullptr) {
        QApplication::setStyle(new FlatStyle);
        installAccessibilityFactory();
        QFont font = QApplication::font();
        font.setFamilies(proseFamilies());
        font.setPointSizeF(std::max(font.pointSizeF(), 10.0));
        QApplication::setFont(font);
    }
}

void Appearance::choose(std::optional<Theme> wanted) {
    chosen = wanted;
    if (!wanted)
        QApplication::setPalette(unsetPalette()); // Restores the system's palette, for the test below.
    const bool systemIsDark =
        desktop.prefersDark().value_or(QApplication::palette().color(QPalette::Window).lightness() < 128);
    current = wanted.value_or(systemIsDark ? Theme::Dark : Theme::Light);
    QApplication::setPalette(paletteOf(current));
    emit changed();
}

void Appearance::followSystemChange() {
    if (!chosen)
        choose(std::nullopt);
}

} // namespace rootlens
