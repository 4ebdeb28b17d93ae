#pragma once

#include "ui/dialogs/export_form.h"
#include "ui/export/storyboard.h"
#include "ui/kit/appearance.h"
#include "ui/model/latest_job.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QProgressBar;
class QSlider;

namespace rootlens {

/// Previews an export and writes it.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(const ExportSource& source, Appearance& shared, QWidget* parent);

    /// While files are being written, this cancels that and leaves the dialog open.
    void reject() override;

private:
    class Preview;

    Appearance& appearance;
    ExportForm* form;
    Preview* picture;
    QPlainTextEdit* text;
    QSlider* place;
    QLineEdit* path;
    QLabel* status;
    QProgressBar* bar;
    QWidget* inputs = nullptr;
    QPushButton* copy;
    QPushButton* confirm;
    std::shared_ptr<const Storyboard> board; ///< Null until the form's choices have been solved.
    StoryboardFrame shot;                    ///< The board's figure that is on show.
    LatestJob planning{[this](const QString& cause) { showFailure(cause); }};
    bool writing = false;
    bool cancelled = false;

    void layOut();
    void plan();
    void showPlan();
    void preview(int index);
    void showFailure(const QString& cause);
    void browse();
    void copyToClipboard();
    void write();
    bool writeTo(const QString& file);
    bool mayOverwrite(const QStringList& files);
    void offerToRemove(const QStringList& leftovers);
    void setWriting(bool on);
    void say(const QString& words, Ink ink);
};

} // namespace rootlens
