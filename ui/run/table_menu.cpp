#include "ui/run/table_menu.h"

#include "core/presentation/slides/page_slide.h"
#include "core/presentation/tables/run_columns.h"
#include "core/text/strings.h"
#include "core/text/translate.h"
#include "ui/kit/ticking_menu.h"

namespace rootlens {
namespace {

std::vector<std::string> keysShown(const Workspace& workspace) {
    const Trace& trace = *workspace.solution.trace();
    const Page& page = workspace.document.page();
    if (page.columns.empty() &&
        !pickedRun(workspace.playback.displaySettings(), workspace.playback.comparedRuns()))
        return {"k", "x", "error"}; // A side-by-side comparison has only these columns.
    std::vector<std::string> keys;
    for (const RunColumn& each : chosenColumns(trace, page.columns))
        keys.push_back(page.columns.empty() && each.column.key == "order" ? "estimated_order"
                                                                          : each.column.key);
    return keys;
}

QAction* addCheckableAction(QMenu& menu, const std::string& name, const std::string& text, bool ticked) {
    QAction* action = menu.addAction(QString::fromStdString(text));
    action->setObjectName(QString::fromStdString(name));
    action->setCheckable(true);
    action->setChecked(ticked);
    return action;
}

} // namespace

TableMenu::TableMenu(Workspace& shown, QWidget* parent)
    : QMenu(tr("T&able options"), parent), workspace(shown) {
    setObjectName("tableMenu");
    connect(this, &QMenu::aboutToShow, this, &TableMenu::refill);
}

void TableMenu::refill() {
    qDeleteAll(findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    clear();
    const auto offer = [this](const std::string& id, const std::string& text) {
        connect(addCheckableAction(*this, "preset " + id, text, workspace.document.page().columns == id),
                &QAction::triggered, this, [this, id] {
                    workspace.document.editPage([&](Page& page) {
                        page.columns = id;
                        page.digits.reset();
                    });
                });
    };
    offer("", tr("Default columns").toStdString());
    for (const TablePreset& preset : tablePresets())
        offer(std::string(preset.id), rootlens::tr(preset.label));
    addSeparator();
    if (const TracePointer trace = workspace.solution.trace())
        addColumnsMenu(*trace);
    addDigitsMenu();
}

void TableMenu::addColumnsMenu(const Trace& trace) {
    auto* menu = new TickingMenu(tr("&Columns"), this);
    addMenu(menu);
    const std::vector<std::string> shown = keysShown(workspace);
    for (const RunColumn& each : offeredColumns(trace))
        connect(addCheckableAction(*menu, "column " + each.column.key, each.label,
                                   std::ranges::count(shown, each.column.key) > 0),
                &QAction::triggered, this, [this, key = each.column.key](bool on) { setShown(key, on); });
}

void TableMenu::addDigitsMenu() {
    QMenu* menu = addMenu(tr("&Digits"));
    const Page& shown = workspace.document.page();
    for (int digits = 3; digits <= allDigits; ++digits)
        connect(addCheckableAction(*menu, filled("digits %1", digits), std::to_string(digits),
                                   digits == digitsOfTable(shown.columns, shown.digits)),
                &QAction::triggered, this, [this, digits] {
                    workspace.document.editPage([digits](Page& page) { page.digits = digits; });
                });
}

void TableMenu::setShown(const std::string& key, bool on) {
    workspace.document.editPage([&](Page& page) {
        std::vector<std::string> keys = keysShown(workspace);
        std::erase(keys, key);
        if (on)
            keys.push_back(key);
        if (const int digits = digitsOfTable(page.columns, page.digits); digits != allDigits)
            page.digits = digits; // Keep the preset's number of digits.
        page.columns = join(keys, ",");
    });
}

} // namespace rootlens
