#pragma once

#include "ui/model/workspace.h"

#include <QMenu>

namespace rootlens {

/// The menu that chooses the columns and the number of digits of the page's table.
class TableMenu : public QMenu {
    Q_OBJECT

public:
    TableMenu(Workspace& shown, QWidget* parent);

private:
    Workspace& workspace;

    void refill();
    void addColumnsMenu(const Trace& trace);
    void addDigitsMenu();
    void setShown(const std::string& key, bool on);
};

} // namespace rootlens
