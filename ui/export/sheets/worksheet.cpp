#include "ui/export/sheets/worksheet.h"

#include "core/documents/files.h"
#include "core/documents/homework/homework_reports.h"
#include "core/text/markup_output.h"
#include "core/text/strings.h"
#include "core/text/translate.h"
#include "ui/export/pdf_identity.h"
#include "ui/export/sheets/sheet_sources.h"
#include "ui/model/language.h"

#include <QFileInfo>
#include <QLocale>
#include <QPdfWriter>

#include <sstream>

namespace rootlens {
namespace {

/// Points per figure unit, chosen so that body text is printed at 11 points.
constexpr double sheetZoom = 0.68;

QPageSize pageSizeOf(Paper paper) {
    return {paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter};
}

struct SheetWriter {
    const Assignment& assignment;
    const WorksheetStyle& style;
    Renderer& renderer;
    Progress& progress;
    QIODevice& file;

    void write(const std::string& text) const { file.write(QByteArray::fromStdString(text)); }
    [[nodiscard]] std::string title() const {
        return assignment.title.empty() ? tr("Worksheet") : plainText(assignment.title);
    }

    void forEachSheet(const std::function<void(const std::vector<SheetBlock>&)>& use) const {
        for (std::size_t number = 1; number <= assignment.variantCount; ++number) {
            progress.report(number - 1, assignment.variantCount);
            use(progress.offload(
                [&](const std::stop_token&) { return sheetOf(assignment, number, style.sheet); }));
        }
    }

    void pdf() const {
        QPdfWriter pdf(&file);
        identifyPdf(pdf, title());
        pdf.setResolution(72);
        pdf.setPageLayout({pageSizeOf(style.paper), QPageLayout::Portrait, {}});
        const QSizeF size = pageSizeOf(style.paper).size(QPageSize::Point) / sheetZoom;
        bool isFirst = true;
        renderer.drawPages(pdf, {Theme::Print, sheetZoom, true, Medium::Vector}, [&](const auto& drawPage) {
            forEachSheet([&](const std::vector<SheetBlock>& blocks) {
                for (const Figure& page :
                     sheetPages(blocks, size.width(), size.height(), renderer.metrics())) {
                    if (!std::exchange(isFirst, false))
                        pdf.newPage();
                    drawPage(page);
                }
            });
        });
    }

    void latex() const {
        write(filled(webResource("sheet.tex"), style.paper == Paper::A4 ? "a4paper" : "letterpaper"));
        forEachSheet(
            [&](const std::vector<SheetBlock>& blocks) { write(sheetAsLatex(blocks, renderer.metrics())); });
        write("\\end{document}\n");
    }

    void html() const {
        SvgGlyphs glyphs(renderer.typesetter);
        WebSurface surface(glyphs, Theme::Print, 'w');
        write(
            filled(webResource("head.html"), escapedXml(title()),
                   filled("@page { size: %1; margin: 18mm; }\n", style.paper == Paper::A4 ? "A4" : "letter") +
                       webResource("sheet.css"),
                   "", currentLanguage().replace('_', '-').toStdString()));
        forEachSheet([&](const std::vector<SheetBlock>& blocks) {
            write(sheetAsHtml(blocks, surface, renderer.metrics()));
        });
        write("</main>\n" + hiddenSvg(glyphs.definitions()) + "</body>\n</html>\n");
    }

    void answers(const QString& suffix) const {
        write(progress.offload([&](const std::stop_token&) {
            std::ostringstream text;
            if (suffix == "xml")
                writeMoodleQuiz(text, assignment);
            else
                writeKey(text, assignment,
                         {.format = suffix == "csv" ? TableFormat::Csv : TableFormat::Json,
                          .decimalComma = style.decimalComma});
            return text.str();
        }));
    }
};

} // namespace

Paper defaultPaper() {
    constexpr std::array letterTerritories{QLocale::UnitedStates, QLocale::Canada,   QLocale::Mexico,
                                           QLocale::Chile,        QLocale::Colombia, QLocale::Philippines,
                                           QLocale::Venezuela};
    return std::ranges::count(letterTerritories, QLocale().territory()) > 0 ? Paper::Letter : Paper::A4;
}

void checkWorksheetPath(const QString& path, bool isKey) {
    const std::string suffix = QFileInfo(path).suffix().toLower().toStdString();
    if (!listsWord("pdf tex html xml csv json", suffix))
        throw FileError(path, tr("The file name must end in .pdf, .tex, .html or .xml (a Moodle quiz). An "
                                 "answer key can also end in .csv or .json."));
    if (listsWord("csv json", suffix) && !isKey)
        throw FileError(
            path,
            tr("CSV and JSON are available only for the answer key. Add --key, or choose another format."));
    checkWritable(path);
}

std::vector<Figure> worksheetPages(const Assignment& assignment, std::size_t number,
                                   const WorksheetStyle& style, const TextMetrics& metrics) {
    const QSizeF size = pageSizeOf(style.paper).size(QPageSize::Point) / sheetZoom;
    return sheetPages(sheetOf(assignment, number, style.sheet), size.width(), size.height(), metrics);
}

void writeWorksheets(const Assignment& assignment, const WorksheetStyle& style, const QString& path,
                     Renderer& renderer, Progress& progress) {
    checkWorksheetPath(path, style.sheet.isKey);
    const QString suffix = QFileInfo(path).suffix().toLower();
    const DeferredInterrupt interrupt;
    FileBatch batch;
    batch.stream(path, [&](QIODevice& file) {
        const SheetWriter writer{assignment, style, renderer, progress, file};
        if (suffix == "pdf")
            writer.pdf();
        else if (suffix == "tex")
            writer.latex();
        else if (suffix == "html")
            writer.html();
        else
            writer.answers(suffix);
    });
    progress.report(1, 1);
    batch.commit();
}

} // namespace rootlens
