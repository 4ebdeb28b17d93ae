#pragma once

#include <QBoxLayout>
#include <QPushButton>

// Helpers for building the panels.
namespace rootlens {

inline constexpr int panelGap = 8;

/// Sets a widget's object name, which tests use to find it, and its accessible name. Returns the widget.
template <typename Widget>
Widget* withNames(Widget* widget, const QString& objectName, const QString& screenReaderName) {
    widget->setObjectName(objectName);
    widget->setAccessibleName(screenReaderName);
    return widget;
}

/// Creates a button that takes the keyboard focus from the Tab key, but not from a click.
QPushButton* makeButton(const QString& objectName, const QString& text);
/// Creates a button that triggers an action and mirrors its state.
QPushButton* buttonFor(QAction* action, const QString& text);

/// Makes a button look like a link, for a small action beside some text. Returns the button.
QPushButton* asLink(QPushButton* button);

struct LayoutCell {
    QWidget* widget = nullptr; ///< If null, the cell is a stretchable space.
    int stretch = 0;
};

/// Creates a box layout with no margins that holds the cells in a row, or in a column.
QBoxLayout* rowOf(std::initializer_list<LayoutCell> cells);
QBoxLayout* columnOf(std::initializer_list<LayoutCell> cells);
QWidget* wrapLayout(QLayout* layout);

/// A panel with a rounded border and the base colour as its background.
class Card : public QWidget {
public:
    explicit Card(QLayout* contents);
    /// Hides the border and removes the margin, for presenting.
    void setBorderless(bool on);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    bool borderless = false;
};

/// Escapes plain text for use as a tooltip, which Qt might otherwise interpret as HTML.
QString plainToolTip(const std::string& text);

} // namespace rootlens
