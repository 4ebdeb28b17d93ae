#include "ui/dialogs/export_dialog.h"

#include "core/documents/files.h"
#include "core/text/translate.h"
#include "ui/export/clipboard.h"
#include "ui/export/exporter.h"
#include "ui/export/raster.h"
#include "ui/export/svg.h"
#include "ui/export/writers.h"
#include "ui/kit/controls.h"
#include "ui/kit/questions.h"
#include "ui/model/preferences.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QSlider>

namespace rootlens {

/// One figure of the export, laid out at its real size and then shrunk to fit.
class ExportDialog::Preview : public QWidget {
public:
    explicit Preview(const ExportDialog& owner) : dialog(owner) { setMinimumSize(400, 260); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const std::shared_ptr<const Storyboard> shown = dialog.board;
        if (!shown)
            return;
        Renderer& renderer = dialog.appearance.renderer;
        const Figure figure = shown->figure(dialog.shot, renderer.metrics());
        QRect area({},
                   shown->request.size.scaled(size() - QSize(2, 2), Qt::KeepAspectRatio).expandedTo({1, 1}));
        area.moveCenter(rect().center());
        QPixmap page(area.size() * devicePixelRatioF());
        page.setDevicePixelRatio(devicePixelRatioF());
        page.fill(Qt::transparent);
        renderer.draw(page, {shown->request.theme, area.width() / figure.width, shown->request.transparent},
                      figure);
        QPainter painter(this);
        painter.fillRect(area, QBrush(palette().color(QPalette::Mid), Qt::Dense6Pattern));
        painter.drawPixmap(area.topLeft(), page);
        painter.setPen(palette().color(QPalette::Mid));
        painter.drawRect(area.adjusted(-1, -1, 0, 0));
    }

private:
    const ExportDialog& dialog;
};

namespace {

/// The suggested path: the saved lesson's name, in the last export folder or else in the lesson's folder.
QString offeredPath(const QString& lessonFile) {
    const QFileInfo lesson(lessonFile.isEmpty() ? "rootlens" : lessonFile);
    const QDir folder(Preferences().exportFolder.getOr(lesson.absolutePath()));
    return QDir::toNativeSeparators(folder.filePath(lesson.completeBaseName() + ".png"));
}

} // namespace

ExportDialog::ExportDialog(const ExportSource& source, Appearance& shared, QWidget* parent)
    : QDialog(parent), appearance(shared), form(new ExportForm(source)),
      picture(withNames(new Preview(*this), "preview", tr("Preview"))),
      text(withNames(new QPlainTextEdit, "tablePreview", tr("Preview of the table"))),
      frameSlider(withNames(new QSlider(Qt::Horizontal), "previewPlace", tr("Figure to preview"))),
      path(withNames(new QLineEdit, "path", tr("Output file"))), status(withNames(new QLabel, "status", {})),
      progressBar(withNames(new QProgressBar, "progress", tr("Progress"))),
      copy(makeButton("copy", tr("Copy"))), confirm(makeButton("confirm", tr("Export"))) {
    setWindowTitle(tr("Export"));
    layOut();
    path->setText(offeredPath(source.lessonFile));
    connect(form, &ExportForm::changed, this, &ExportDialog::plan);
    connect(frameSlider, &QSlider::valueChanged, this, &ExportDialog::preview);
    connect(path, &QLineEdit::textEdited, form, &ExportForm::adaptToFileName);
    connect(copy, &QPushButton::clicked, this, &ExportDialog::copyToClipboard);
    connect(confirm, &QPushButton::clicked, this, &ExportDialog::write);
    plan();
    path->setFocus();
    path->selectAll();
}

void ExportDialog::layOut() {
    QPushButton* choose = makeButton("browse", tr("Browse…"));
    QPushButton* cancel = makeButton("cancel", tr("Cancel"));
    connect(choose, &QPushButton::clicked, this, &ExportDialog::browse);
    connect(cancel, &QPushButton::clicked, this, &ExportDialog::reject);
    text->setReadOnly(true);
    text->setLineWrapMode(QPlainTextEdit::NoWrap);
    text->setFont(QFont("DejaVu Sans Mono", 9));
    status->setTextFormat(Qt::PlainText);
    status->setWordWrap(true);
    confirm->setDefault(true);
    QBoxLayout* top = rowOf({{form}, {wrapLayout(columnOf({{picture, 1}, {text, 1}, {frameSlider}})), 1}});
    top->setSpacing(16);
    inputs = wrapLayout(columnOf(
        {{wrapLayout(top), 1}, {wrapLayout(rowOf({{new QLabel(tr("File"))}, {path, 1}, {choose}}))}}));
    setLayout(columnOf(
        {{inputs, 1}, {wrapLayout(rowOf({{status, 1}, {progressBar, 1}, {copy}, {cancel}, {confirm}}))}}));
    layout()->setContentsMargins(QMargins() + 12);
    progressBar->hide();
    resize(1040, 560);
}

void ExportDialog::showStatus(const QString& words, Ink ink) {
    QPalette colours = status->palette();
    colours.setColor(QPalette::WindowText, colourOf({ink}, appearance.theme()));
    status->setPalette(colours);
    status->setText(words);
}

void ExportDialog::plan() {
    const QString suffix = QFileInfo(path->text()).suffix();
    if (suffix.compare(form->extension(), Qt::CaseInsensitive) != 0)
        path->setText(path->text().chopped(suffix.isEmpty() ? 0 : suffix.size() + 1) + '.' +
                      form->extension());
    copy->setEnabled(false);
    frameSlider->setEnabled(false);
    showStatus(tr("Calculating…"), Ink::Muted);
    constexpr int previewMapSide = 160;
    ExportRequest coarse = form->request();
    coarse.mapSide = form->isText() ? coarse.mapSide : previewMapSide;
    const auto work = [request = std::move(coarse), wanted = static_cast<std::size_t>(frameSlider->value())](
                          const std::stop_token& cancel) {
        const auto planned = std::make_shared<const Storyboard>(request, cancel);
        return std::pair{planned, planned->frame(std::min(wanted, planned->figureCount() - 1), {}, cancel)};
    };
    planning.start(work, [this](auto planned) {
        std::tie(board, shot) = std::move(planned);
        showPlan();
    });
}

void ExportDialog::preview(int index) {
    planning.start(
        [planned = board, index, earlier = shot](const std::stop_token& cancel) {
            return planned->frame(static_cast<std::size_t>(index), earlier, cancel);
        },
        [this](StoryboardFrame found) {
            shot = std::move(found);
            picture->update();
        });
}

void ExportDialog::showFailure(const QString& cause) {
    board.reset();
    copy->setEnabled(false);
    frameSlider->setEnabled(false);
    showStatus(cause, Ink::Alert);
    picture->update();
}

void ExportDialog::showPlan() {
    const bool isText = form->isText();
    const auto count = static_cast<int>(board->figureCount());
    const QSignalBlocker blocker(frameSlider);
    picture->update();
    frameSlider->setEnabled(true);
    picture->setVisible(!isText);
    text->setVisible(isText);
    frameSlider->setMaximum(count - 1);
    frameSlider->setVisible(count > 1);
    text->clear();
    try {
        if (isText)
            text->setPlainText(QString::fromStdString(form->textOf(*board)).left(50'000));
        else
            checkFeasible(*board, figureFormatOf('.' + form->extension()));
    } catch (const std::runtime_error&) {
        return showFailure(currentFailure());
    }
    copy->setEnabled(true);
    showStatus(count > 1 ? QString::fromStdString(board->request.isPresentation && form->extension() != "mp4"
                                                      ? trCount("One slide.|%n slides.", count)
                                                      : trCount("One figure.|%n figures.", count))
                         : QString(),
               Ink::Muted);
}

void ExportDialog::browse() {
    const QString chosen =
        QFileDialog::getSaveFileName(this, tr("Export to"), path->text(), "*." + form->extension(), nullptr,
                                     QFileDialog::DontConfirmOverwrite);
    if (!chosen.isEmpty()) {
        path->setText(QDir::toNativeSeparators(chosen));
        form->adaptToFileName(chosen);
    }
}

void ExportDialog::copyToClipboard() {
    if (form->isText()) {
        QApplication::clipboard()->setText(QString::fromStdString(form->textOf(*board)));
        return showStatus(tr("The text is on the clipboard."), Ink::Estimate);
    }
    // The preview's maps are coarse, so the figure is planned again.
    showStatus(tr("Calculating…"), Ink::Muted);
    planning.start(
        [request = form->request(), index = shot.index](const std::stop_token& cancel) {
            const auto planned = std::make_shared<const Storyboard>(request, cancel);
            return std::pair{planned, planned->frame(index, {}, cancel)};
        },
        [this](const auto& planned) { copyFigure(*planned.first, planned.second); });
}

void ExportDialog::copyFigure(const Storyboard& planned, const StoryboardFrame& frame) {
    if (form->extension() == "tex") {
        QApplication::clipboard()->setText(
            QString::fromUtf8(texPictureOf(planned, frame, appearance.renderer.typesetter)));
        return showStatus(tr("The figure's TikZ code is on the clipboard."), Ink::Estimate);
    }
    const Figure figure = planned.figure(frame, appearance.renderer.metrics());
    planning.start(
        [image = recordImage(figure, planned, appearance.renderer, planned.request.transparent)](
            const std::stop_token&) {
            const QImage drawn = image();
            return std::pair{drawn, encodePng(drawn)};
        },
        [this, svg = svgOf(planned, frame, appearance.renderer.typesetter)](
            const std::pair<QImage, QByteArray>& made) {
            copyPicture(made.first, made.second, svg);
            showStatus(tr("The figure is on the clipboard."), Ink::Estimate);
        });
}

bool ExportDialog::mayOverwrite(const QStringList& files) {
    QStringList existing;
    for (const QString& file : files)
        if (QFileInfo(file).isFile())
            existing.push_back(QFileInfo(file).fileName());
    const QString question = existing.size() == 1
                                 ? tr("%1 already exists. Replace it?").arg(existing.value(0))
                                 : tr("%1 of the files already exist, including %2. Replace them?")
                                       .arg(existing.size())
                                       .arg(existing.value(0));
    return existing.isEmpty() ||
           ask(this, QMessageBox::Question, question, QMessageBox::Yes | QMessageBox::No) == QMessageBox::Yes;
}

bool ExportDialog::writeTo(const QString& file) {
    Progress progress([this](double share) {
        progressBar->setMaximum(
            share > 0 ? 100 : 0); // Until the first figure is ready, the bar only shows that work goes on.
        progressBar->setValue(qRound(100 * share));
        QApplication::processEvents();
        return !cancelled;
    });
    const Storyboard planned = planExport(form->request(), progress);
    const bool isText = form->isText();
    if (!isText)
        checkFeasible(planned, figureFormatOf(file));
    if (!mayOverwrite(isText ? QStringList{file} : exportPaths(planned, file)))
        return false;
    if (isText) {
        writeWhole(file, QByteArray::fromStdString(form->textOf(planned)));
    } else {
        exportFigures(planned, file, appearance.renderer, progress);
        offerToRemove(leftoverPaths(planned, file));
    }
    return true;
}

void ExportDialog::offerToRemove(const QStringList& leftovers) {
    constexpr qsizetype maxNamed = 24;
    QStringList names;
    for (const QString& file : leftovers)
        names.push_back(QFileInfo(file).fileName());
    if (names.size() > maxNamed)
        names = names.first(maxNamed - 2) << "…" << names.back();
    if (leftovers.isEmpty() || ask(this, QMessageBox::Question,
                                   tr("The export is complete. These files are left over from an earlier "
                                      "export and are not part of this one: %1\n\nDelete them?")
                                       .arg(names.join(", ")),
                                   QMessageBox::Yes | QMessageBox::No, QMessageBox::No) != QMessageBox::Yes)
        return;
    for (const QString& name : leftovers)
        if (QFile file(name); !file.remove())
            throw FileError(
                name, rootlens::tr("The file could not be deleted: %1.", file.errorString().toStdString()));
}

void ExportDialog::write() {
    if (path->text().trimmed().isEmpty())
        return showStatus(tr("Enter a name for the output file."), Ink::Alert);
    QString file = QDir::fromNativeSeparators(path->text());
    if (file.startsWith("~/"))
        file.replace(0, 1, QDir::homePath());
    if (QFileInfo(file).suffix().compare(form->extension(), Qt::CaseInsensitive) != 0)
        file += '.' + form->extension();
    bool written = false;
    setWriting(true);
    try {
        written = writeTo(file);
    } catch (const Cancelled&) {
        showStatus(tr("Cancelled. No file was changed."), Ink::Muted);
    } catch (...) {
        showStatus(currentFailure(), Ink::Alert);
    }
    setWriting(false);
    if (written) {
        form->remember();
        emit exported(QDir::toNativeSeparators(QFileInfo(file).absoluteFilePath()));
        Preferences().exportFolder.set(QFileInfo(file).absolutePath());
        accept();
    }
}

void ExportDialog::setWriting(bool on) {
    if (on && planning.isPending()) { // A late preview must not overwrite the export's status.
        planning.cancel();
        board.reset();
    }
    writing = on;
    cancelled = false;
    progressBar->setValue(0);
    progressBar->setVisible(on);
    inputs->setEnabled(!on);
    confirm->setEnabled(!on);
    copy->setEnabled(!on && board);
    frameSlider->setEnabled(board != nullptr);
}

void ExportDialog::reject() {
    cancelled = true;
    if (!writing)
        QDialog::reject();
}

} // namespace rootlens
