#include "ui/lesson/gallery.h"

#include "core/text/markup_output.h"
#include "ui/export/storyboard.h"
#include "ui/kit/controls.h"
#include "ui/model/examples.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPainter>
#include <QStyledItemDelegate>

namespace rootlens {
namespace {

constexpr QSize thumbnailSize{150, 86};
constexpr int aimRole = Qt::UserRole;
constexpr int exampleRole = Qt::UserRole + 1; ///< The lesson's index. A group's heading has none.

QPixmap thumbnailOf(const Lesson& lesson, Appearance& appearance, double pixelRatio) {
    constexpr double zoom = 0.36;
    Page page = **std::find_if(lesson.pages.begin(), lesson.pages.end() - 1,
                               [](const auto& each) { return each->figure != PageFigure::Text; });
    if (page.figure == PageFigure::Steps)
        page.rivals.clear();
    // A table or a least-squares figure would be unreadable as a thumbnail.
    if (page.figure == PageFigure::Table || page.figure == PageFigure::Fit)
        page.figure = page.figure == PageFigure::Table ? PageFigure::Convergence : PageFigure::Steps;
    const Storyboard board({.lesson = Lesson::of(page), .mapSide = 64}, {});
    Figure figure = board.bareFigure(board.frame(0), thumbnailSize.width() / zoom,
                                     thumbnailSize.height() / zoom, appearance.renderer.metrics());
    std::erase_if(figure.panels, [](const Panel& panel) { return panel.kind == Panel::Kind::Words; });
    figure.panels.resize(1);
    // Remove the labels and their leader lines.
    figure.panels.front().labels.clear();
    std::erase_if(figure.panels.front().strokes, [](const Stroke& stroke) {
        return stroke.style == LineStyle::Thin && stroke.paint.ink != Ink::Guide;
    });
    QPixmap picture(thumbnailSize * pixelRatio);
    picture.setDevicePixelRatio(pixelRatio);
    appearance.renderer.draw(picture, {appearance.theme(), zoom}, figure);
    return picture;
}

/// Draws a group's heading, or a lesson's picture beside its title and its aim.
class LessonDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                                 const QModelIndex& index) const override {
        return index.data(exampleRole).isValid() ? QSize(440, thumbnailSize.height() + 10) : QSize(880, 38);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QFont bold = option.font;
        bold.setBold(true);
        painter->save();
        painter->setFont(bold);
        QRect room = option.rect.adjusted(6, 5, -6, -5);
        if (!index.data(exampleRole).isValid()) {
            painter->setPen(option.palette.color(QPalette::Link));
            painter->drawText(room, Qt::AlignBottom, index.data().toString());
            return painter->restore();
        }
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->setPen(QPen(option.palette.color(QPalette::Highlight), 2));
            painter->drawRect(option.rect.adjusted(1, 1, -1, -1));
        }
        painter->drawPixmap(room.topLeft(), index.data(Qt::DecorationRole).value<QPixmap>());
        room.setLeft(room.left() + thumbnailSize.width() + 10);
        QRect title;
        painter->setPen(option.palette.color(QPalette::Text));
        painter->drawText(room, Qt::TextWordWrap, index.data().toString(), &title);
        painter->setFont(option.font);
        painter->drawText(room.adjusted(0, title.height() + 2, 0, 4), Qt::TextWordWrap,
                          index.data(aimRole).toString());
        painter->restore();
    }
};

} // namespace

std::optional<QString> pickExample(QWidget* parent, Appearance& appearance) {
    const std::vector<Example> examples = builtInExamples();
    QDialog dialog(parent);
    dialog.setWindowTitle(QObject::tr("Examples"));
    auto* list = withNames(new QListWidget, "examples", QObject::tr("Built-in lessons"));
    list->setItemDelegate(new LessonDelegate(list));
    list->setFlow(QListView::LeftToRight);
    list->setWrapping(true);
    list->setResizeMode(QListView::Adjust);
    list->setVerticalScrollMode(QListView::ScrollPerPixel);
    for (std::size_t i = 0; i < examples.size(); ++i) {
        const Example& example = examples[i];
        if (i == 0 || example.group != examples[i - 1].group)
            (new QListWidgetItem(example.group, list))->setFlags(Qt::NoItemFlags);
        auto* item = new QListWidgetItem(QString::fromStdString(plainText(example.lesson.title)), list);
        item->setData(Qt::DecorationRole,
                      thumbnailOf(example.lesson, appearance, dialog.devicePixelRatioF()));
        item->setData(exampleRole, static_cast<int>(i));
        for (const int role : std::initializer_list<int>{aimRole, Qt::AccessibleDescriptionRole})
            item->setData(role, example.aim());
    }
    list->setCurrentRow(1);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    QObject::connect(list, &QListWidget::itemActivated, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    dialog.setLayout(columnOf({{list, 1}, {buttons}}));
    dialog.layout()->setContentsMargins(QMargins() + panelGap);
    dialog.setFixedWidth(930); // Two lessons fit side by side, and a heading fills its row.
    dialog.resize(930, 680);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return examples.at(list->currentItem()->data(exampleRole).toUInt()).name;
}

} // namespace rootlens
