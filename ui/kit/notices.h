#pragma once

#include <QWidget>

#include <functional>
#include <vector>

namespace rootlens {

/// Message bars across the top of the window, for messages that should not interrupt a class.
class Notices : public QWidget {
    Q_OBJECT

public:
    struct Choice {
        QString name; ///< The button's object name.
        QString text;
        std::function<bool()> act{}; ///< Called on a click. Returns whether to remove the notice.
    };

    Notices();

    /// Shows a notice, replacing any of the same name. With no choices, it gets a Dismiss button.
    void post(const QString& name, const QString& words, std::vector<Choice> choices = {});
    void withdraw(const QString& name);
};

} // namespace rootlens
