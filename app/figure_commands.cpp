#include "app/commands.h"
#include "app/console.h"
#include "app/terminal.h"
#include "core/documents/files.h"
#include "core/documents/scripts/script.h"
#include "core/formulas/reader/formula.h"
#include "core/presentation/figures/fit_figure.h"
#include "core/presentation/figures/map_study.h"
#include "core/solving/solver/solver.h"
#include "core/text/strings.h"
#include "core/text/translate.h"
#include "ui/export/exporter.h"
#include "ui/export/interrupt.h"
#include "ui/model/examples.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QFileInfo>
#include <QRegularExpression>

#include <iostream>

namespace rootlens {
namespace {

Theme themeOf(const Arguments& arguments) {
    return static_cast<Theme>(arguments.choice("theme", themeNames));
}

QSize sizeOf(const std::string& text) {
    const auto read = pixelSizeOf(text);
    if (!read)
        throw UsageError(tr("--size cannot be “%1”. Give a width and a height, as in 1600x900 or 16cmx9cm, "
                            "or one of beamer, beamer-169, a4, letter and column.",
                            abridged(text, 40)));
    const QSize size = *read;
    if (std::min(size.width(), size.height()) < smallestImage ||
        std::max(size.width(), size.height()) > largestImage)
        throw UsageError(
            tr("--size: the width and height must each be from %1 to 10,000 pixels.", smallestImage));
    return size;
}

std::optional<PrintSize> printSizeOf(const std::string& text) {
    for (const PrintPreset& preset : printPresets())
        if (preset.id == lowerCase(text))
            return preset.size;
    const auto match =
        QRegularExpression(
            QStringLiteral("^\\s*([\\d.,]+)\\s*(cm|mm|in|pt)?\\s*[x×]\\s*([\\d.,]+)\\s*(cm|mm|in|pt)\\s*$"))
            .match(QString::fromStdString(lowerCase(text)));
    if (!match.hasMatch())
        return std::nullopt;
    const auto side = [&](int group) {
        const std::map<QString, double> points{
            {"cm", pointsPerCm}, {"mm", pointsPerCm / 10}, {"in", 72}, {"pt", 1}};
        const double length = match.captured(group).replace(',', '.').toDouble() *
                              points.at(match.captured(match.hasCaptured(group + 1) ? group + 1 : 4));
        if (length < 3 * pointsPerCm || length * printDotsPerInch / 72 > largestImage)
            throw UsageError(tr("--size: the printed width and height must each be from 3 cm to 84 cm."));
        return length;
    };
    return PrintSize{{side(1), side(3)}};
}

/// Applies the options that belong to one format, and refuses them for any other.
void applyFormatOptions(const Arguments& arguments, ExportRequest& request) {
    const QString suffix = QFileInfo(QString::fromStdString(arguments.required("output"))).suffix().toLower();
    for (const auto& [option, endings] :
         {std::pair{"tex", ".tex"}, {"svg-text", ".svg"}, {"seconds", ".mp4 .gif"}})
        if (arguments.has(option) && !listsWord(endings, "." + suffix.toStdString()))
            throw UsageError(tr("--%1 applies only to these kinds of file: %2.", option, endings));
    request.texForm = static_cast<TexForm>(arguments.choice("tex", texFormNames));
    request.keepsSvgText = arguments.isOn("svg-text");
    if (arguments.has("seconds"))
        request.secondsPerStep = arguments.number("seconds");
    if (request.secondsPerStep < shortestStepTime || request.secondsPerStep > longestStepTime)
        throw UsageError(tr("--seconds must be from 0.2 to 60."));
    request.adaptToExtension(suffix);
}

ExportRequest requestOf(const Arguments& arguments, Lesson lesson) {
    const std::string size = arguments.text("size").value_or("1600x900");
    const auto onPaper = printSizeOf(size);
    ExportRequest request{.lesson = std::move(lesson),
                          .size = onPaper ? QSize() : sizeOf(size),
                          .typeScale = arguments.has("scale") ? arguments.number("scale") : 1,
                          .theme = themeOf(arguments),
                          .worked = arguments.isOn("worked") || arguments.isOn("full"),
                          .heading = !arguments.isOn("no-heading"),
                          .transparent = arguments.isOn("transparent")};
    if (request.typeScale < 0.5 || request.typeScale > 3)
        throw UsageError(tr("--scale must be from 0.5 to 3."));
    if (onPaper)
        request.setPrintSize({onPaper->points, onPaper->text * request.typeScale});
    applyFormatOptions(arguments, request);
    if (arguments.has("text-size")) {
        const double points = arguments.number("text-size");
        if (!request.print || points < 5 || points > 40)
            throw UsageError(tr(
                "--text-size must be from 5 to 40 points, and needs a print size such as --size 16cmx9cm."));
        request.print->text = points;
    }
    return request;
}

void write(const Storyboard& board, const QString& path) {
    Renderer renderer;
    TerminalProgress terminal;
    Progress progress([&](double share) {
        terminal.show(share);
        return true;
    });
    exportFigures(board, path, renderer, progress);
    if (const QStringList leftovers = leftoverPaths(board, path); !leftovers.isEmpty())
        std::cerr << "rootlens: "
                  << tr("These files are left over from an earlier export and are not part of this one: %1",
                        leftovers.join(", ").toStdString())
                  << '\n';
}

Coverage coverageOf(const Arguments& arguments, const ExportRequest& request, FigureFormat format) {
    const bool plays = format == FigureFormat::Gif || format == FigureFormat::Html || request.isPresentation;
    const bool showsAll =
        plays || arguments.has("show") || (request.binding != Binding::Single && arguments.namesLesson());
    const char* usual = request.texForm == TexForm::Frames ? "beats" : "all";
    const std::string step = arguments.text("step").value_or(showsAll ? usual : "");
    if (step == "beats")
        return Coverage::EveryStage;
    return step == "all" ? Coverage::EveryStep : Coverage::OneStep;
}

void requireFit(const SolvedPage& solved) {
    const Trace& trace = *solved.comparedRuns.front().trace;
    if (trace.complex)
        throw UsageError(tr("--figure fit works only with real numbers."));
    if (!kindOf(PageFigure::Fit).suits(trace))
        throw UsageError(tr("--figure fit shows the least-squares fit of the three-point method. The method "
                            "“%1” has no such fit.",
                            tr(trace.task.method->name)));
    if (std::ranges::none_of(solved.positions, [&](const PlaybackPosition& position) {
            return fitOnShow(trace, position).has_value();
        }))
        throw UsageError(tr("--figure fit: no curve is fitted at step %1.", solved.positions.front().step));
}

void exportScript(const Lesson& lesson, ScriptLanguage language, const QString& path) {
    const Page& page = *lesson.pages.front();
    if (lesson.pages.size() > 1 || !page.rivals.empty())
        throw UsageError(
            tr("A script reproduces one run, so it cannot hold several pages or compared methods."));
    const std::string script = scriptOf(*solve(checkedTask(page.problem)), language);
    const DeferredInterrupt interrupt;
    writeWhole(path, QByteArray::fromStdString(script));
}

} // namespace

int exportCommand(const Arguments& arguments, Application& application) {
    ExportRequest request =
        requestOf(arguments, arguments.namesLesson() ? arguments.applyTo(openNamedLesson(arguments).lesson)
                                                     : Lesson::of(arguments.page()));
    const QString path = QString::fromStdString(arguments.required("output"));
    if (const auto language = scriptLanguageOf(QFileInfo(path).suffix().toStdString())) {
        exportScript(request.lesson, *language, path);
        return 0;
    }
    request.coverage = coverageOf(arguments, request, figureFormatOf(path));
    const FigureKind& kind = figureCatalogue().at(arguments.choice("figure", figureKeys()));
    if (kind.exportName != nullptr)
        request.figure = kind.id;
    // The follow and roots figures read --from and --to as their own range.
    const bool hasOwnRange =
        kind.id == PageFigure::Follow || request.lesson.pages.front()->figure == PageFigure::Roots;
    const bool hasOwnSteps = kindOf(request.lesson.pages.front()->figure).hasOwnSteps();
    if (hasOwnSteps && (arguments.has("from") || arguments.has("to")))
        throw UsageError(tr("This figure takes its range from --view, as in --view -2:2:-2:2."));
    if (kind.id == PageFigure::Map && arguments.has("count"))
        request.mapSide = arguments.wholeNumber("count", 1, largestMapSide);
    else if (!hasOwnRange && (arguments.has("from") || arguments.has("to") || arguments.has("count"))) {
        request.starts = {arguments.number("from"), arguments.number("to"),
                          arguments.has("count")
                              ? static_cast<std::size_t>(arguments.wholeNumber("count", 2, maxStarts))
                              : startsInFigure};
        if (request.starts->from >= request.starts->to)
            throw UsageError(tr("--from must be less than --to."));
    }

    if (!arguments.namesLesson())
        checkedTask(request.lesson.pages.front()->problem);

    application.startWidgets(Display::NotNeeded); // Measuring the notes needs Qt's fonts.
    const Storyboard board(request, {});
    const int wanted = request.lesson.pages.front()->openingStep;
    const int last = longestRun(board.opening->comparedRuns);
    if (!arguments.namesLesson() && arguments.text("step").value_or("last") != "last" && !hasOwnRange &&
        !hasOwnSteps && request.coverage == Coverage::OneStep && wanted > last)
        throw UsageError(tr("--step: there is no step %1, because the run ends at step %2.", wanted, last));
    if (!arguments.namesLesson() && request.lesson.pages.front()->figure == PageFigure::Fit)
        requireFit(*board.opening);
    if (const auto* maps = std::any_cast<MapStudy>(&board.opening->study);
        maps != nullptr && !arguments.namesLesson() && !maps->refusals.front().empty())
        throw UsageError("--figure map: " + maps->refusals.front());
    write(board, path);
    return 0;
}

void exportPaperFigure(const Arguments& arguments, const Page& setting, Application& application) {
    ExportRequest request = requestOf(arguments, Lesson::of(setting));

    request.paperFigures = std::vector<std::vector<int>>{{3}, {1}, {2}, {1, 2, 3}, {orderFigure}}.at(
        arguments.choice("figure", "3 1 2 all order"));
    application.startWidgets(Display::NotNeeded);
    write(Storyboard(request, {}), QString::fromStdString(arguments.required("output")));
}

void exportDrawing(const Arguments& arguments, const std::string& title, const Drawing& drawing,
                   Application& application) {
    ExportRequest request = requestOf(arguments, Lesson::of({}, title));
    request.drawing = drawing;
    application.startWidgets(Display::NotNeeded);
    write(Storyboard(request, {}), QString::fromStdString(arguments.required("output")));
}

int windowCommand(const Arguments& arguments, Application& application) {
    OpenedLesson opened;
    Lesson withOptions;
    if (arguments.namesLesson()) {
        opened = openNamedLesson(arguments);
        withOptions = arguments.applyTo(opened.lesson);
    } else {
        Page page = arguments.subject ? arguments.page() : arguments.applyTo(firstExample());
        page.problem = withParametersDeclared(page.problem);
        withOptions = opened.lesson = Lesson::of(page);
    }
    const Theme theme = themeOf(arguments);
    application.startWidgets(Display::Needed);
    MainWindow window(opened.lesson, opened.origin);
    window.files.showWarnings(opened.warnings);
    window.files.applyOptions(std::move(withOptions), QString::fromStdString(arguments.pageOptions()));
    if (arguments.has("theme"))
        window.appearance.choose(theme);
    if (!arguments.subject)
        window.offerFirstLesson();
    detachFromConsole();
    window.show();
    window.setPresenting(arguments.isOn("present"));
    return QApplication::exec();
}

} // namespace rootlens
