#pragma once

#include <QMenu>
#include <QMouseEvent>

namespace rootlens {

/// A menu that stays open when a checkable item is clicked, so that several can be chosen.
class TickingMenu : public QMenu {
public:
    using QMenu::QMenu;

protected:
    void mouseReleaseEvent(QMouseEvent* event) override {
        if (QAction* action = actionAt(event->pos()); action != nullptr && action->isCheckable())
            action->trigger();
        else
            QMenu::mouseReleaseEvent(event);
    }
};

} // namespace rootlens
