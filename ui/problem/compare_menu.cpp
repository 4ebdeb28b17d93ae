#include "ui/problem/compare_menu.h"

#include "core/solving/problem/method.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

namespace rootlens {

CompareMenu::CompareMenu(Workspace& shown, QWidget* parent)
    : TickingMenu(tr("&Compare"), parent), workspace(shown) {
    setObjectName("compareMenu");
    connect(this, &QMenu::aboutToShow, this, &CompareMenu::refill);
}

void CompareMenu::refill() {
    clear();
    const std::vector<std::string>& rivals = workspace.document.page().rivals;
    std::vector<RivalChoice> choices = rivalChoices();
    if (const TracePointer trace = workspace.solution.trace(); trace && !trace->task.iteration) {
        const auto offer = [&](const char* digits, const QString& label) {
            choices.push_back(
                {filled("%1:precision=%2", trace->task.method->id, digits), label.toStdString()});
        };
        offer("4", tr("This method in 4 digits"));
        trace->precise ? offer("double", tr("This method in doubles"))
                       : offer("100", tr("This method in 100 digits"));
    }
    for (const std::string& rival : rivals)
        if (std::ranges::count(choices, rival, &RivalChoice::rival) == 0)
            choices.push_back({rival, abridged(rival, 90)});
    for (const RivalChoice& choice : choices) {
        QAction* action = addAction(QString::fromStdString(choice.label).replace('&', "&&"));
        action->setObjectName(QString::fromStdString(choice.rival));
        action->setCheckable(true);
        action->setChecked(std::ranges::count(rivals, choice.rival) > 0);
        connect(action, &QAction::triggered, this, [this, action, rival = choice.rival](bool on) {
            setCompared(rival, on);
            action->setChecked(std::ranges::count(workspace.document.page().rivals, rival) > 0);
        });
    }
    addSeparator();
    QAction* keep = addAction(tr("&Keep these settings, to compare with my next change"), this,
                              [this] { setCompared(rivalFrom(workspace.solution.trace()->task), true); });
    keep->setEnabled(workspace.solution.isCurrent());
    addAction(tr("&Stop comparing"), this,
              [this] { workspace.document.editPage([](Page& page) { page.rivals.clear(); }); });
}

void CompareMenu::setCompared(const std::string& rival, bool on) {
    workspace.document.editPage([&](Page& page) {
        std::erase(page.rivals, rival);
        if (on && page.rivals.size() < mostRivals)
            page.rivals.push_back(rival);
    });
}

} // namespace rootlens
