#include "ui/homework/check_dialog.h"

#include "core/documents/homework/assignment.h"
#include "core/presentation/drawing/paragraph.h"
#include "core/solving/problem/method.h"
#include "core/text/markup_output.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/text/translate.h"
#include "ui/kit/controls.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QScrollArea>
#include <QSpinBox>

namespace rootlens {
namespace {

Ink inkOfAnswer(const MarkedAnswer& row) {
    if (row.right)
        return Ink::Estimate;
    return row.follows || row.given.isBlank() ? Ink::Muted : Ink::Alert;
}

const char* signOfAnswer(const MarkedAnswer& row) {
    if (row.right)
        return "✓";
    return row.follows ? "→" : "✗";
}

/// A paragraph for each marked answer, with the correct calculations under the first mistake.
std::vector<Paragraph> marksInWords(const Marking& marking) {
    std::vector<Paragraph> paragraphs;
    for (const MarkedAnswer& row : marking.answers) {
        const Ink ink = inkOfAnswer(row);
        const std::string sign = signOfAnswer(row);
        paragraphs.push_back({filled("%1 $%2=$ %3\u2003%4", sign, estimateName(marking.run->task, row.k),
                                     literal(row.given.text), row.remark),
                              {15, row.isMistake()},
                              {ink}});
        if (&row == marking.firstMistake())
            for (const std::string& line : marking.rightArithmetic())
                paragraphs.push_back({line, {18}, {Ink::Text}});
    }
    for (const std::string& note : marking.notes)
        paragraphs.push_back({note, {14}, {Ink::Muted}});
    return paragraphs;
}

} // namespace

CheckDialog::CheckDialog(Page checked, Appearance& appearance, QWidget* parent)
    : QDialog(parent), page(std::move(checked)),
      typed(withNames(new QPlainTextEdit, "answers", tr("Your estimates, one per line"))),
      variant(withNames(new QSpinBox, "variant", tr("Your variant number"))),
      problem(withNames(new Caption(appearance), "checkedProblem", tr("The problem"))),
      marks(withNames(
          new FigureView(appearance, [this](Figure& canvas,
                                            const TextMetrics& metrics) { layOutMarks(canvas, metrics); }),
          "marks", tr("Marks"))) {
    setWindowTitle(tr("Check my work"));
    typed->setTabChangesFocus(true);
    typed->setFixedWidth(210);
    typed->setPlaceholderText(typed->accessibleName());
    variant->setRange(1, maxVariants);
    variant->setPrefix(tr("Variant "));
    problem->setUsualHeight(64);
    auto* scroller = withNames(new QScrollArea, "marksArea", tr("Marks"));
    scroller->setWidget(marks);
    scroller->setWidgetResizable(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    setLayout(
        columnOf({{problem},
                  {wrapLayout(rowOf({{wrapLayout(columnOf({{variant}, {typed, 1}}))}, {scroller, 1}})), 1},
                  {buttons}}));
    layout()->setContentsMargins(QMargins() + 12);
    variant->setVisible(!page.vary.empty());
    connect(typed, &QPlainTextEdit::textChanged, this, &CheckDialog::check);
    connect(variant, &QSpinBox::valueChanged, this, &CheckDialog::check);
    resize(900, 560);
    typed->setFocus();
    check();
}

void CheckDialog::check() {
    using Result = std::pair<TracePointer, std::variant<Marking, std::string>>;
    const auto work = [checked = page, number = static_cast<std::size_t>(variant->value()),
                       text = typed->toPlainText().toStdString()](const std::stop_token& cancel) {
        const TracePointer run = variantRun(checked, number, cancel);
        const auto answers = readAnswers(text);
        if (const auto* fault = std::get_if<std::string>(&answers))
            return Result{run,
                          trimmed(text).empty()
                              ? rootlens::tr("Type or paste the estimates that you calculated, one per line. "
                                             "Each is checked to the number of digits that you give.")
                              : literal(*fault)};
        return Result{run, mark(run, std::get<std::vector<Answer>>(answers), {digitsAsked(checked, *run)})};
    };
    marking.start(work, [this](Result result) {
        const Exercise exercise{std::make_shared<const Page>(page), 1, result.first};
        problem->setParagraphs({{problemInFull(result.first->task), {19}, {Ink::Text}},
                                {exercise.instructions().front(), {13.5}, {Ink::Muted}}});
        showResult(std::move(result.second));
    });
}

void CheckDialog::showResult(std::variant<Marking, std::string> result) {
    shown = std::move(result);
    marks->refresh();
    static_cast<void>(marks->figure());
}

void CheckDialog::layOutMarks(Figure& canvas, const TextMetrics& metrics) {
    const auto* marked = std::get_if<Marking>(&shown);
    TextColumn column({12, 2, canvas.width - 12, 1e9}, metrics);
    std::string spoken;
    std::vector<Paragraph> paragraphs;
    if (marked != nullptr)
        paragraphs = marksInWords(*marked);
    else
        paragraphs.push_back({std::get<std::string>(shown), {15}, {Ink::Muted}});
    for (const auto& [markup, font, paint] : paragraphs) {
        const bool isWorking = markup.starts_with('$');
        column.skip(isWorking ? 0 : 9);
        column.writeWhole(markup, font, paint, isWorking ? 26 : 0);
        spoken += plainText(markup) + '\n';
    }
    canvas.panels.push_back({.map = {{}, canvas.box()}, .labels = column.labels()});
    marks->setMinimumHeight(qCeil(column.bottom()) + 10);
    marks->setAccessibleDescription(QString::fromStdString(spoken));
}

} // namespace rootlens
