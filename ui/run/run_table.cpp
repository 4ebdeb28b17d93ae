#include "ui/run/run_table.h"

#include "core/presentation/reports/reports.h"
#include "core/presentation/slides/table_panel.h"
#include "core/text/markup.h"
#include "core/text/strings.h"
#include "core/text/translate.h"
#include "ui/export/clipboard.h"
#include "ui/run/table_menu.h"

#include <QClipboard>
#include <QContextMenuEvent>
#include <QGlyphRun>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QRawFont>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTimer>

namespace rootlens {
namespace {

constexpr int cellMargin = 8;

Font headingFont(const std::string& markup) {
    return {markup.starts_with('$') ? 16.0 : 13.5};
}

class TypesetHeader : public QHeaderView {
public:
    TypesetHeader(const RunTableModel& shown, const Pointing& followed, Appearance& shared)
        : QHeaderView(Qt::Horizontal), steps(shown), pointing(followed), appearance(shared) {
        setFixedHeight(28);
        setSectionResizeMode(Fixed);
        setStretchLastSection(true);
        setMouseTracking(true);
        connect(&pointing, &Pointing::changed, viewport(), qOverload<>(&QWidget::update));
    }

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override {
        const Theme theme = appearance.theme();
        const TableColumn& column = steps.columns().at(static_cast<std::size_t>(section));
        const Paint paint = headingPaint(column, pointing.workedRun().value_or(0));
        const Quantity* quantity = pointing.currentQuantity();
        const bool isPointedAt = quantity != nullptr && quantity->column == column.key;
        Label label =
            labelAt(appearance.renderer.metrics(), column.longHeading(), {rect.left() + cellMargin + 0.0, 0},
                    {}, headingFont(column.longHeading()), paint);
        label.baseline = rect.bottom() - 8;
        painter->fillRect(rect, flatColourOf({paint.ink, isPointedAt ? 0.16 : 0, paint.series}, theme));
        painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1, colourOf({Ink::Grid}, theme));
        painter->setRenderHint(QPainter::Antialiasing);
        appearance.renderer.typesetter.draw(*painter, label, theme);
    }

private:
    const RunTableModel& steps;
    const Pointing& pointing;
    Appearance& appearance;
};

/// Draws monospaced text without shaping, which would otherwise take most of the time to paint a table.
class MonospacePainter {
public:
    explicit MonospacePainter(const QFont& chosen)
        : font(chosen), raw(QRawFont::fromFont(chosen)),
          advance(QFontMetricsF(chosen).horizontalAdvance('0')),
          isFixedPitch(raw.isValid() && QFontInfo(chosen).fixedPitch()) {}

    /// Draws the text, and returns the position at which it ends.
    QPointF write(QPainter& painter, QPointF at, const QString& text) const {
        QGlyphRun run;
        run.setRawFont(raw);
        run.setGlyphIndexes(raw.glyphIndexesForString(text));
        QList<QPointF> places(run.glyphIndexes().size());
        for (qsizetype i = 0; i < places.size(); ++i)
            places[i].setX(advance * static_cast<double>(i));
        run.setPositions(places);
        if (isFixedPitch && !run.glyphIndexes().contains(0)) {
            painter.drawGlyphRun(at, run);
        } else {
            painter.setFont(font);
            painter.drawText(at, text);
        }
        return at + QPointF(advance * static_cast<double>(text.size()), 0);
    }

private:
    QFont font;
    QRawFont raw;
    double advance;
    bool isFixedPitch;
};

QFont emboldened(QFont font) {
    font.setBold(true);
    return font;
}

/// An estimate's correct digits are bold as well as green, so that colour is not the only cue.
class DigitsDelegate : public QStyledItemDelegate {
public:
    DigitsDelegate(const Appearance& shared, QTableView* table)
        : QStyledItemDelegate(table), appearance(shared), plain(table->font()),
          bold(emboldened(table->font())) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Theme theme = appearance.theme();
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, flatColourOf({Ink::Sample, 0.14}, theme));
        const QString text = index.data().toString();
        const int right = index.data(RunTableModel::correctDigitsRole).toInt();
        const double opacity = option.state.testFlag(QStyle::State_Enabled) ? 1 : 0.32;
        QPointF at(option.rect.left() + cellMargin,
                   option.rect.center().y() + option.fontMetrics.capHeight() / 2.0 + 1);
        if (right > 0) {

            painter->setPen(flatColourOf({Ink::Estimate, opacity}, theme));
            at = bold.write(*painter, at, text.left(right));
        }

        painter->setPen(flatColourOf({right > 0 ? Ink::Muted : Ink::Text, opacity}, theme));
        plain.write(*painter, at, text.mid(right));
    }

private:
    const Appearance& appearance;
    MonospacePainter plain;
    MonospacePainter bold;
};

/// The most characters that a cell of each style usually takes.
int charactersIn(const TableColumn& column, int digits) {
    using enum TableColumn::Style;
    switch (column.style) {
    case Position:
    case TowardZero: return std::min(digits + 9, 19); // Some rows need extra digits to differ from the next.
    case Value: return (digits == allDigits ? 6 : digits) + 7;
    case Count: return column.heading.starts_with('$') ? 3 : static_cast<int>(column.heading.size());
    case Ratio: return 7;
    default: return 10;
    }
}

} // namespace

RunTable::RunTable(Workspace& shown, Appearance& shared)
    : steps(shown.document, shown.solution, shown.playback), workspace(shown), appearance(shared) {
    setObjectName("table");
    setAccessibleName(tr("Table of steps"));
    QFont digits(QStringList{"DejaVu Sans Mono", "Consolas", "Menlo"});
    digits.setStyleHint(QFont::Monospace);
    digits.setPointSizeF(0.95 * font().pointSizeF());
    setFont(digits);
    setHorizontalHeader(new TypesetHeader(steps, workspace.pointing, appearance));
    horizontalHeader()->viewport()->installEventFilter(this);
    setMouseTracking(true);
    setItemDelegate(new DigitsDelegate(appearance, this));
    setModel(&steps);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    setFrameShape(NoFrame);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &RunTable::sizeColumns);
    connect(&steps, &QAbstractItemModel::modelReset, this, [this] { widths.clear(); });
    connect(&steps, &RunTableModel::rebuilt, this, [this] {
        updateFromModel();
        sizeColumns();
    });
    connect(&workspace.playback, &Playback::positionChanged, this, &RunTable::updateFromModel);
    updateFromModel();
}

void RunTable::updateFromModel() {
    const QModelIndex current = steps.index(workspace.playback.position().step - 1, 0);
    setEnabled(workspace.solution.isCurrent());
    const int scrollX = horizontalScrollBar()->value();
    selectionModel()->setCurrentIndex(current,
                                      QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    horizontalScrollBar()->setValue(scrollX);
}

void RunTable::sizeColumns() {
    const TracePointer trace = workspace.solution.trace();
    const int precision = trace ? trace->task.settings.precision.value_or(0) : 0;
    const int firstRow = std::max(rowAt(0), 0);
    const int endRow = std::min(firstRow + viewport()->height() / verticalHeader()->defaultSectionSize() + 2,
                                steps.rowCount());
    const auto widthOf = [&](int place) {
        const TableColumn& column = steps.columns()[static_cast<std::size_t>(place)];
        const int usual = charactersIn(column, steps.digits());
        const bool isNumber =
            column.style != TableColumn::Style::Count && column.style != TableColumn::Style::Ratio;
        const int extra = usual > 12 ? 4 : 1;
        int characters = usual;
        if (precision != 0 && isNumber)
            characters = precision <= 12 ? std::max(precision + 6, 9) : usual + extra;
        // The usual width keeps the columns still while a start is dragged, but a longer number widens its
        // column.
        for (int row = firstRow; row < endRow; ++row)
            characters =
                std::max(characters, static_cast<int>(steps.index(row, place).data().toString().size()));
        const double heading =
            appearance.renderer.metrics()(column.longHeading(), headingFont(column.longHeading())).width +
            cellMargin;
        return qCeil(std::max(QFontMetricsF(font()).horizontalAdvance('0') * characters, heading)) +
               cellMargin;
    };
    // The columns that fit share the whole width, so that the edge of the table never cuts a number short.
    std::vector<int> fresh;
    int spare = viewport()->width();
    int fitting = 0;
    for (int place = 0; place < steps.columnCount(); ++place) {
        fresh.push_back(widthOf(place));
        if (fitting == place && fresh.back() <= spare) {
            spare -= fresh.back();
            ++fitting;
        }
    }
    for (int& width : std::span(fresh).first(static_cast<std::size_t>(fitting)))
        width += spare / fitting;
    if (std::exchange(widths, fresh) == fresh) // Setting unchanged widths would paint the table twice.
        return;
    for (int i = 0; i < steps.columnCount(); ++i)
        setColumnWidth(i, widths[static_cast<std::size_t>(i)]);
}

void RunTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    sizeColumns();
    if (event->size().height() != event->oldSize().height() && currentIndex().isValid())
        scrollTo(currentIndex());
}

void RunTable::contextMenuEvent(QContextMenuEvent* event) {
    TableMenu menu(workspace, this);
    const QModelIndex cell = event->reason() == QContextMenuEvent::Mouse
                                 ? indexAt(event->pos())
                                 : currentIndex().siblingAtColumn(estimateColumn);
    if (cell.isValid())
        connect(&menu, &QMenu::aboutToShow, this, [&menu, whole = cell.data(Qt::ToolTipRole).toString()] {
            menu.addSeparator();
            menu.addAction(tr("Copy &value at full precision"),
                           [whole] { QGuiApplication::clipboard()->setText(whole); })
                ->setObjectName("copyValue");
        });
    connect(&menu, &QMenu::aboutToShow, this, [this, &menu] {
        menu.addAction(tr("Copy &table"), this, &RunTable::copyAsShown);
        menu.addAction(tr("Copy table at f&ull precision"), this, &RunTable::copyAtFullPrecision);
    });
    menu.exec(event->globalPos());
}

void RunTable::copyAsShown() const {
    copyTable(steps, steps.columns());
}

void RunTable::copyAtFullPrecision() const {
    QGuiApplication::clipboard()->setText(steps.tabSeparated());
}

void RunTable::mousePressEvent(QMouseEvent* event) {
    if (const int row = rowAt(event->pos().y()); row >= 0 && event->buttons().testFlag(Qt::LeftButton))
        workspace.playback.goTo(row + 1);
}

void RunTable::pointAt(int row, int column) {
    Pointing& pointing = workspace.pointing;
    if (column < 0 || column >= steps.columnCount())
        return pointing.clear();
    const TableColumn& shown = steps.columns()[static_cast<std::size_t>(column)];
    const QRect cell = row < 0 ? QRect(columnViewportPosition(column), -horizontalHeader()->height(),
                                       columnWidth(column), horizontalHeader()->height())
                               : visualRect(steps.index(row, column));
    Pointed pointed{shown.meaning,
                    {viewport()->mapToGlobal(cell.topLeft()), cell.size()},
                    pointing.workedRun().value_or(0)};
    if (const std::vector<Quantity>& quantities = pointing.quantitiesOf(pointed.run);
        row < 0 || row + 1 == workspace.playback.position().step)
        if (const auto found = std::ranges::find(quantities, shown.key, &Quantity::column);
            found != quantities.end())
            pointed.quantity = static_cast<std::size_t>(found - quantities.begin());
    // A cell shows few digits, so its explanation adds the rest.
    if (const QModelIndex index = steps.index(row, column); index.isValid())
        if (const QString whole = index.data(Qt::ToolTipRole).toString();
            !whole.isEmpty() && whole != index.data().toString())
            pointed.meaning += "\n" + rootlens::tr("In step %1 it is %2.", row + 1,
                                                   literal(abridged(whole.toStdString(), 200)));
    pointing.pointAt(std::move(pointed));
}

void RunTable::mouseMoveEvent(QMouseEvent* event) {
    mousePressEvent(event);
    const QModelIndex cell = indexAt(event->pos());
    pointAt(cell.row(), cell.column());
}

bool RunTable::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave)
        workspace.pointing.clear();
    return event->type() == QEvent::ToolTip ||
           QTableView::viewportEvent(event); // The explanation replaces tooltips.
}

/// Watches the pointer over the headings.
bool RunTable::eventFilter(QObject* watched, QEvent* event) {
    if (watched == horizontalHeader()->viewport() && event->type() == QEvent::MouseMove)
        pointAt(-1, horizontalHeader()->logicalIndexAt(dynamic_cast<QMouseEvent*>(event)->pos()));
    else if (watched == horizontalHeader()->viewport() && event->type() == QEvent::Leave)
        workspace.pointing.clear();
    return QTableView::eventFilter(watched, event);
}

void RunTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy))
        copyAsShown();
    else
        event->ignore(); // The window handles the keys that change the step.
}

} // namespace rootlens
