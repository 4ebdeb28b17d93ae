#pragma once

#include "core/documents/homework/class_marks.h"
#include "ui/model/latest_job.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QTableWidget;

namespace rootlens {

/// Marks a file of a class's answers to a page, shows the marks, and saves them.
class ClassDialog : public QDialog {
    Q_OBJECT

public:
    ClassDialog(const Page& page, const QString& path, QWidget* parent);

    [[nodiscard]] bool isUpToDate() const { return !marking.isPending(); }

private:
    QTableWidget* table;
    QLabel* status;
    QPushButton* save;
    ClassMarks marks;
    LatestJob marking;

    void showMarks();
    void write(const QString& answers);
};

} // namespace rootlens
