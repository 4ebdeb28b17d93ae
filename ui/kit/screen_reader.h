#pragma once

#include <QWidget>

namespace rootlens {

/// An invisible widget that makes a screen reader speak a message, wherever the focus is.
class Announcer : public QWidget {
    Q_OBJECT

public:
    explicit Announcer(QWidget* parent);
    void say(const QString& words);
};

/// Registers the accessible interfaces of the program's custom widgets. It needs to be called only once.
void installAccessibilityFactory();

} // namespace rootlens
