#pragma once

#include "ui/kit/appearance.h"
#include "ui/model/run_table_model.h"
#include "ui/model/workspace.h"

#include <QTableView>

namespace rootlens {

/// The table of steps. It highlights the current step, and a click on a row goes to that step.
class RunTable : public QTableView {
    Q_OBJECT

public:
    RunTable(Workspace& shown, Appearance& appearance);
    void copyAll() const;

    RunTableModel steps;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override { mousePressEvent(event); }

private:
    Workspace& workspace;
    std::vector<int> widths;

    void updateFromModel();
    void sizeColumns();
};

} // namespace rootlens
