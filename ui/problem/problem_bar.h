#pragma once

#include "ui/kit/figure_view.h"
#include "ui/problem/formula_box.h"
#include "ui/problem/problem_fields.h"

#include <QBoxLayout>

class QComboBox;

namespace rootlens {

/// The formula, starting values and method. A line below shows how the formula was parsed, or the error.
class ProblemBar : public QWidget {
    Q_OBJECT

public:
    ProblemBar(Workspace& shown, Appearance& appearance, QList<QWidget*> trailing);
    void focusFormula();
    /// Changes the text of one of the trailing buttons.
    void setButtonText(const QString& objectName, const QString& text);

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Workspace& workspace;
    Caption* formulaLabel;
    TextField* formula;
    FormulaBox* longFormula;
    QWidget* gap = new QWidget; ///< Fills the formula's place while the formula has its own row.
    QBoxLayout* firstRow = nullptr;
    QBoxLayout* startsRow = nullptr;
    Caption* iterationLabel;
    QWidget* iterationRow = nullptr;
    std::array<Caption*, startFields.size()> startLabels{};
    std::array<TextField*, startFields.size()> starts{};
    QComboBox* methods;
    Caption* reading;
    QList<QWidget*> buttons;
    int roomOnOneLine = 0; ///< The width of the single-line formula field minus the width of the bar.

    void updateFromModel();
    void showReading();
    void showButtonsThatFit();
    void fitFormula();
    QWidget* makeIterationRow(Appearance& appearance);
};

} // namespace rootlens
