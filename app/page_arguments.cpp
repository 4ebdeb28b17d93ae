// The members of Arguments that build a page from the options. The parsing is in arguments.cpp.
#include "app/arguments.h"
#include "core/analysis/comparison.h"
#include "core/analysis/theory.h"
#include "core/documents/annotation_format.h"
#include "core/documents/page_options.h"
#include "core/formulas/reader/names.h"
#include "core/numerics/floats.h"
#include "core/presentation/slides/figure_kind.h"
#include "core/solving/problem/choices.h"
#include "core/solving/solver/prepare.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <algorithm>

namespace rootlens {
namespace {

View viewOf(const std::string& text) {
    if (const auto view = readView(text))
        return *view;
    throw UsageError(
        tr("--view must be LEFT:RIGHT:BOTTOM:TOP, with LEFT < RIGHT and BOTTOM < TOP, as in -2:2:-1:5."));
}

} // namespace

bool Arguments::isVaried(const std::string& value) const {
    return listsWord("worksheet check lesson", command) && Choices::isWrittenIn(value);
}

std::vector<std::string> Arguments::variations() const {
    std::vector<std::string> entries;
    for (const Field start : startFields)
        for (const std::string& value : all(std::string(infoOf(start).key)))
            if (isVaried(value))
                entries.push_back(filled("%1=%2", infoOf(start).key, value));
    std::ranges::copy_if(all("set"), std::back_inserter(entries), [this](const std::string& value) {
        return isVaried(value.substr(value.find('=') + 1));
    });
    return entries;
}

void Arguments::applyToProblem(Problem& problem) const {
    for (const auto& [option, values] : options) {
        const auto field = fieldWithKey(option);
        if (field && trimmed(values.back()).empty())
            throw UsageError(tr("--%1 needs a value.", option));
        for (const std::string& value : values)
            if (field && (std::ranges::count(startFields, *field) == 0 || !isVaried(value)))
                problem[*field] = *field == Field::Iteration ? values.front() : value;
    }
    for (const std::string& value : all("set")) {
        const std::size_t mark = value.find('=');
        const std::string name(trimmed(std::string_view(value).substr(0, mark)));
        if (mark == std::string::npos || name.empty())
            throw UsageError(
                tr("--set takes a name and its value, as in --set a=2, not “%1”.", abridged(value, 40)));
        if (!isVaried(value.substr(mark + 1)))
            problem.parameters[nameAsRead(name)] = value.substr(mark + 1);
    }
}

void Arguments::addComparedMethods(Page& page) const {
    for (const std::string& list : all("compare"))
        std::ranges::copy(splitMethodSpecs(list), std::back_inserter(page.rivals));
    const std::span<const std::string> iterations = all("iteration");
    // The first --iteration is the main method, and the others are compared with it.
    for (std::size_t i = 1; i < iterations.size(); ++i)
        page.rivals.push_back("custom:iteration=" + iterations[i]);
    if (page.rivals.size() > maxComparedMethods)
        throw UsageError(tr("--compare takes at most %1 methods.", maxComparedMethods));
    for (const std::string& methodSpec : page.rivals)
        if (const auto problem = problemForMethodSpec(page.problem, methodSpec);
            std::holds_alternative<InputError>(problem))
            throw UsageError("--compare: " + std::get<InputError>(problem).message);
}

void Arguments::applyPageOption(const std::string& key, Page& page) const {
    if (const auto value = text(key))
        if (const auto fault = findPageOption(key)->read(*value, page))
            throw UsageError(filled("--%1: %2", key, *fault));
}

Page Arguments::applyTo(Page page) const {
    if (page.figure == PageFigure::Text) {
        for (const char* key : {"line-by-line", "title-page"})
            applyPageOption(key, page);
        return page;
    }
    applyToProblem(page.problem);
    addComparedMethods(page);
    for (const PageOption& option : pageOptionTable()) {
        // --worked, and --figure with the paper command, are not page options here.
        if (option.key != "worked" && (option.key != "figure" || command != "paper"))
            applyPageOption(std::string(option.key), page);
    }
    if (std::vector<std::string> entries = variations(); !entries.empty()) {
        if (!page.vary.empty())
            entries.insert(entries.begin(), page.vary);
        if (const auto fault = findPageOption("vary")->read(join(entries, ", "), page))
            throw UsageError("--set: " + *fault);
    }
    page.inFull = page.inFull || isOn("full");
    if (const auto view = text("view"))
        page.view = viewOf(*view);
    chooseMapView(page);
    if (command == "follow" || page.figure == PageFigure::Follow)
        chooseFollowed(page);
    else if ((command == "roots" || page.figure == PageFigure::Roots) && (has("from") || has("to")))
        page.searched = searchedRange();
    else if ((command == "theory" || page.figure == PageFigure::Theory) && (has("from") || has("to")))
        chooseInterval(page);
    else if (has("parameter") || ((has("from") || has("to")) && command != "export" && command != "sweep"))
        throw UsageError(
            tr("With this command, --parameter, --from and --to need --figure follow, roots or theory."));
    chooseOpeningStep(page);
    addAnnotations(page);
    return page;
}

void Arguments::addAnnotations(Page& page) const {
    for (const bool isArrow : {false, true})
        for (const std::string& value : all(isArrow ? "arrow" : "label")) {
            std::optional<Annotation> annotation = readAnnotation(value, isArrow);
            if (!annotation)
                throw UsageError(
                    isArrow ? tr("--arrow must be X:Y:TIPX:TIPY:TEXT, as in \"1:5:1.37:0:the root\".")
                            : tr("--label must be X:Y:TEXT, as in \"2:10:steep here\"."));
            annotation->figure = page.figure;
            page.annotations.push_back(*annotation);
        }
    if (page.annotations.size() > maxAnnotations)
        throw UsageError(tr("A page can have at most %1 labels and arrows.", maxAnnotations));
}

void Arguments::chooseMapView(Page& page) const {
    if (has("versus") && command != "map" && page.figure != PageFigure::Map)
        throw UsageError(tr("With this command, --versus needs --figure map."));
    if (has("view") && !has("chart-view") &&
        (page.figure == PageFigure::Map || page.figure == PageFigure::Swarm))
        page.chartView = std::exchange(page.view, std::nullopt);
    // A parameter that the map varies needs no value of its own.
    const auto read = has("versus") ? formulaOf(page.problem) : FormulaError{};
    if (const auto* formula = std::get_if<Formula>(&read);
        formula != nullptr && std::ranges::count(formula->parameters, nameAsRead(page.versus)) > 0)
        page.problem.parameters.try_emplace(nameAsRead(page.versus), "1");
}

void Arguments::chooseOpeningStep(Page& page) const {
    const bool isWhole = has("figure") && kindOf(page.figure).opensAtEnd;
    const std::string step = text("step").value_or(isWhole ? "last" : "all");
    if (step == "last")
        page.openingStep = maxStepLimit;
    else if (step != "all" && step != "beats")
        page.openingStep = wholeNumber("step", 0, maxStepLimit);
}

Interval Arguments::searchedRange() const {
    const auto end = [this](const std::string& option) {
        const auto read = readRangeEnd(required(option));
        return read ? *read : number(option) * notANumber; // number() says why the text cannot be read.
    };
    const Interval range{end("from"), end("to")};
    if (!(range.low < range.high))
        throw UsageError(
            tr("--from must be less than --to, and each must be -inf, inf, or between -1e300 and 1e300."));
    return range;
}

void Arguments::chooseInterval(Page& page) const {
    if (number("from") >= number("to") || !valuesOf({required("from"), required("to")}))
        throw UsageError(tr("--from must be less than --to, and both must be between -1e300 and 1e300."));
    page.interval = {required("from"), required("to")};
    page.problem = startingWithin(page.problem, *page.interval);
}

void Arguments::chooseFollowed(Page& page) const {
    if (!has("parameter") && !has("from") && !has("to"))
        return;
    if (has("parameter"))
        page.followed = nameAsRead(required("parameter"));
    if (has("from") && !page.followed.empty()) // The followed parameter's value defaults to --from.
        page.problem.parameters.try_emplace(page.followed, required("from"));
    const auto read = formulaOf(page.problem);
    const auto* formula = std::get_if<Formula>(&read);
    if (formula == nullptr)
        return;
    if (page.followed.empty() && formula->parameters.size() == 1)
        page.followed = formula->parameters.front();
    if (std::ranges::count(formula->parameters, page.followed) == 0)
        throw UsageError(formula->parameters.empty()
                             ? tr("The root cannot be followed as a parameter changes, because this formula "
                                  "has no parameters.")
                             : tr("--parameter must be one of the formula's parameters: %1.",
                                  abridged(join(formula->parameters, ", "), 120)));
    if (!has("from") && !has("to"))
        return;
    const SliderRange range{number("from"), number("to")};
    if (range.least >= range.most)
        throw UsageError(tr("--from must be less than --to."));
    page.ranges[page.followed] = range;
    page.problem.parameters.try_emplace(page.followed, required("from"));
}

Lesson Arguments::applyTo(Lesson lesson) const {
    for (auto& page : lesson.pages)
        page = std::make_shared<Page>(applyTo(*page));
    return lesson;
}

Page Arguments::page() const {
    if (!subject)
        throw UsageError(tr("rootlens %1 needs a formula, as in: rootlens %1 \"x^2 - 2\" --x0 1", command));
    return applyTo(Page{"", "", {{Field::Formula, *subject}}});
}

} // namespace rootlens
