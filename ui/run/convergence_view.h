#pragma once

#include "core/presentation/figures/convergence_figure.h"
#include "ui/model/workspace.h"
#include "ui/plot/plotted_view.h"

class QComboBox;

namespace rootlens {

/// The convergence plot of the errors, with a choice of the quantity on the x-axis.
class ConvergenceView : public PlottedView {
    Q_OBJECT

public:
    ConvergenceView(Workspace& shown, Appearance& shared);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    Workspace& workspace;
    QComboBox* xAxisChoice;

    void layOut(Figure& canvas, const TextMetrics& metrics) const;
};

} // namespace rootlens
