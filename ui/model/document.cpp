#include "ui/model/document.h"

#include "core/formulas/exact/complex_form.h"
#include "core/solving/methods/catalogue.h"
#include "core/solving/solver/given_starts.h"
#include "core/solving/solver/prepare.h"
#include "core/solving/solver/statement.h"
#include "core/text/numbers.h"
#include "ui/model/examples.h"

namespace rootlens {

namespace {

constexpr const char* defaultParameterValue = "1";

std::optional<Statement> readStatement(const Problem& problem, FormulaCache& formulas) {
    auto read = formulas.statementOf(problem);
    if (auto* statement = std::get_if<Statement>(&read))
        return std::move(*statement);
    const auto formula = formulas.formulaOf(problem); // The error may be in the iteration formula alone.
    return std::holds_alternative<Formula>(formula)
               ? std::optional(Statement{std::get<Formula>(formula), nullptr})
               : std::nullopt;
}

/// Empties the fields for the starts when the user types new starts into the formula, so that those are used.
void yieldToStatedStarts(Problem& edited, const Problem& before, FormulaCache& formulas) {
    const auto stated = [&](const Problem& problem) {
        const auto statement = readStatement(problem, formulas);
        return statement ? statedStartsText(statement->formula) : std::string();
    };
    if (const std::string now = stated(edited); !now.empty() && now != stated(before))
        for (const Field field : startFields)
            edited[field].clear();
}

/// What only an author adds to a page, as opposed to what changes when someone experiments with it.
auto authoredPartOf(const Page& page) {
    return std::tie(page.title, page.notes, page.question, page.vary, page.touches, page.caption,
                    page.privateNotes, page.annotations);
}

void keepRealPartsOfStarts(Problem& problem) {
    for (const Field field : startFields)
        if (const auto start = readComplexNumber(problem[field]);
            isComplexNumberText(problem[field]) && std::holds_alternative<Complex>(start))
            problem[field] = shortest(std::get<Complex>(start).re);
}

Problem declareParameters(Problem problem, FormulaCache& formulas) {
    // A letter that was a parameter before the edit may now be the unknown. Try first without the letters
    // that still have the default value, then with all values, and last without any letter's value.
    Problem withoutDefaults = problem;
    Problem withoutLetters = problem;
    std::erase_if(withoutLetters.parameters, [](const auto& given) { return isPlainLetter(given.first); });
    std::erase_if(withoutDefaults.parameters, [&](const auto& given) {
        return given.second == defaultParameterValue && !withoutLetters.parameters.contains(given.first);
    });
    for (const Problem& candidate : {withoutDefaults, problem, withoutLetters}) {
        const auto read = readStatement(candidate, formulas);
        if (!read || !read->formula.tree.mentionsVariable(read->formula.tree.root()))
            continue;
        problem.parameters.erase(read->formula.variable);
        for (const std::string& name : read->parameters())
            problem.parameters.try_emplace(name, defaultParameterValue);
        break;
    }
    return problem;
}

} // namespace

class Document::Edit : public QUndoCommand {
public:
    Edit(Document& edited, State result, QString name)
        : document(edited), before(edited.state), after(std::move(result)), gesture(std::move(name)) {}

    void undo() override { document.restore(before); }
    void redo() override { document.restore(after); }
    [[nodiscard]] const Lesson& lessonBefore() const { return before.lesson; }
    [[nodiscard]] int id() const override { return gesture.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto* later = dynamic_cast<const Edit*>(other);
        if (later->gesture != gesture)
            return false;
        after = later->after;
        return true;
    }

private:
    Document& document;
    State before;
    State after;
    QString gesture;
};

Document::Document(Lesson given, FileOrigin file) : state{std::move(given)}, source(std::move(file)) {
    history.setUndoLimit(1000);
    connect(&history, &QUndoStack::cleanChanged, this, &Document::savedStateChanged);
}

Document::~Document() {
    history.disconnect(); // Otherwise the destructor of QUndoStack would report a change to the clean state.
}

void Document::open(Lesson given, const FileOrigin& file) {
    state = {std::move(given)};
    source = file;
    removedValues.clear();
    example.clear();
    beforeTrial.reset();
    endGesture();
    history.clear();
    emit pageTurned();
    emit changed();
    emit savedStateChanged();
    emit opened();
}

void Document::openExample(const QString& name) {
    open(exampleNamed(name), {});
    example = name;
    emit savedStateChanged();
}

QString Document::nextExample() const {
    if (!isPlainExample() || pageIndex() + 1 < pageCount())
        return {};
    const QStringList names = exampleNames();
    return names.value(names.indexOf(example) + 1);
}

bool Document::isBareProblem() const {
    return source.path.isEmpty() && pageCount() == 1 && state.lesson.title.empty() &&
           authoredPartOf(page()) == authoredPartOf({});
}

void Document::markSaved(const FileOrigin& file) {
    beginAuthoring();
    source = file;
    if (beforeTrial)
        beforeTrial = state.lesson;
    history.setClean();
    emit savedStateChanged();
}

void Document::beginTrial() {
    endGesture();
    if (!isBareProblem()) // A problem that was only typed in has no prepared state to return to.
        beforeTrial = state.lesson;
}

void Document::endTrial() {
    const std::optional<Lesson> wanted = std::exchange(beforeTrial, std::nullopt);
    if (!wanted || *wanted == state.lesson)
        return;
    const std::size_t shown = state.pageIndex;
    for (int index = history.index(); index-- > 0;)
        if (dynamic_cast<const Edit&>(*history.command(index)).lessonBefore() == *wanted) {
            history.setIndex(index);
            return turnTo(shown);
        }
}

void Document::turnTo(std::size_t index) {
    if (index == state.pageIndex || index >= pageCount())
        return;
    endGesture();
    restore({state.lesson, index});
}

void Document::restore(const State& wanted) {
    const bool samePage = wanted.lesson.pages[wanted.pageIndex].get() == &page() ||
                          (wanted.pageIndex == state.pageIndex && wanted.lesson.pages.size() == pageCount());
    state = wanted;
    if (!samePage)
        emit pageTurned();
    emit changed();
}

void Document::edit(Lesson edited, std::size_t shownPage, const QString& gesture) {
    const auto authored = [](const auto& each) { return authoredPartOf(*each); };
    if (isPlainExample() && !std::ranges::equal(edited.pages, state.lesson.pages, {}, authored, authored))
        beginAuthoring();
    if (edited != state.lesson || shownPage != state.pageIndex)
        history.push(new Edit(*this, {std::move(edited), shownPage},
                              gesture.isEmpty() ? gesture : gesture + QString::number(gestureNumber)));
}

void Document::editPage(const std::function<void(Page&)>& change, const QString& gesture) {
    auto changedPage = std::make_shared<Page>(page());
    change(*changedPage);
    if (changedPage->problem[Field::Formula] != page().problem[Field::Formula])
        for (const auto view :
             {&Page::view, &Page::chartView}) // A view of one function means nothing for another.
            if ((*changedPage).*view == page().*view)
                ((*changedPage).*view).reset();
    Lesson edited = state.lesson;
    edited.pages[state.pageIndex] = std::move(changedPage);
    edit(std::move(edited), state.pageIndex, gesture);
}

void Document::setProblem(const Problem& problem, const QString& gesture) {
    editPage([&](Page& edited) { edited.problem = problem; }, gesture);
}

void Document::setField(Field field, const std::string& text, const QString& gesture) {
    editPage(
        [&](Page& edited) {
            edited.problem[field] = text;
            if (field == Field::Complex && text.empty())
                keepRealPartsOfStarts(edited.problem);
            const bool changesNumbers = isComplex(edited.problem) != isComplex(page().problem);
            // The letter i may have been given the default value before it could be the imaginary unit.
            if (changesNumbers && edited.problem.parameters.contains("i") &&
                edited.problem.parameters.at("i") == defaultParameterValue)
                edited.problem.parameters.erase("i");
            if (field == Field::Formula || field == Field::Iteration || field == Field::Unknown ||
                changesNumbers)
                updateParameters(edited, field);
            if (field == Field::Formula) {
                yieldToStatedStarts(edited.problem, page().problem, formulas);
                edited.problem[Field::Deflate].clear(); // Those roots belonged to the old formula.
            }

            if (const Method* method = findMethod(edited.problem.effective(Field::Method));
                method != nullptr && method->needsBracket && (field == Field::X0 || field == Field::X1))
                edited.interval.reset(); // The bracket is the theorem's interval.
        },
        gesture);
}

void Document::setParameters(const std::map<std::string, std::string>& values, const std::string& dropped) {
    editPage([&](Page& edited) {
        Problem& problem = edited.problem;
        problem.parameters.erase(dropped);
        for (const auto& [name, value] : values)
            problem.parameters[name] = value;
        if (values.contains(problem.effective(Field::Unknown)))
            problem[Field::Unknown].clear();
        updateParameters(edited, Field::Unknown);
        for (const auto& given : values) // A parameter that is not used yet is kept, and shown with a note.
            problem.parameters.insert(given);
    });
    endGesture();
}

void Document::updateParameters(Page& edited, Field field) {
    Problem& problem = edited.problem;
    if (!unusedAtGestureStart) {
        const Problem& first = page().problem;
        const auto before = readStatement(first, formulas);
        unusedAtGestureStart.emplace();
        for (const auto& [name, value] : first.parameters)
            if (before ? std::ranges::count(before->parameters(), name) == 0
                       : first[Field::Formula].find(name) == std::string::npos)
                unusedAtGestureStart->insert(name);
    }
    for (const auto& [name, value] : removedValues)
        if (name.size() > 1 && !isPlainLetter(name) && name != "pi" &&
            problem[field].find(name) != std::string::npos)
            problem.parameters.try_emplace(name, value);
    if (field == Field::Formula && !readStatement(problem, formulas) &&
        readStatement(problem.with(Field::Unknown, ""), formulas))
        problem[Field::Unknown].clear();
    const auto earlierParameters = problem.parameters;
    problem = declareParameters(problem, formulas);
    const auto after = readStatement(problem, formulas);
    if (!after || after->method == nullptr)
        return;
    const std::vector<std::string> used = after->parameters();

    std::erase_if(problem.parameters, [&](const auto& given) {
        const bool isRemoved =
            std::ranges::count(used, given.first) == 0 && !unusedAtGestureStart->contains(given.first);
        if (isRemoved && given.second != defaultParameterValue)
            removedValues[given.first] = given.second;
        return isRemoved;
    });
    for (auto& [name, value] : problem.parameters)
        if (const auto earlier = removedValues.find(name);
            earlier != removedValues.end() && !earlierParameters.contains(name))
            value = earlier->second;
}

Problem withParametersDeclared(Problem problem) {
    FormulaCache formulas;
    return declareParameters(std::move(problem), formulas);
}

bool isPlainLetter(const std::string& name) {
    const auto read = readFormula("x+" + name);
    return std::holds_alternative<Formula>(read) &&
           (name == "x" || std::get<Formula>(read).parameters == std::vector{name});
}

} // namespace rootlens
