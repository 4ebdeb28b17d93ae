#pragma once

#include "ui/kit/figure_view.h"
#include "ui/model/workspace.h"

class QPushButton;

namespace rootlens {

/// The box that says how the run ended and, after a failure, what to try next.
class VerdictBox : public QWidget {
    Q_OBJECT

public:
    VerdictBox(Workspace& shown, Appearance& shared);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    Workspace& workspace;
    Appearance& appearance;
    Caption* words;
    QPushButton* advice;
    QPushButton* cause;
    QPushButton* cancel;
    QPushButton* proof;
    int faultyStep = 0;
    Ink tone = Ink::Muted;

    [[nodiscard]] QString placeholderMessage() const;
    void updateFromModel();
    void showProof();
};

} // namespace rootlens
