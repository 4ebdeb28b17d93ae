#include "ui/kit/controls.h"

#include "ui/kit/flat_style.h"

#include <QAction>
#include <QPaintEvent>
#include <QPainter>

namespace rootlens {
namespace {

QBoxLayout* boxLayoutOf(QBoxLayout::Direction direction, std::initializer_list<LayoutCell> cells) {
    auto* layout = new QBoxLayout(direction);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    for (const LayoutCell& cell : cells) {
        if (cell.widget != nullptr)
            layout->addWidget(cell.widget, cell.stretch);
        else
            layout->addStretch(cell.stretch);
    }
    return layout;
}

} // namespace

QPushButton* makeButton(const QString& objectName, const QString& text) {
    auto* button = withNames(new QPushButton(text), objectName, text);
    button->setFocusPolicy(Qt::TabFocus);
    button->setAutoDefault(false);
    return button;
}

QPushButton* buttonFor(QAction* action, const QString& text) {
    auto* button = makeButton(action->objectName() + "Button", text);
    const auto mirror = [button, action] {
        const QString keys = action->shortcut().toString(QKeySequence::NativeText);
        button->setAccessibleName(action->iconText());
        button->setToolTip(keys.isEmpty() ? action->iconText() : action->iconText() + " (" + keys + ')');
        button->setEnabled(action->isEnabled());
        button->setCheckable(action->isCheckable());
        button->setChecked(action->isChecked());
    };
    mirror();
    QObject::connect(action, &QAction::changed, button, mirror);
    QObject::connect(button, &QPushButton::clicked, action, [action, mirror] {
        action->trigger();
        mirror();
    });
    return button;
}

QPushButton* asLink(QPushButton* button) {
    button->setFlat(true);

    button->setCursor(Qt::PointingHandCursor);
    button->setFixedHeight(26);
    return button;
}

QBoxLayout* rowOf(std::initializer_list<LayoutCell> cells) {
    return boxLayoutOf(QBoxLayout::LeftToRight, cells);
}
QBoxLayout* columnOf(std::initializer_list<LayoutCell> cells) {
    return boxLayoutOf(QBoxLayout::TopToBottom, cells);
}

QWidget* wrapLayout(QLayout* layout) {
    auto* widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

Card::Card(QLayout* contents) {
    setLayout(contents);
    setBorderless(false);
}

void Card::setBorderless(bool on) {
    borderless = on;
    layout()->setContentsMargins(QMargins() + (on ? 0 : 6));
    update();
}

void Card::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    if (borderless || rect().adjusted(5, 5, -5, -5).contains(event->rect()))
        painter.fillRect(event->rect(), palette().base());
    else
        drawRounded(painter, rect(), palette().base(), palette().color(QPalette::Mid));
}

QString plainToolTip(const std::string& text) {
    return text.empty() ? QString()
                        : "<p>" + QString::fromStdString(text).left(2000).toHtmlEscaped() + "</p>";
}

} // namespace rootlens
