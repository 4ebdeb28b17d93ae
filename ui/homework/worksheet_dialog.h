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

/// Sets the page or the lesson as homework. The question, the values and the seed are kept in the page, so
/// that the same variants can be marked later.
class WorksheetDialog : public QDialog {
    Q_OBJECT

public:
    WorksheetDialog(Document& edited, Appearance& shared, QWidget* parent);

    [[nodiscard]] bool isUpToDate() const { return !planning.isPending(); }

private:
    Document& document;
    Appearance& appearance;
    QComboBox* scope;
    TextField* question;
    TextField* vary;
    QSpinBox* count;
    QSpinBox* seed;
    QComboBox* paper;
    QCheckBox* firstRow;
    QCheckBox* key;
    QSlider* place;
    FigureView* preview;
    QLabel* status;
    QPushButton* save;
    std::shared_ptr<const Assignment> assignment; ///< Null while there is none to write.
    LatestJob planning{[this](const QString& cause) { adopt(nullptr, cause); }};

    void layOut();
    void plan();
    void adopt(std::shared_ptr<const Assignment> planned, const QString& words);
    void drawPreview(Figure& empty, const TextMetrics& metrics);
    void write();
    [[nodiscard]] WorksheetStyle style() const;
};

} // namespace rootlens
