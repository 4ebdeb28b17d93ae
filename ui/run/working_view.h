#pragma once

#include "ui/kit/figure_view.h"
#include "ui/model/workspace.h"

class QComboBox;

namespace rootlens {

/// The view that shows the working of the current step, or the summary of a comparison.
class WorkingView : public FigureView {
    Q_OBJECT

public:
    WorkingView(Workspace& shown, Appearance& shared);

private:
    Workspace& workspace;

    void layOut(Figure& canvas, const TextMetrics& metrics) const;
    void updateFromModel();
    [[nodiscard]] std::string spokenText() const;
};

/// Creates the combo box that picks the method for the working and the table. It is hidden for one method.
QComboBox* makeMethodPicker(Playback& playback);

} // namespace rootlens
