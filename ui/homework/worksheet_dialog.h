#pragma once

#include "ui/export/sheets/worksheet.h"
#include "ui/kit/figure_view.h"
#include "ui/kit/text_field.h"
#include "ui/model/document.h"
#include "ui/model/latest_job.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;
class QSlider;
class QSpinBox;

namespace rootlens {

/// A dialog that makes worksheets from the page or the lesson. The question, the varied values and the seed
/// are stored in the page, so that the same variants can be marked later.
class WorksheetDialog : public QDialog {
    Q_OBJECT

public:
    WorksheetDialog(Document& edited, Appearance& shared, QWidget* parent);

    [[nodiscard]] bool isUpToDate() const { return !planning.isPending(); }

private:
    Document& document;
    Appearance& appearance;
    QComboBox* scope;
    TextField* title;
    TextField* question;
    QSpinBox* steps;
    QSpinBox* digits;
    TextField* vary;
    QSpinBox* count;
    QSpinBox* seed;
    QComboBox* paper;
    QCheckBox* firstRow;
    QCheckBox* key;
    QSlider* variantSlider;
    FigureView* preview;
    QLabel* status;
    QPushButton* save;
    std::shared_ptr<const Assignment> assignment; ///< Null while there is no valid assignment to write.
    LatestJob planning{[this](const QString& cause) { setAssignment(nullptr, cause); }};

    void layOut();
    void plan();
    void setAssignment(std::shared_ptr<const Assignment> planned, const QString& words);
    void drawPreview(Figure& canvas, const TextMetrics& metrics);
    void write();
    [[nodiscard]] WorksheetStyle style() const;
};

} // namespace rootlens
