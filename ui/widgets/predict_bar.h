#pragma once

#include "ui/model/workspace.h"
#include "ui/widgets/figure_view.h"
#include "ui/widgets/text_field.h"

class QPushButton;

namespace rootlens {

/// Asks for a prediction, and says how good it was.
class PredictBar : public QWidget {
    Q_OBJECT

public:
    PredictBar(Workspace& shown, Appearance& appearance);

private:
    Workspace& workspace;
    Caption* words;
    TextField* typed;
    QPushButton* onward;

    void follow();
    void submit();
};

} // namespace rootlens
