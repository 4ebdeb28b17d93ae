#pragma once

#include "ui/kit/scrolling_text.h"
#include "ui/model/commands.h"
#include "ui/model/workspace.h"

namespace rootlens {

/// The view that shows the working of the current step, or the summary of a comparison. Pointing at a symbol
/// or a number explains it, and the equation of the quantity that is pointed at is highlighted.
class WorkingView : public ScrollingText {
    Q_OBJECT

public:
    WorkingView(Workspace& shown, Appearance& shared);

    /// Scrolls to the equation of a quantity, or else to its first use, and returns its place on the screen.
    /// The result is null if the working does not mention the quantity.
    QRect reveal(std::size_t quantity);
    /// The indices of `count` quantities, in the order in which a reader of the working meets them.
    std::vector<std::size_t> readingOrder(std::size_t count);
    /// The boxes, in the figure, round the parts of the equation that gives a quantity's value.
    std::vector<QRectF> equationOf(std::size_t quantity);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    Workspace& workspace;
    QRegion highlighted; ///< The pixels that the highlight covers.

    [[nodiscard]] Panel write(const Box& box, const TextMetrics& metrics) const;
    std::vector<QRectF> usesOf(std::size_t quantity);
    /// The box round a quantity's equation, or else round its first use. Null if it is not mentioned.
    QRectF placeOf(std::size_t quantity);
    /// The index of the quantity to highlight, if one of this working's quantities is pointed at.
    [[nodiscard]] std::optional<std::size_t> pointedQuantity() const;
    void updateHighlight();
    void updateFromModel();
    [[nodiscard]] std::string spokenText() const;
};

/// Creates the controls above the working: the number of the step, Show details and, in a comparison, the
/// choice of the method.
QWidget* makeWorkingHeader(Playback& playback, Appearance& appearance, const Commands& commands);

} // namespace rootlens
