#include "ui/dialogs/export_form.h"

#include "core/presentation/tables/run_columns.h"
#include "core/text/translate.h"
#include "ui/kit/controls.h"
#include "ui/model/preferences.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QSpinBox>

namespace rootlens {
namespace {

struct Content {
    const char* name;
    Subject subject;
    Coverage coverage = Coverage::OneStep;
    bool wholeLesson = false;
    bool isTable = false;
    int paperFigure = 0;
};

constexpr auto contentTable = std::to_array<Content>({
    {trLater("This step"), Subject::Steps},
    {trLater("Every step"), Subject::Steps, Coverage::EveryStep},
    {trLater("Every beat"), Subject::Steps, Coverage::EveryStage},
    {trLater("The whole lesson"), Subject::Steps, Coverage::EveryStep, true},
    {trLater("The run in one picture"), Subject::WholeRun},
    {trLater("Convergence plot"), Subject::Convergence},
    {trLater("Strips of starts"), Subject::Starts},
    {trLater("Table of steps"), Subject::Steps, Coverage::OneStep, false, true},
    {trLater("Table of starts"), Subject::Starts, Coverage::OneStep, false, true},
    {trLater("Root against a parameter"), Subject::Follow},
    {trLater("Table of root against parameter"), Subject::Follow, Coverage::OneStep, false, true},
    {trLater("The paper: tables"), Subject::Paper, Coverage::OneStep, false, true},
    {trLater("The paper: fits"), Subject::Paper, Coverage::OneStep, false, false, 1},
    {trLater("The paper: Eq. 42"), Subject::Paper, Coverage::OneStep, false, false, 2},
    {trLater("The paper: step counts"), Subject::Paper, Coverage::OneStep, false, false, 3},
    {trLater("The paper: order of convergence"), Subject::Paper, Coverage::OneStep, false, false,
     orderFigure},
});

struct Preset {
    const char* name;
    QSize size;
    double typeScale = 1;
};

constexpr auto presetTable = std::to_array<Preset>({
    {trLater("Slide, 16:9"), {1600, 900}},
    {trLater("Slide, 4:3"), {1440, 1080}},
    {trLater("Text column"), {1400, 1000}, 1.5},
});

bool usesInches() {
    return QLocale().measurementSystem() == QLocale::ImperialUSSystem;
}

double pointsPerUnit() {
    return usesInches() ? 72 : pointsPerCm;
}

/// The name and the ending of each.
QList<std::pair<QString, QString>> formatsOf(const Content& content) {
    if (content.isTable)
        return {{ExportForm::tr("CSV"), "csv"},
                {ExportForm::tr("JSON"), "json"},
                {ExportForm::tr("Markdown"), "md"},
                {ExportForm::tr("LaTeX"), "tex"}};
    return {{ExportForm::tr("PNG image"), "png"},       {ExportForm::tr("PDF"), "pdf"},
            {ExportForm::tr("SVG drawing"), "svg"},     {ExportForm::tr("Animated GIF"), "gif"},
            {ExportForm::tr("TikZ, for LaTeX"), "tex"}, {ExportForm::tr("Web page"), "html"}};
}

const Content& chosenIn(const QComboBox* content) {
    return contentTable.at(static_cast<std::size_t>(content->currentIndex()));
}

} // namespace

ExportForm::ExportForm(ExportSource given)
    : source(std::move(given)), rows(new QFormLayout(this)),
      content(named(new QComboBox, "content", tr("What to export"))),
      format(named(new QComboBox, "format", tr("Format"))),
      preset(named(new QComboBox, "preset", tr("Size"))), across(named(new QSpinBox, "width", tr("Width"))),
      down(named(new QSpinBox, "height", tr("Height"))),
      sizeRow(holding(rowOf({{across, 1}, {new QLabel("×")}, {down, 1}}))),
      typeScale(named(new QDoubleSpinBox, "typeScale", tr("Size of type and lines"))),
      theme(named(new QComboBox, "theme", tr("Theme"))),
      worked(named(new QCheckBox(tr("Worked lines")), "worked", tr("Include the worked lines"))),
      heading(named(new QCheckBox(tr("Heading")), "heading", tr("Include the heading"))),
      transparent(named(new QCheckBox(tr("Transparent")), "transparent", tr("Transparent background"))),
      digits(named(new QSpinBox, "digits", tr("Digits"))),
      paperWidth(named(new QDoubleSpinBox, "paperWidth", tr("Width on paper"))),
      paperHeight(named(new QDoubleSpinBox, "paperHeight", tr("Height on paper"))),
      paperRow(holding(rowOf({{paperWidth, 1}, {new QLabel("×")}, {paperHeight, 1}}))),
      textSize(named(new QDoubleSpinBox, "textSize", tr("Size of the text in points"))),
      decimalComma(named(new QCheckBox(tr("Decimal commas")), "decimalComma",
                         tr("Decimal commas, and semicolons between cells"))) {
    layOut();
    const Preferences preferences;
    worked->setChecked(preferences.exportWorked.get() || source.page.inFull);
    heading->setChecked(true);
    theme->setCurrentIndex(static_cast<int>(source.theme));
    preset->setCurrentIndex(std::clamp(preferences.exportPreset.get(), 0, preset->count() - 1));
    if (source.fromPaper)
        content->setCurrentIndex(static_cast<int>(
            std::ranges::find(contentTable, Subject::Paper, &Content::subject) - contentTable.begin()));
    applyPreset();
    offerFormats();
    chooseExtension(preferences.exportExtension.get());

    connect(content, &QComboBox::currentIndexChanged, this, &ExportForm::offerFormats);
    connect(format, &QComboBox::currentIndexChanged, this, &ExportForm::showRelevantRows);
    connect(preset, &QComboBox::activated, this, &ExportForm::applyPreset);
    for (const QComboBox* choice : {content, format, theme})
        connect(choice, &QComboBox::currentIndexChanged, this, &ExportForm::changed);
    for (const QSpinBox* number : {across, down, digits})
        connect(number, &QSpinBox::valueChanged, this, &ExportForm::changed);
    for (const QCheckBox* tick : {worked, heading, transparent, decimalComma})
        connect(tick, &QCheckBox::toggled, this, &ExportForm::changed);
    for (const QDoubleSpinBox* number : {typeScale, paperWidth, paperHeight, textSize})
        connect(number, &QDoubleSpinBox::valueChanged, this, &ExportForm::changed);
    showRelevantRows();
}

void ExportForm::layOut() {
    for (const Content& each : contentTable)
        content->addItem(tr(each.name));
    content->setMaxVisibleItems(content->count());
    for (const Preset& each : presetTable)
        preset->addItem(tr(each.name));
    for (const PrintPreset& each : printPresets())
        preset->addItem(QString::fromStdString(rootlens::tr(each.name)));

    for (QDoubleSpinBox* side : {paperWidth, paperHeight}) {
        side->setSuffix(usesInches() ? tr(" in") : tr(" cm"));
        side->setRange(3 * pointsPerCm / pointsPerUnit(), 84 * pointsPerCm / pointsPerUnit());
    }
    textSize->setRange(5, 40);
    textSize->setDecimals(1);
    textSize->setSuffix(tr(" pt"));
    theme->addItems({tr("Light"), tr("Dark"), tr("Print")});
    for (QSpinBox* side : {across, down})
        side->setRange(smallestImage, largestImage);
    typeScale->setRange(0.5, 3);
    typeScale->setDecimals(1);
    typeScale->setSingleStep(0.1);
    digits->setRange(1, allDigits);
    digits->setValue(source.page.digits || !source.page.columns.empty()
                         ? digitsOfTable(source.page.columns, source.page.digits)
                         : 10);
    rows->setContentsMargins({});
    rows->addRow(tr("&What"), content);
    rows->addRow(tr("&Format"), format);
    rows->addRow(tr("&Size"), preset);
    rows->addRow(tr("Pixels"), sizeRow);
    rows->addRow(tr("Te&xt size"), typeScale);
    rows->addRow(tr("On paper"), paperRow);
    rows->addRow(tr("Text si&ze"), textSize);
    rows->addRow(tr("&Theme"), theme);
    for (QCheckBox* tick : {worked, heading, transparent})
        rows->addRow(QString(), tick);
    rows->addRow(tr("&Digits"), digits);
    rows->addRow(QString(), decimalComma);
    setFixedWidth(300);
}

bool ExportForm::isOnPaper() const {
    return preset->currentIndex() >= std::ssize(presetTable);
}

void ExportForm::applyPreset() {
    const auto index = static_cast<std::size_t>(preset->currentIndex());
    if (isOnPaper()) {
        const PrintSize& chosen = printPresets()[index - presetTable.size()].size;
        paperWidth->setValue(chosen.points.width() / pointsPerUnit());
        paperHeight->setValue(chosen.points.height() / pointsPerUnit());
        textSize->setValue(chosen.text);
        for (QCheckBox* tick : {worked, heading}) // A printed figure has a caption instead.
            tick->setChecked(false);
    } else {
        across->setValue(presetTable.at(index).size.width());
        down->setValue(presetTable.at(index).size.height());
        typeScale->setValue(presetTable.at(index).typeScale);
    }
    showRelevantRows();
    emit changed();
}

void ExportForm::offerFormats() {

    const QString before = extension();
    const QSignalBlocker quiet(format);
    format->clear();
    for (const auto& [name, ending] : formatsOf(chosenIn(content)))
        format->addItem(name, ending);
    chooseExtension(chosenIn(content).wholeLesson && before == "png" ? "pdf" : before);
    showRelevantRows();
}

void ExportForm::showRelevantRows() {
    const Content& chosen = chosenIn(content);
    const bool page = extension() == "html";
    const bool hasSize = !chosen.isTable && !page;
    rows->setRowVisible(preset, hasSize);
    for (QWidget* row : std::initializer_list<QWidget*>{sizeRow, typeScale, paperRow, textSize})
        rows->setRowVisible(row, hasSize && isOnPaper() == (row == paperRow || row == textSize));
    rows->setRowVisible(decimalComma, extension() == "csv");
    rows->setRowVisible(theme, !chosen.isTable);
    rows->setRowVisible(worked,
                        !chosen.isTable && !page &&
                            (chosen.subject == Subject::Steps || chosen.subject == Subject::WholeRun));
    rows->setRowVisible(heading, !chosen.isTable && !page && chosen.subject != Subject::Paper);
    rows->setRowVisible(transparent, !chosen.isTable && !page);
    rows->setRowVisible(digits, chosen.isTable && extension() != "csv" && extension() != "json");
}

QString ExportForm::extension() const {
    return format->currentData().toString();
}

bool ExportForm::chooseExtension(const QString& wanted) {
    const int index = format->findData(wanted.toLower());
    if (index >= 0)
        format->setCurrentIndex(index);
    return index >= 0;
}

void ExportForm::suitToFile(const QString& name) {
    const QString ending = QFileInfo(name).suffix().toLower();
    const auto suits = [&](const Content& each) {
        return each.subject == chosenIn(content).subject &&
               std::ranges::count(formatsOf(each), ending, &std::pair<QString, QString>::second) > 0;
    };
    const std::ptrdiff_t other = std::ranges::find_if(contentTable, suits) - contentTable.begin();
    if (chooseExtension(ending) || other == std::ssize(contentTable))
        return;
    {
        const QSignalBlocker quiet(this); // Halfway there, the dialog would put another ending on the name.
        content->setCurrentIndex(static_cast<int>(other));
        chooseExtension(ending);
    }
    emit changed();
}

ExportRequest ExportForm::request() const {
    const Content& chosen = chosenIn(content);
    const Page page = chosen.subject == Subject::Paper ? Page{"", "", source.paperSetting} : source.page;
    ExportRequest asked{.lesson = chosen.wholeLesson ? source.lesson : Lesson::of(page),
                        .subject = chosen.subject,
                        .coverage = chosen.coverage,

                        .starts = source.starts,
                        .paperFigures = {std::max(chosen.paperFigure, 1)},
                        .size = {across->value(), down->value()},
                        .typeScale = typeScale->value(),
                        .theme = static_cast<Theme>(theme->currentIndex()),
                        .worked = worked->isChecked(),
                        .heading = heading->isChecked(),
                        .transparent = transparent->isChecked() && !transparent->isHidden(),
                        .trial = chosen.coverage == Coverage::OneStep ? source.trial : FitTrial{},
                        .isRevealed = source.isRevealed};
    if (isOnPaper())
        asked.setPrintSize(
            {QSizeF(paperWidth->value(), paperHeight->value()) * pointsPerUnit(), textSize->value()});
    asked.suitTo(chosen.isTable ? "" : extension());
    return asked;
}

std::optional<ReportStyle> ExportForm::tableStyle() const {
    constexpr std::array formats{TableFormat::Csv, TableFormat::Json, TableFormat::Markdown,
                                 TableFormat::Latex};
    if (!chosenIn(content).isTable)
        return std::nullopt;
    return ReportStyle{formats.at(static_cast<std::size_t>(format->currentIndex())), digits->value(),
                       source.relativeError, source.page.columns, decimalComma->isChecked()};
}

void ExportForm::remember() const {
    const Preferences preferences;
    preferences.exportWorked.set(worked->isChecked());
    preferences.exportPreset.set(preset->currentIndex());
    preferences.exportExtension.set(extension());
}

} // namespace rootlens
