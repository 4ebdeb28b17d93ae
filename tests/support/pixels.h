#pragma once

#include <QImage>
#include <QScreen>
#include <QWidget>

namespace rootlens::testing {

/// Counts the pixels that differ visibly. Even a grid line differs from the paper by more.
inline int differingPixels(const QImage& a, const QImage& b, int tolerance = 6) {
    int count = 0;
    for (int y = 0; y < a.height(); ++y) {
        for (int x = 0; x < a.width(); ++x) {
            const QRgb p = a.pixel(x, y);
            const QRgb q = b.pixel(x, y);
            const int difference = std::max({std::abs(qRed(p) - qRed(q)), std::abs(qGreen(p) - qGreen(q)),
                                             std::abs(qBlue(p) - qBlue(q))});
            count += difference > tolerance ? 1 : 0;
        }
    }
    return count;
}

/// Counts the pixels of a widget in which the screen differs from a complete repaint.
inline int stalePixelsOf(const QWidget& widget) {
    QWidget& window = *widget.window();
    const QImage shown = window.screen()->grabWindow(window.winId()).toImage();
    const QRect place = QRect(widget.mapTo(&window, QPoint()), widget.size()) & shown.rect();
    // A line that is cut at the edge of a repainted part may be smoothed a little differently.
    return differingPixels(shown.copy(place), window.grab().toImage().copy(place), 12);
}

} // namespace rootlens::testing
