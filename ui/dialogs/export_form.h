#pragma once

#include "core/presentation/reports/reports.h"
#include "ui/export/request.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QSpinBox;

namespace rootlens {

/// What the window has to export.
struct ExportSource {
    Lesson lesson;
    Page page; ///< As it is on show.
    Problem paperSetting{};

    std::optional<SweepRange> starts{};
    Theme theme = Theme::Light;
    bool relativeError = false;
    bool fromPaper = false;
    QString lessonFile{}; ///< Empty until the lesson has been saved.
    FitTrial trial{};
    bool isRevealed = false;
};

/// The choices of the Export dialog.
class ExportForm : public QWidget {
    Q_OBJECT

public:
    explicit ExportForm(ExportSource given);

    [[nodiscard]] ExportRequest request() const;
    /// None if a figure is wanted.
    [[nodiscard]] std::optional<ReportStyle> tableStyle() const;
    [[nodiscard]] QString extension() const;
    /// Takes the format from the name's ending, and turns from a figure to its table, or back, if that needs
    /// it.
    void suitToFile(const QString& name);
    void remember() const;

signals:
    void changed();

private:
    ExportSource source;
    QFormLayout* rows;
    QComboBox* content;
    QComboBox* format;
    QComboBox* preset;
    QSpinBox* across;
    QSpinBox* down;
    QWidget* sizeRow;
    QDoubleSpinBox* typeScale;
    QComboBox* theme;
    QCheckBox* worked;
    QCheckBox* heading;
    QCheckBox* transparent;
    QSpinBox* digits;
    QDoubleSpinBox* paperWidth;
    QDoubleSpinBox* paperHeight;
    QWidget* paperRow;
    QDoubleSpinBox* textSize;
    QCheckBox* decimalComma;

    void layOut();
    void offerFormats();
    /// False if what is chosen cannot be written in that format.
    bool chooseExtension(const QString& wanted);
    void applyPreset();
    void showRelevantRows();
    [[nodiscard]] bool isOnPaper() const;
};

} // namespace rootlens
