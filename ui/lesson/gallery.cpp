#include "ui/lesson/gallery.h"

#include "core/text/markup_output.h"
#include "ui/export/storyboard.h"
#include "ui/kit/controls.h"
#include "ui/model/examples.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QListWidget>

namespace rootlens {
namespace {

constexpr QSize thumbnailSize{216, 124};

QIcon thumbnailOf(const Lesson& lesson, Appearance& appearance, double pixelRatio) {
    constexpr double zoom = 0.5;
    Page page = **std::find_if(lesson.pages.begin(), lesson.pages.end() - 1,
                               [](const auto& each) { return each->figure != PageFigure::Text; });
    page.rivals.clear();
    // A table or a least-squares figure would be unreadable as a thumbnail.
    if (page.figure == PageFigure::Table || page.figure == PageFigure::Fit)
        page.figure = page.figure == PageFigure::Table ? PageFigure::Convergence : PageFigure::Steps;
    const Storyboard board({Lesson::of(page)}, {});
    Figure figure = board.bareFigure(board.frame(0), thumbnailSize.width() / zoom,
                                     thumbnailSize.height() / zoom, appearance.renderer.metrics());
    figure.panels.resize(1);
    // Remove the labels and their leader lines.
    figure.panels.front().labels.clear();
    std::erase_if(figure.panels.front().strokes, [](const Stroke& stroke) {
        return stroke.style == LineStyle::Thin && stroke.paint.ink != Ink::Guide;
    });
    QPixmap picture(thumbnailSize * pixelRatio);
    picture.setDevicePixelRatio(pixelRatio);
    appearance.renderer.draw(picture, {appearance.theme(), zoom}, figure);
    QIcon icon(picture);
    icon.addPixmap(picture, QIcon::Selected);
    return icon;
}

} // namespace

std::optional<Lesson> pickExample(QWidget* parent, Appearance& appearance) {
    const std::vector<Example> examples = builtInExamples();
    QDialog dialog(parent);
    dialog.setWindowTitle(QObject::tr("Examples"));
    auto* list = withNames(new QListWidget, "examples", QObject::tr("Built-in lessons"));
    list->setViewMode(QListView::IconMode);
    list->setMovement(QListView::Static);
    list->setResizeMode(QListView::Adjust);
    list->setIconSize(thumbnailSize);
    list->setGridSize(thumbnailSize + QSize(14, 42));
    list->setWordWrap(true);
    for (const Example& example : examples)
        list->addItem(new QListWidgetItem(thumbnailOf(example.lesson, appearance, dialog.devicePixelRatioF()),
                                          QString::fromStdString(plainText(example.lesson.title))));
    list->setCurrentRow(0);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    QObject::connect(list, &QListWidget::itemActivated, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    dialog.setLayout(columnOf({{list, 1}, {buttons}}));
    dialog.layout()->setContentsMargins(QMargins() + panelGap);
    dialog.resize(970, 720);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return examples.at(static_cast<std::size_t>(list->currentRow())).lesson;
}

} // namespace rootlens
