#include "app/commands.h"
#include "app/terminal.h"
#include "core/documents/homework/class_marks.h"
#include "core/documents/homework/homework_reports.h"
#include "core/solving/problem/choices.h"
#include "core/solving/solver/solver.h"
#include "core/text/strings.h"
#include "core/text/translate.h"
#include "ui/export/sheets/worksheet.h"

#include <iostream>

namespace rootlens {
namespace {

/// The homework as a lesson: the given formula, the named lesson, or the page of it that --page selects.
Lesson homeworkOf(const Arguments& arguments) {
    Lesson lesson = arguments.namesLesson() ? arguments.applyTo(openNamedLesson(arguments).lesson)
                                            : Lesson::of(arguments.page());
    if (arguments.has("page"))
        lesson.pages = {lesson.pages[static_cast<std::size_t>(
            arguments.wholeNumber("page", 1, static_cast<int>(lesson.pages.size())) - 1)]};
    lesson.title = arguments.text("title").value_or(lesson.title);
    if (const Page& page = *lesson.pages.front(); !arguments.namesLesson() && page.vary.empty())
        checkedTask(page.problem);

    return lesson;
}

int checkClass(const Arguments& arguments, const Page& page) {
    const QString path = QString::fromStdString(arguments.required("class"));
    const ClassMarks marks = previewClassIn(
        path, page,
        {arguments.text("variant-column").value_or(""), arguments.text("answer-columns").value_or(""),
         arguments.text("encoding").value_or(""), arguments.isOn("require-digits")});
    if (!marks.finding.doubt.empty())
        throw FileError(path, tr("%1 Choose the columns with --variant-column and --answer-columns.",
                                 marks.finding.doubt));
    if (arguments.has("output"))
        writeWhole(QString::fromStdString(arguments.required("output")),
                   QByteArray::fromStdString(marksAsCsv(marks)));
    else if (!arguments.has("format"))
        std::cout << marksAsCsv(marks);
    else if (const ReportStyle style = reportStyleOf(arguments); style.format != TableFormat::Json)
        writeTable(std::cout, marks.table, style);
    else
        throw UsageError(tr("Class marks cannot be written as JSON. Choose CSV or a table format."));
    for (const std::vector<std::string>& lines : {marks.notes, {marks.summary}, marks.warnings})
        for (const std::string& line : lines)
            std::cerr << "rootlens: " << line << '\n';
    return marks.allRight ? 0 : 1;
}

} // namespace

int worksheetCommand(const Arguments& arguments, Application& application) {
    const QString path = QString::fromStdString(arguments.required("output"));
    const WorksheetStyle style{
        {arguments.isOn("key"), arguments.isOn("first-row")},
        arguments.has("paper") ? static_cast<Paper>(arguments.choice("paper", paperNames)) : defaultPaper(),
        arguments.isOn("decimal-comma")};
    const int count = arguments.has("variants") ? arguments.wholeNumber("variants", 1, maxVariants) : 1;
    checkWorksheetPath(path, style.sheet.isKey);
    const Assignment assignment(homeworkOf(arguments), static_cast<std::size_t>(count));
    application.startWidgets(Display::NotNeeded);
    Renderer renderer;
    TerminalProgress terminal;
    Progress progress([&](double share) {
        terminal.show(share);
        return true;
    });
    writeWorksheets(assignment, style, path, renderer, progress);
    return 0;
}

int checkCommand(const Arguments& arguments) {
    Lesson lesson = homeworkOf(arguments);
    std::erase_if(lesson.pages, [](const auto& page) { return page->figure == PageFigure::Text; });
    if (lesson.pages.size() != 1)
        throw UsageError(
            tr("Only one problem can be checked at a time. Use --page to choose a page that has a problem."));
    const Page& page = *lesson.pages.front();
    if (arguments.has("class") == arguments.has("answers"))
        throw UsageError(tr("rootlens check needs either --answers or --class, but not both."));
    for (const char* option : {"output", "variant-column", "answer-columns", "encoding"})
        if (arguments.has(option) && !arguments.has("class"))
            throw UsageError(tr("--%1 applies only when marking a class with --class.", option));
    if (arguments.has("class"))
        return checkClass(arguments, page);
    const ReportStyle style = reportStyleOf(arguments);
    const auto answers = readAnswers(arguments.required("answers"));
    if (const auto* fault = std::get_if<std::string>(&answers))
        throw UsageError("--answers: " + *fault);
    if (!page.vary.empty() && !arguments.has("variant"))
        throw UsageError(tr(
            "This problem has variants. Use --variant to give the variant number printed on the worksheet."));
    const int number = arguments.has("variant") ? arguments.wholeNumber("variant", 1, maxVariants) : 1;
    const TracePointer run = variantRun(page, static_cast<std::size_t>(number));
    const Marking marking = mark(run, std::get<std::vector<Answer>>(answers),
                                 {digitsAsked(page, *run), arguments.isOn("require-digits")});
    writeMarking(std::cout, marking, style);
    return marking.allRight() ? 0 : 1;
}

} // namespace rootlens
