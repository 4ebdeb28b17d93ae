#pragma once

#include "core/presentation/drawing/paragraph.h"
#include "ui/kit/appearance.h"

#include <QWidget>

namespace rootlens {

/// Shows a figure, which is laid out when it is next needed after any change.
/// This class paints text and tables. For plots, use PlottedView.
class FigureView : public QWidget {
    Q_OBJECT

public:
    /// Fills an empty figure, whose size is already set.
    using Composer = std::function<void(Figure& figure, const TextMetrics& metrics)>;

    FigureView(Appearance& shared, Composer composer);

    const Figure& figure();
    void refresh();
    void setZoom(double factor);
    void setDimmed(bool on);
    [[nodiscard]] bool isDimmed() const { return dimmed; }
    /// Lets what is behind show through, in place of paper.
    void setTransparent();
    [[nodiscard]] Point toFigure(QPointF position) const {
        return {position.x() / zoom, position.y() / zoom};
    }

    /// Gives the description only when a screen reader asks, where it would be costly to keep up to date.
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

/// A few lines of markup. Their room is fixed, so that nothing jumps as they change.
class Caption : public FigureView {
public:
    explicit Caption(Appearance& shared);
    void setParagraphs(std::vector<Paragraph> shown);
    /// One line, in a widget just wide enough for it.
    void setLabel(const std::string& markup, double size);

private:
    std::vector<Paragraph> paragraphs;
};

Caption* labelOf(Appearance& appearance, const std::string& markup, double size = 13.5);

} // namespace rootlens
