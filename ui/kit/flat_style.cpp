#include "ui/kit/flat_style.h"

#include <QPainter>
#include <QStyleOption>

namespace rootlens {
namespace {

QColor tinted(const QPalette& palette, double share) {
    const QColor base = palette.color(QPalette::Base);
    const QColor accent = palette.color(QPalette::Active, QPalette::Highlight);
    const auto mixed = [share](int from, int to) { return qRound(from + (to - from) * share); };
    return {mixed(base.red(), accent.red()), mixed(base.green(), accent.green()),
            mixed(base.blue(), accent.blue())};
}

void drawControlPanel(QPainter& painter, const QStyleOption& option, bool isButton) {
    const auto is = [&](QStyle::StateFlag flag) {
        return option.state.testFlag(flag) && option.state.testFlag(QStyle::State_Enabled);
    };
    const double hover = is(QStyle::State_MouseOver) ? 0.07 : 0;
    const double tint = is(QStyle::State_Sunken) || is(QStyle::State_On) ? 0.17 : hover;
    const bool focused = is(QStyle::State_HasFocus) && (!isButton || is(QStyle::State_KeyboardFocusChange));
    drawRounded(painter, option.rect, tinted(option.palette, isButton ? tint : 0),
                option.palette.color(focused ? QPalette::Highlight : QPalette::Mid), focused ? 2 : 1);
}

void drawSlider(QPainter& painter, const QStyleOptionSlider& slider, const QRect& handle) {
    const double y = QRectF(handle).center().y();
    const double margin = handle.width() / 2.0;
    const double length = slider.rect.width() - 2 * margin;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const double scale = std::max(1.0, (slider.rect.height() - 12) / 17.0); // A slider on a slide is tall.
    painter.setPen(QPen(slider.palette.color(QPalette::Mid), 4 * scale, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QPointF(margin, y), QPointF(margin + length, y));
    painter.setPen(Qt::NoPen);
    painter.setBrush(slider.palette.color(QPalette::Disabled, QPalette::Text));
    const int gaps = slider.maximum - slider.minimum;
    for (int i = 0; gaps > 0 && gaps < length / 14 && i <= gaps; ++i)
        painter.drawEllipse(QPointF(margin + length * i / gaps, y), 3.5, 3.5);
    if (slider.state.testFlag(QStyle::State_Enabled))
        painter.setBrush(slider.palette.color(QPalette::Highlight));
    if (slider.state.testFlag(QStyle::State_HasFocus))
        painter.setPen(QPen(slider.palette.color(QPalette::Text), 1.5));
    const double radius = 6.5 * scale;
    painter.drawEllipse(
        {std::max(radius, std::min(QRectF(handle).center().x(), slider.rect.width() - radius)), y}, radius,
        radius);
    painter.restore();
}

/// Draws a tab as its text alone, with a line under the current one.
void drawTabShape(QPainter& painter, const QStyleOption& tab) {
    if (tab.state.testFlag(QStyle::State_MouseOver) && tab.state.testFlag(QStyle::State_Enabled))
        painter.fillRect(tab.rect, tinted(tab.palette, 0.07));
    if (!tab.state.testFlag(QStyle::State_Selected))
        return;
    painter.fillRect(tab.rect.adjusted(4, tab.rect.height() - 3, -4, 0), tab.palette.highlight());
    if (tab.state.testFlag(QStyle::State_HasFocus))
        drawRounded(painter, tab.rect, Qt::NoBrush, tab.palette.color(QPalette::Highlight), 2);
}

void drawScrollBar(QPainter& painter, const QStyleOption& bar, const QRect& thumb) {
    const QColor colour = bar.palette.color(QPalette::Disabled, QPalette::Text);
    painter.fillRect(bar.rect, bar.palette.alternateBase());
    drawRounded(painter, thumb.adjusted(2, 2, -2, -2), colour, colour);
}

} // namespace

void drawRounded(QPainter& painter, const QRect& rect, const QBrush& fill, const QColor& border,
                 double borderWidth) {
    const double inset = borderWidth / 2;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(border, borderWidth));
    painter.setBrush(fill);
    painter.drawRoundedRect(QRectF(rect).adjusted(inset, inset, -inset, -inset), 5, 5);
    painter.restore();
}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    if (element == PE_PanelButtonCommand || element == PE_PanelButtonTool) {
        drawControlPanel(*painter, *option, true);
    } else if (element == PE_PanelLineEdit && frame != nullptr && frame->lineWidth > 0) {
        drawControlPanel(*painter, *option, false);
        if (const QVariant fault = widget != nullptr ? widget->property(faultProperty) : QVariant();
            fault.isValid())
            drawRounded(*painter, option->rect, Qt::NoBrush, fault.value<QColor>(), 2);
    } else if (element == PE_IndicatorCheckBox || element == PE_PanelMenu) {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        // Fusion's own outline is invisible in the dark theme.
        painter->setPen(option->palette.color(QPalette::Disabled, QPalette::Text));
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
    } else if (element != PE_FrameFocusRect || (widget != nullptr && widget->inherits("QCheckBox"))) {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    if (element == CE_TabBarTabShape) {
        drawTabShape(*painter, *option);
    } else if (element == CE_PushButtonLabel && button != nullptr &&
               button->features.testFlag(QStyleOptionButton::Flat)) {
        QStyleOptionButton link = *button;
        link.palette.setBrush(QPalette::ButtonText, option->palette.link());
        QProxyStyle::drawControl(element, &link, painter, widget);
        if (option->state.testFlag(State_HasFocus))
            drawRounded(*painter, option->rect, Qt::NoBrush, option->palette.color(QPalette::Highlight), 2);
    } else if (element != CE_Splitter) {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                                   QPainter* painter, const QWidget* widget) const {
    if (const auto* slider = qstyleoption_cast<const QStyleOptionSlider*>(option);
        control == CC_Slider && slider != nullptr) {
        drawSlider(*painter, *slider, subControlRect(control, option, SC_SliderHandle, widget));
    } else if (control == CC_ScrollBar) {
        drawScrollBar(*painter, *option, subControlRect(control, option, SC_ScrollBarSlider, widget));
    } else if (control == CC_ComboBox) {
        drawControlPanel(*painter, *option, true);
        QStyleOption arrow = *static_cast<const QStyleOption*>(option);
        arrow.rect = subControlRect(control, option, SC_ComboBoxArrow, widget);
        drawPrimitive(PE_IndicatorArrowDown, &arrow, painter, widget);
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                  const QWidget* widget) const {
    const QSize usual = QProxyStyle::sizeFromContents(type, option, size, widget);
    if (type != CT_PushButton && type != CT_ToolButton && type != CT_LineEdit && type != CT_ComboBox)
        return usual;
    return {type == CT_PushButton || type == CT_ToolButton ? size.width() + 20 : usual.width(),
            std::max(usual.height(), 30)};
}

QIcon FlatStyle::standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const {
    // The menu bar always fits, so skip its overflow icon, which is slow to look up at start-up.
    return icon == SP_ToolBarHorizontalExtensionButton ? QIcon()
                                                       : QProxyStyle::standardIcon(icon, option, widget);
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* result) const {
    switch (hint) {
    case SH_Slider_AbsoluteSetButtons: return Qt::LeftButton;
    case SH_ComboBox_Popup:
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_EtchDisabledText: return 0;
    default: return QProxyStyle::styleHint(hint, option, widget, result);
    }
}

} // namespace rootlens
