#pragma once

#include "core/documents/homework/marking.h"
#include "core/documents/lesson.h"
#include "core/text/markup.h"
#include "ui/kit/figure_view.h"
#include "ui/model/latest_job.h"

#include <QDialog>

class QPlainTextEdit;
class QSpinBox;

namespace rootlens {

/// A dialog that marks a student's estimates as they are typed.
class CheckDialog : public QDialog {
    Q_OBJECT

public:
    CheckDialog(Page checked, Appearance& appearance, QWidget* parent);

    [[nodiscard]] bool isUpToDate() const { return !marking.isPending(); }

private:
    Page page;
    QPlainTextEdit* typed;
    QSpinBox* variant;
    Caption* problem;
    FigureView* marks;
    std::variant<Marking, std::string> shown; ///< The marks, or a message to show instead.
    LatestJob marking{[this](const QString& cause) { showResult(literal(cause.toStdString())); }};

    void check();
    void showResult(std::variant<Marking, std::string> result);
    void layOutMarks(Figure& canvas, const TextMetrics& metrics);
};

} // namespace rootlens
