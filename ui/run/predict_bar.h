#pragma once

#include "ui/kit/figure_view.h"
#include "ui/kit/text_field.h"
#include "ui/model/workspace.h"

class QPushButton;

namespace rootlens {

/// The bar that asks the student to predict the next estimate, and assesses the prediction.
class PredictBar : public QWidget {
    Q_OBJECT

public:
    PredictBar(Workspace& shown, Appearance& appearance);

private:
    Workspace& workspace;
    Caption* words;
    TextField* typed;
    QPushButton* nextButton;

    void updateFromModel();
    void submit();
};

} // namespace rootlens
