#pragma once

#include "core/presentation/drawing/paragraph.h"
#include "ui/kit/appearance.h"

#include <QWidget>

namespace rootlens {

/// A widget that shows a Figure. After a change, the figure is laid out again only when it is next needed.
/// This class paints text and tables. For plots, use PlottedView.
class FigureView : public QWidget {
    Q_OBJECT

public:
    /// A callback that fills an empty figure, whose size is already set.
    using Composer = std::function<void(Figure& figure, const TextMetrics& metrics)>;

    FigureView(Appearance& shared, Composer composer);

    const Figure& figure();
    void refresh();
    void setZoom(double factor);
    void setDimmed(bool on);
    [[nodiscard]] bool isDimmed() const { return dimmed; }
    /// Leaves the background unpainted, so that the parent widget shows through.
    void setTransparent();
    [[nodiscard]] Point toFigure(QPointF position) const {
        return {position.x() / zoom, position.y() / zoom};
    }

    /// The place on the screen of a box in the figure.
    [[nodiscard]] QRect toGlobal(const QRectF& box) const;
    /// The innermost tagged symbol or number at a point of the figure, with the label that holds it.
    std::optional<std::pair<TaggedRegion, Label>> tagAt(const Panel& panel, Point at);
    [[nodiscard]] double zoomFactor() const { return zoom; }

    /// If set, supplies the accessible description on demand. Use it when the text is costly to keep current.
    std::function<std::string()> describe;

protected:
    void paintEvent(QPaintEvent* event) override;
    virtual void figureComposed(const Figure& /*fresh*/) {}
    virtual void scheduleRepaint() { update(); }
    [[nodiscard]] bool isComposed() const { return composed.has_value(); }
    [[nodiscard]] RenderStyle renderStyle() const;

    Appearance& appearance;

private:
    Composer compose;
    std::optional<Figure> composed;

    double zoom = 1;
    bool dimmed = false;
};

/// A few lines of typeset markup.
class Caption : public FigureView {
public:
    explicit Caption(Appearance& shared);
    void setParagraphs(std::vector<Paragraph> shown);
    /// Shows a single line, and makes the widget just wide enough for it.
    void setLabel(const std::string& markup, double size);
    /// Fixes the height, so that the layout stays still when the text changes, unless the text needs more
    /// lines.
    void setUsualHeight(int height);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    std::vector<Paragraph> paragraphs;
    int usualHeight = 0;

    void fitHeight();
};

Caption* makeLabel(Appearance& appearance, const std::string& markup, double size = 13.5);

} // namespace rootlens
