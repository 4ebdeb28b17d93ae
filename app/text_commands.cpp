#include "app/commands.h"
#include "app/terminal.h"
#include "core/analysis/proof.h"
#include "core/analysis/theory.h"
#include "core/documents/files.h"
#include "core/documents/homework/variants.h"
#include "core/numerics/floats.h"
#include "core/presentation/figures/complex_roots_figure.h"
#include "core/presentation/reports/complex_roots_report.h"
#include "core/presentation/reports/reports.h"
#include "core/presentation/tables/run_columns.h"
#include "core/presentation/words/complex_words.h"
#include "core/solving/problem/complex_problem.h"
#include "core/solving/problem/rounded_answer.h"
#include "core/solving/problem/setting_table.h"
#include "core/solving/solver/prepare.h"
#include "core/solving/solver/solver.h"
#include "core/solving/solver/statement.h"
#include "core/text/markup_output.h"
#include "core/text/translate.h"
#include "ui/export/interrupt.h"
#include "ui/model/examples.h"

#include <QDir>

#include <iostream>

namespace rootlens {

void requireRealNumbers(const Arguments& arguments, const Problem& problem) {
    if (isComplex(problem))
        throw UsageError(tr("rootlens %1 works only with real numbers.", arguments.command));
}

ReportStyle reportStyleOf(const Arguments& arguments) {
    using enum TableFormat;
    constexpr std::array formats{Text, Json, Csv, Latex, Markdown, Tsv};
    const std::string columns = arguments.text("columns").value_or("");
    return {formats.at(arguments.choice("format", "table json csv latex markdown tsv")),
            digitsOfTable(columns, arguments.has("digits")
                                       ? std::optional(arguments.wholeNumber("digits", 1, 17))
                                       : std::nullopt),
            arguments.isOn("relative-error"),
            columns,
            arguments.isOn("decimal-comma"),
            true};
}

ParsedProblem checkedTask(const Problem& problem) {
    auto prepared = prepare(problem);
    if (const auto* error = std::get_if<InputError>(&prepared))
        throw usageErrorOf(*error, problem);
    return std::get<ParsedProblem>(std::move(prepared));
}

OpenedLesson openNamedLesson(const Arguments& arguments) {
    OpenedLesson opened = openLesson(QString::fromStdString(arguments.subject.value_or("")));
    for (const std::string& warning : opened.warnings)
        std::cerr << "rootlens: " << opened.origin.path.toStdString() << ": " << warning << '\n';
    return opened;
}

int solveCommand(const Arguments& arguments) {
    ReportStyle style = reportStyleOf(arguments);
    style.describesRoot = style.format == TableFormat::Text;
    const Page page = arguments.page();
    const TracePointer trace = [task = checkedTask(mainProblemOf(page.problem, page.rivals))] {
        TerminalProgress progress;
        return solve(task, {}, [&](int steps) {
            progress.show(std::min(1.0, static_cast<double>(steps) / task.settings.maxSteps));
        });
    }();
    if (const auto fault = faultInColumns(style.columns, trace.get()))
        throw UsageError("--columns: " + *fault);
    if (trace->answer && trace->answer->status == RoundedAnswer::Status::TooFewDigits)
        throw UsageError("--correct-to: " +
                         tooFewDigitsWords(trace->task.settings, trace->answer->digitsNeeded));
    if (page.rivals.empty())
        writeRun(std::cout, trace, style);
    else
        writeComparison(std::cout, compareEach(trace, page.rivals), style);
    return trace->succeeded() ? 0 : 1;
}

int followCommand(const Arguments& arguments) {
    const ReportStyle style = reportStyleOf(arguments);
    const Page page = arguments.page();
    const TracePointer trace = solve(checkedTask(page.problem));
    auto range = followRangeOf(page, trace->task);
    if (!range)
        throw UsageError(tr(
            "The root cannot be followed as a parameter changes, because this formula has no parameters."));
    range->count = arguments.has("count")
                       ? static_cast<std::size_t>(arguments.wholeNumber("count", 2, maxFollowed))
                       : 21;
    if (trace->complex && !canFollowAllRoots(trace->task))
        throw UsageError(rootPathsWords({*range}));
    if (trace->complex)
        writeRootPaths(std::cout, trace->task, followAllRoots(trace->task, *range), style);
    else
        writeBranch(std::cout, trace->task, followRoot(*trace, *range), style);
    return 0;
}

int rootsCommand(const Arguments& arguments) {
    const ReportStyle style = reportStyleOf(arguments);
    const Page page = arguments.page();
    const auto prepared = prepareForSweep(page.problem);
    if (const auto* error = std::get_if<InputError>(&prepared))
        throw usageErrorOf(*error, page.problem);
    const auto& task = std::get<ParsedProblem>(prepared);
    if (task.complex) {
        if (page.searched)
            throw UsageError(tr("With --complex every root is found, so --from and --to cannot be used."));
        const AllRoots all = allRootsOf(task.complex->residual.tree());
        if (all.status != AllRoots::Status::Found)
            throw UsageError(allRootsSummary(all));
        writeAllRoots(std::cout, task, all, style);
        return 0;
    }
    auto range = page.searched ? page.searched : rangeOf(task.formula, task.parameters);
    range = range ? range : halfLineOf(task.formula, task.parameters);
    if (!range && isPolynomial(task))
        range = {-infinity, infinity};
    if (!range)
        throw UsageError(tr("rootlens roots needs an interval to search. Give --from and --to, or end the "
                            "formula with an interval such as “on [3, 6]”. The ends may be -inf and inf."));
    const RootSearch search = findRootsOf(task, holdingTypedEnds(*range));
    if (search.hasOpenTail)
        throw UsageError(tr("RootLens cannot prove that the roots of this function end anywhere, so it "
                            "cannot search an infinite range. Give finite values for --from and --to."));
    writeRoots(std::cout, task, search, style);
    return 0;
}

int theoryCommand(const Arguments& arguments) {
    const ReportStyle style = reportStyleOf(arguments);
    const Page page = arguments.page();
    requireRealNumbers(arguments, page.problem);
    const auto prepared = prepareForSweep(page.problem);
    // An interval that is no bracket is a hypothesis to refute, not an error.
    if (const auto* task = std::get_if<ParsedProblem>(&prepared);
        task != nullptr && task->method->needsBracket && page.interval) {
        ParsedProblem posed = *task;
        posed.starts = {arguments.number("from"), arguments.number("to")};
        writeTheory(std::cout, theoryOn(posed, *page.interval), style);
        return 0;
    }
    const ParsedProblem task = checkedTask(page.problem);
    writeTheory(std::cout, theoryOn(task, page.interval ? *page.interval : defaultInterval(*solve(task))),
                style);
    return 0;
}

int paperCommand(const Arguments& arguments, Application& application) {
    const ReportStyle style = reportStyleOf(arguments);
    const Page setting = arguments.applyTo(Page{});
    const auto cells = reproducePaper(setting.problem);
    if (const auto* error = std::get_if<InputError>(&cells))
        throw usageErrorOf(*error, setting.problem);
    if (arguments.has("output"))
        exportPaperFigure(arguments, setting, application);
    if (!arguments.has("output") || arguments.has("format"))
        writePaper(std::cout, std::get<std::vector<PaperCell>>(cells), setting.problem, style);
    return 0;
}

int lessonCommand(const Arguments& arguments) {
    const bool isText = !arguments.subject && (arguments.has("notes") || arguments.isOn("title-page"));
    Page page = isText ? arguments.applyTo(Page{.title = arguments.text("title").value_or(""),
                                                .notes = "",
                                                .problem = {},
                                                .figure = PageFigure::Text})
                       : arguments.page();

    const QString path = QString::fromStdString(arguments.required("output"));
    if (!path.endsWith(QLatin1String(".rootlens"), Qt::CaseInsensitive))
        throw FileError(path, tr("A lesson's file name must end in .rootlens."));
    // A parameter that has only a range gets a typical value, so that the page can be shown.
    if (!page.vary.empty())
        page.problem = variantsOf(page, 0).model->task.problem;
    if (!isText)
        checkedTask(page.problem);
    page.notes = arguments.text("notes").value_or("");
    const DeferredInterrupt interrupt;
    saveLesson(path, Lesson::of(page, arguments.text("title").value_or("")));
    return 0;
}

int examplesCommand(const Arguments& arguments) {
    const std::vector<Example> examples = builtInExamples();
    if (arguments.has("output")) {
        const QDir folder(QString::fromStdString(arguments.required("output")));
        if (!QDir().mkpath(folder.path()))
            throw FileError(folder.path(), tr("The folder could not be created."));
        const DeferredInterrupt interrupt;
        FileBatch batch;
        for (const Example& example : examples)
            batch.add(folder.filePath(example.name + ".rootlens"),
                      QByteArray::fromStdString(writeLesson(example.lesson)));
        batch.commit();
    }
    for (const Example& example : examples)
        std::cout << example.name.leftJustified(32).toStdString() << plainText(example.lesson.title) << '\n';
    return 0;
}

} // namespace rootlens
