#pragma once

#include <QLayout>

namespace rootlens {

/// Lays widgets out from left to right, wrapping to a new line when the current line is full.
class FlowLayout : public QLayout {
public:
    FlowLayout() { setContentsMargins({}); }
    ~FlowLayout() override { qDeleteAll(items); }

    void addItem(QLayoutItem* item) override { items.push_back(item); }
    [[nodiscard]] int count() const override { return static_cast<int>(items.size()); }
    [[nodiscard]] QLayoutItem* itemAt(int index) const override { return items.value(index); }
    QLayoutItem* takeAt(int index) override {
        return index >= 0 && index < count() ? items.takeAt(index) : nullptr;
    }
    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override { return flow({0, 0, width, 0}, false); }
    [[nodiscard]] QSize sizeHint() const override { return {0, 0}; }
    [[nodiscard]] Qt::Orientations expandingDirections() const override { return {}; }
    void setGeometry(const QRect& area) override {
        QLayout::setGeometry(area);
        static_cast<void>(flow(area, true));
    }

private:
    QList<QLayoutItem*> items;

    /// Returns the height that the items need in `area`, and positions them if `setsGeometry` is true.
    [[nodiscard]] int flow(const QRect& area, bool setsGeometry) const {
        QPoint at = area.topLeft();
        int lineHeight = 0;
        for (QLayoutItem* item : items) {
            if (item->isEmpty())
                continue;
            const QSize size = item->sizeHint();
            if (at.x() > area.left() && at.x() + size.width() > area.right() + 1)
                at = {area.left(), at.y() + std::exchange(lineHeight, 0) + 4};
            lineHeight = std::max({lineHeight, size.height(), 30});
            if (setsGeometry)
                item->setGeometry({at, QSize(size.width(), lineHeight)});
            at.rx() += size.width() + 14;
        }
        return at.y() + lineHeight - area.top();
    }
};

} // namespace rootlens
