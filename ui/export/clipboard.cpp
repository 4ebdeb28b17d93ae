#include "ui/export/clipboard.h"

#include "core/text/markup_output.h"
#include "core/text/text_runs.h"
#include "core/text/translate.h"

#include <QAbstractItemModel>
#include <QClipboard>
#include <QGuiApplication>
#include <QLocale>
#include <QMimeData>
#include <QRegularExpression>

namespace rootlens {
namespace {

/// Word processors and spreadsheets drop MathML from a table, so a heading uses HTML's own styles.
std::string styledTextHtml(const std::string& markup) {
    std::string html;
    for (const auto& [text, style] : textRuns(markup))
        html += filled(
            std::array{"%1", "<sub>%1</sub>", "<sup>%1</sup>"}.at(static_cast<std::size_t>(style.script)),
            filled(style.isItalic ? "<i>%1</i>" : "%1", escapedXml(text)));
    return html;
}

/// A spreadsheet would run a heading that starts like a formula, as the name of a user's method might.
std::string guardFor(const std::string& heading) {
    return QString::fromStdString(heading).contains(QRegularExpression(QStringLiteral("^\\s*[-=+@]"))) ? "'"
                                                                                                       : "";
}

/// A number as the user's spreadsheet will read it.
std::string pastedCell(QString text) {
    if (text.contains(QRegularExpression(QStringLiteral("^[-−]?\\d"))))
        text.replace(QChar(u'−'), '-').replace('.', QLocale().decimalPoint());
    return text.toStdString();
}

void copyStyledText(const std::string& body, const std::string& plain) {
    auto* data = new QMimeData;
    data->setHtml(QString::fromStdString(R"(<html><head><meta charset="utf-8"></head><body>)" + body +
                                         "</body></html>"));
    data->setText(QString::fromStdString(plain));
    QGuiApplication::clipboard()->setMimeData(data);
}

/// Styled text has no fractions, so each is written with a slash.
void copyWorkingAsText(std::span<const Stage> stages) {
    std::string html;
    std::string text;
    const auto add = [&](const std::string& markup, const char* paragraph) {
        html += filled(paragraph, styledTextHtml(markup));
        text += plainText(markup) + "\n";
    };
    for (const Stage& stage : stages) {
        add(stage.title, "<p><b>%1</b></p>\n");
        for (const std::string& line : stage.lines)
            add(math(line), "<p>%1</p>\n");
        if (!stage.remark.empty())
            add(stage.remark, "<p>%1</p>\n");
    }
    copyStyledText(html, text);
}

} // namespace

void copyPicture(const QImage& image, const QByteArray& png, const QByteArray& svg) {
    auto* data = new QMimeData;
    data->setData("image/svg+xml", svg);
    data->setData("image/png", png);
    data->setImageData(image);
    QGuiApplication::clipboard()->setMimeData(data);
}

void copyTable(const QAbstractItemModel& cells, std::span<const TableColumn> columns) {
    std::string html = R"(<table border="1" cellspacing="0" cellpadding="4"><thead><tr>)";
    std::string text;
    for (const TableColumn& column : columns) {
        const std::string heading =
            QString::fromStdString(plainText(column.longHeading())).simplified().toStdString();
        html += "<th>" + guardFor(heading) + styledTextHtml(column.longHeading()) + "</th>";
        text += (text.empty() ? "" : "\t") + guardFor(heading) + heading;
    }
    html += "</tr></thead><tbody>\n";
    for (int row = 0; row < cells.rowCount(); ++row) {
        html += "<tr>";
        for (int column = 0; column < cells.columnCount(); ++column) {
            const std::string cell = pastedCell(cells.index(row, column).data().toString());
            html += R"(<td align="right">)" + escapedXml(cell) + "</td>";
            text += (column == 0 ? "\n" : "\t") + cell;
        }
        html += "</tr>\n";
    }
    copyStyledText(html + "</tbody></table>", text + "\n");
}

void copyWorking(std::span<const Stage> stages, WorkingFormat format) {
    if (format == WorkingFormat::Text)
        return copyWorkingAsText(stages);
    std::string latex;
    std::vector<std::string> lines;
    for (const Stage& stage : stages) {
        latex += "\\noindent\\textbf{" + latexText(stage.title) + "}\n";
        lines.push_back(stage.title);
        for (const std::string& line : stage.lines) {
            const std::string formula = latexText(math(line)); // It is enclosed in "${" and "}$".
            latex += "\\[ " + formula.substr(2, formula.size() - 4) + " \\]\n";
            lines.push_back(math(line));
        }
        latex += (stage.remark.empty() ? "" : latexText(stage.remark) + "\n") + "\n";
    }
    auto* data = new QMimeData;
    const std::string mathMl = mathMlLines(lines);
    data->setText(QString::fromStdString(format == WorkingFormat::Latex ? latex : mathMl));
    if (format == WorkingFormat::MathMl)
        data->setData("application/mathml+xml", QByteArray::fromStdString(mathMl));
    QGuiApplication::clipboard()->setMimeData(data);
}

} // namespace rootlens
