#pragma once

#include "core/documents/homework/class_marks.h"
#include "ui/model/latest_job.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QListWidget;
class QPushButton;
class QTableWidget;

namespace rootlens {

/// Marks a file of a class's answers to a page. It previews the marks, lets the lecturer choose the columns,
/// and saves the marks.
class ClassDialog : public QDialog {
    Q_OBJECT

public:
    /// If `answersPath` is empty, the dialog opens without a file.
    ClassDialog(Page marked, const QString& answersPath, QWidget* parent);

    [[nodiscard]] bool isUpToDate() const { return !marking.isPending() && !saving.isPending(); }

private:
    Page page;
    QString path;
    ClassOptions options;
    ClassMarks marks;
    QLabel* fileName;
    QComboBox* variantColumn;
    QListWidget* answerColumns;
    QPushButton* useColumns;
    QComboBox* encoding;
    QCheckBox* requireDigits;
    QWidget* choices = nullptr;
    QTableWidget* table;
    QLabel* summary;
    QLabel* warning;
    QLabel* status;
    QPushButton* save;
    LatestJob marking;
    LatestJob saving{[this](const QString& cause) { showMessages({}, cause, {}); }};

    void layOut();
    void openFile(const QString& file);
    void markAgain();
    void useChosenColumns();
    void showMessages(const QString& headline, const QString& alert, const QString& details);
    void showChoices();
    void showMarks();
    void saveMarks();
    void saveBlankSheet();
};

} // namespace rootlens
