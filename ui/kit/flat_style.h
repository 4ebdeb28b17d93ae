#pragma once

#include <QProxyStyle>

namespace rootlens {

/// The Fusion style with flat, rounded controls, which take their colours from the palette of any theme.
class FlatStyle : public QProxyStyle {
public:
    /// The name of a dynamic property that holds a QColor. A line edit that has it gets an error outline.
    static constexpr const char* faultProperty = "faulty";

    FlatStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override;
    [[nodiscard]] QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                         const QWidget* widget) const override;
    [[nodiscard]] QIcon standardIcon(StandardPixmap icon, const QStyleOption* option,
                                     const QWidget* widget) const override;
    [[nodiscard]] int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                                QStyleHintReturn* result) const override;
};

/// Draws a rounded box with a border, filling `rect`.
void drawRounded(QPainter& painter, const QRect& rect, const QBrush& fill, const QColor& border,
                 double borderWidth = 1);

} // namespace rootlens
