#pragma once

#include "core/presentation/figures/convergence_figure.h"
#include "ui/model/workspace.h"
#include "ui/plot/plotted_view.h"

class QComboBox;

namespace rootlens {

/// How the errors fall, with a choice of what to plot them against.
class ConvergenceView : public PlottedView {
    Q_OBJECT

public:
    ConvergenceView(Workspace& shown, Appearance& shared);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    Workspace& workspace;
    QComboBox* choice;

    void layOut(Figure& empty, const TextMetrics& metrics) const;
};

} // namespace rootlens
