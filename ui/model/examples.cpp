#include "ui/model/examples.h"

#include "core/documents/files.h"
#include "core/text/notes.h"
#include "core/text/translate.h"

namespace rootlens {

namespace {

/// The parts of the course, each with the names of its lessons' files.
constexpr auto course = std::to_array<std::pair<const char*, const char*>>({
    {trLater("The basic methods"), "01-first-walk 01c-newton 01d-secant 10-bracketing 11-fixed-points"},
    {trLater("Inside the three-point method"),
     "04-nearly-newton 02-what-n-does 01b-least-squares 03-why-delta-shrinks"},
    {trLater("When methods struggle"),
     "05-where-newton-fails 06-steep-functions 07-multiple-roots 08-where-it-fails"},
    {trLater("Convergence and cost"), "11b-why-it-converges 12c-order 09-steps-and-evaluations"},
    {trLater("Rounding and proof"), "12-floating-point 12b-round-off 12d-every-root"},
    {trLater("The complex plane"),
     "12e-complex-roots 12g-basins-of-attraction 12f-ill-conditioned-polynomials"},
    {trLater("Applications, and a whole lecture"), "13-kepler 14-engineering 15-a-lecture"},
});

Lesson translatedLesson(Lesson lesson) {
    lesson.title = translated(lesson.title.c_str());
    for (auto& sharedPage : lesson.pages) {
        auto page = std::make_shared<Page>(*sharedPage);
        for (std::string* words :
             {&page->title, &page->notes, &page->question, &page->caption, &page->privateNotes})
            *words = translated(words->c_str());
        for (Annotation& annotation : page->annotations)
            annotation.text = translated(annotation.text.c_str());
        sharedPage = std::move(page);
    }
    return lesson;
}

} // namespace

QString Example::aim() const {
    return QString::fromStdString(plainNotes(lesson.pages.front()->notes)).section('\n', 0, 0);
}

std::vector<Example> builtInExamples() {
    std::vector<Example> examples;
    for (const auto& [group, names] : course)
        for (const QString& name : QString(names).split(' '))
            examples.push_back({name, exampleNamed(name), QString::fromStdString(tr(group))});
    return examples;
}

QStringList exampleNames() {
    QStringList all;
    for (const auto& part : course)
        all += QString(part.second).split(' ');
    return all;
}

Lesson exampleNamed(const QString& name) {
    return translatedLesson(loadLesson(":/lessons/" + name + ".rootlens"));
}

Page firstExample() {
    return {"", "", {{Field::Formula, "x^3 + 4x^2 - 10"}, {Field::X0, "2.5"}, {Field::Delta, "0.5"}}};
}

} // namespace rootlens
