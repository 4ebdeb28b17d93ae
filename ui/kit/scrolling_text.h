#pragma once

#include "ui/kit/figure_view.h"

class QScrollBar;

namespace rootlens {

/// A view of a column of text that keeps its size, and gets a scroll bar if it is taller than the view.
class ScrollingText : public FigureView {
    Q_OBJECT

public:
    /// Lays the text out in a box, which is either the view or a column of unlimited height.
    using Writer = std::function<Panel(const Box& box, const TextMetrics& metrics)>;

    ScrollingText(Appearance& shared, Writer writer);

    /// If off, the writer gets just the view's own box, and must fit the text into it.
    void setScrolls(bool on);
    /// Scrolls just far enough to show a box of the figure.
    void scrollTo(const QRectF& box);
    /// The height of all the text, in pixels.
    int contentHeight();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    Writer write;
    QScrollBar* bar;
    bool scrolls = true;
    int wholeHeight = 0;

    void layOut(Figure& canvas, const TextMetrics& metrics);
};

} // namespace rootlens
