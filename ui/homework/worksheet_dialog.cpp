#include "ui/homework/worksheet_dialog.h"

#include "core/analysis/hand_rounding.h"
#include "core/solving/problem/choices.h"
#include "core/text/translate.h"
#include "ui/homework/saving.h"
#include "ui/kit/controls.h"
#include "ui/model/failure.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QProgressDialog>
#include <QSlider>
#include <QSpinBox>

namespace rootlens {

WorksheetDialog::WorksheetDialog(Document& edited, Appearance& shared, QWidget* parent)
    : QDialog(parent), document(edited), appearance(shared),
      scope(withNames(new QComboBox, "scope", tr("Pages to include"))),
      title(withNames(new TextField, "sheetTitle", tr("Title of the worksheet"))),
      question(withNames(new TextField, "question", tr("Question text for the worksheet"))),
      steps(withNames(new QSpinBox, "sheetSteps", tr("Number of steps to ask for"))),
      digits(withNames(new QSpinBox, "sheetDigits", tr("Significant digits to ask for"))),
      vary(withNames(new TextField, "vary", tr("Values that differ between variants"))),
      count(withNames(new QSpinBox, "variants", tr("Number of variants"))),
      seed(withNames(new QSpinBox, "seed", tr("Random seed"))),
      paper(withNames(new QComboBox, "paperSize", tr("Paper size"))),
      firstRow(
          withNames(new QCheckBox(tr("Fill in the first row")), "firstRow", tr("Fill in the first row"))),
      key(withNames(new QCheckBox(tr("Answer key")), "key", tr("Answer key"))),
      variantSlider(withNames(new QSlider(Qt::Horizontal), "previewPlace", tr("Variant to preview"))),
      preview(withNames(
          new FigureView(
              shared, [this](Figure& canvas, const TextMetrics& metrics) { drawPreview(canvas, metrics); }),
          "preview", tr("Preview"))),
      status(withNames(new QLabel, "status", {})), save(makeButton("confirm", tr("Save…"))) {
    setWindowTitle(tr("Create worksheet"));
    layOut();
    connect(title, &QLineEdit::textEdited, this, [this](const QString& text) {
        Lesson lesson = document.lesson();
        lesson.title = text.toStdString();
        document.edit(std::move(lesson), document.pageIndex(), "worksheet");
    });
    connect(steps, &QSpinBox::valueChanged, this, [this](int value) {
        document.setField(Field::Iterations, value > 0 ? std::to_string(value) : "", "worksheet");
    });
    connect(digits, &QSpinBox::valueChanged, this, [this](int value) {
        document.editPage(
            [&](Page& page) {
                page.digits = value > digits->minimum() ? std::optional(value) : std::nullopt;
            },
            "worksheet");
    });
    connect(question, &QLineEdit::textEdited, this, [this](const QString& text) {
        document.editPage([&](Page& page) { page.question = text.toStdString(); }, "worksheet");
    });
    connect(vary, &QLineEdit::textEdited, this, [this](const QString& text) {
        if (const auto read = readVariation(text.toStdString()); std::holds_alternative<std::string>(read)) {
            planning.cancel();
            return setAssignment(nullptr, QString::fromStdString(std::get<std::string>(read)));
        }
        document.editPage([&](Page& page) { page.vary = text.trimmed().toStdString(); }, "worksheet");
        plan();
    });
    connect(seed, &QSpinBox::valueChanged, this,
            [this](int value) { document.editPage([&](Page& page) { page.seed = value; }, "worksheet"); });
    connect(&document, &Document::changed, this, &WorksheetDialog::plan);
    connect(scope, &QComboBox::currentIndexChanged, this, &WorksheetDialog::plan);
    connect(count, &QSpinBox::valueChanged, this, &WorksheetDialog::plan);
    connect(paper, &QComboBox::currentIndexChanged, preview, &FigureView::refresh);
    connect(variantSlider, &QSlider::valueChanged, preview, &FigureView::refresh);
    for (const QCheckBox* checkBox : {firstRow, key})
        connect(checkBox, &QCheckBox::toggled, preview, &FigureView::refresh);
    connect(save, &QPushButton::clicked, this, &WorksheetDialog::write);
    plan();
}

void WorksheetDialog::layOut() {
    const Page& page = document.page();
    scope->addItems({tr("This page"), tr("The whole lesson")});
    scope->setCurrentIndex(page.figure == PageFigure::Text ? 1 : 0);
    title->showText(document.lesson().title);
    title->setPlaceholderText(tr("Worksheet"));
    steps->setRange(0, maxRowsOnASheet);
    steps->setValue(QString::fromStdString(page.problem[Field::Iterations]).toInt());
    digits->setRange(fewestAnswerDigits - 1, 15);
    digits->setValue(page.digits.value_or(0));
    for (QSpinBox* box : {steps, digits}) {
        box->setSpecialValueText(tr("Automatic"));
        box->setEnabled(page.figure != PageFigure::Text);
    }
    question->showText(page.question);
    vary->showText(page.vary);
    const std::string name =
        page.problem.parameters.empty() ? "" : page.problem.parameters.begin()->first + "=3..60, ";
    vary->setPlaceholderText(tr("e.g. %1").arg(QString::fromStdString(name + "x0=1;1.5;2")));
    count->setRange(1, maxVariants);
    seed->setRange(0, largestSeed);
    seed->setValue(page.seed);
    paper->addItems({tr("A4"), tr("Letter")});
    paper->setCurrentIndex(static_cast<int>(defaultPaper()));
    status->setTextFormat(Qt::PlainText);
    status->setWordWrap(true);
    auto* rows = new QFormLayout;
    rows->addRow(tr("&Content"), scope);
    rows->addRow(tr("&Title"), title);
    rows->addRow(tr("&Question"), question);
    rows->addRow(tr("&Steps"), steps);
    rows->addRow(tr("Significant &digits"), digits);
    rows->addRow(tr("&Vary"), vary);
    rows->addRow(tr("Varia&nts"), count);
    rows->addRow(tr("Random s&eed"), seed);
    rows->addRow(tr("&Paper size"), paper);
    rows->addRow(QString(), firstRow);
    rows->addRow(QString(), key);
    rows->addRow(status);
    QPushButton* close = makeButton("cancel", tr("Close"));
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    save->setDefault(true);
    preview->setFixedSize(420, 594);
    preview->setZoom(0.48);
    QWidget* form =
        wrapLayout(columnOf({{wrapLayout(rows), 1}, {wrapLayout(rowOf({{nullptr, 1}, {close}, {save}}))}}));
    form->setMinimumWidth(400);
    setLayout(rowOf({{form, 1}, {wrapLayout(columnOf({{new Card(rowOf({{preview}}))}, {variantSlider}}))}}));
    layout()->setContentsMargins(QMargins() + 12);
}

WorksheetStyle WorksheetDialog::style() const {
    return {{key->isChecked(), firstRow->isChecked()},
            static_cast<Paper>(paper->currentIndex()),
            QLocale().decimalPoint() == ","};
}

void WorksheetDialog::plan() {
    save->setEnabled(false);
    const Lesson lesson =
        scope->currentIndex() == 0 ? Lesson::of(document.page(), document.lesson().title) : document.lesson();
    planning.start(
        [lesson, variants = static_cast<std::size_t>(count->value())](const std::stop_token& cancel) {
            return std::make_shared<const Assignment>(lesson, variants, cancel);
        },
        [this](std::shared_ptr<const Assignment> planned) { setAssignment(std::move(planned), {}); });
}

void WorksheetDialog::setAssignment(std::shared_ptr<const Assignment> planned, const QString& words) {
    assignment = std::move(planned);
    status->setText(words);
    save->setEnabled(assignment != nullptr);
    variantSlider->setRange(1, assignment ? static_cast<int>(assignment->variantCount) : 1);
    variantSlider->setEnabled(variantSlider->maximum() > 1);
    preview->refresh();
}

void WorksheetDialog::drawPreview(Figure& canvas, const TextMetrics& metrics) {
    if (assignment)
        canvas.panels = worksheetPages(*assignment,
                                       std::min(static_cast<std::size_t>(variantSlider->value()),
                                                assignment->variantCount),
                                       style(), metrics)
                            .front()
                            .panels;
}

void WorksheetDialog::write() {
    QStringList formats{tr("PDF (*.pdf)"), tr("LaTeX (*.tex)"), tr("Web page (*.html)"),
                        tr("Moodle quiz (*.xml)")};
    if (key->isChecked())
        formats << tr("CSV (*.csv)") << tr("JSON (*.json)");
    const QString path = askWhereToSave(this, key->isChecked() ? tr("key") : tr("worksheet"), formats);
    if (path.isEmpty())
        return;
    QProgressDialog progressDialog(tr("Saving worksheets…"), tr("Cancel"), 0, 101, this);
    progressDialog.setWindowModality(Qt::WindowModal);
    progressDialog.setMinimumDuration(400);
    Progress progress([&](double share) {
        progressDialog.setValue(qRound(100 * share));
        QCoreApplication::processEvents(progressDialog.isVisible() ? QEventLoop::AllEvents
                                                                   : QEventLoop::ExcludeUserInputEvents);
        return !progressDialog.wasCanceled();
    });
    try {
        const std::shared_ptr<const Assignment> held = assignment;
        writeWorksheets(*held, style(), path, appearance.renderer, progress);
        status->setText(tr("Saved %1. Save the lesson too, because marking needs the same problem, values "
                           "and random seed.")
                            .arg(QFileInfo(path).fileName()));
    } catch (const Cancelled&) {
        status->setText(tr("Cancelled. No file was changed."));
    } catch (...) {
        status->setText(currentFailure());
    }
}

} // namespace rootlens
