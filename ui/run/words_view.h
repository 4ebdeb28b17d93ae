#pragma once

#include "ui/kit/figure_view.h"
#include "ui/model/workspace.h"

class QComboBox;

namespace rootlens {

/// The step's worked lines, or the summary of a comparison.
class WordsView : public FigureView {
    Q_OBJECT

public:
    WordsView(Workspace& shown, Appearance& shared);

private:
    Workspace& workspace;

    void layOut(Figure& empty, const TextMetrics& metrics) const;
    void follow();
    [[nodiscard]] std::string inWords() const;
};

/// Chooses which of the compared methods is worked and tabled. It is hidden when there is only one.
QComboBox* makeMethodPicker(Playback& playback);

} // namespace rootlens
