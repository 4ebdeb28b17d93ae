#include "ui/kit/figure_view.h"

#include "core/presentation/drawing/figure_overrides.h"
#include "core/text/markup_output.h"

#include <QPainter>
#include <QResizeEvent>

namespace rootlens {

FigureView::FigureView(Appearance& shared, Composer composer)
    : appearance(shared), compose(std::move(composer)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&appearance, &Appearance::changed, this, &FigureView::refresh);
}

const Figure& FigureView::figure() {
    Figure fresh{width() / zoom, height() / zoom};
    if (!composed || composed->width != fresh.width || composed->height != fresh.height) {
        compose(fresh, appearance.renderer.metrics());
        if (appearance.theme() == Theme::Print)
            suitToBlackAndWhite(fresh);
        composed = std::move(fresh);
        figureComposed(*composed);
    }
    return *composed;
}

QRect FigureView::toGlobal(const QRectF& box) const {
    return QRectF(mapToGlobal(box.topLeft() * zoom), box.size() * zoom).toAlignedRect();
}

std::optional<std::pair<TaggedRegion, Label>> FigureView::tagAt(const Panel& panel, Point at) {
    const auto label =
        std::ranges::find_if(panel.labels, [&](const Label& each) { return each.box.grown(2).holds(at); });
    if (label == panel.labels.end())
        return std::nullopt;
    // The wider margin bridges the signs between the parts of an equation.
    const std::vector<TaggedRegion> regions = appearance.renderer.typesetter.regionsOf(*label);
    for (const double margin : {1.5, 0.6 * label->font.size})
        for (const TaggedRegion& region : regions)
            if (region.box.adjusted(-margin, -2, margin, 2).contains(at.x, at.y))
                return std::pair(region, *label);
    return std::nullopt;
}

void FigureView::refresh() {
    composed.reset();
    scheduleRepaint();
}

void FigureView::setZoom(double factor) {
    zoom = factor;
    refresh();
}

void FigureView::setDimmed(bool on) {
    if (std::exchange(dimmed, on) != on)
        scheduleRepaint();
}

void FigureView::setTransparent() {
    setAttribute(Qt::WA_OpaquePaintEvent, false);
}

RenderStyle FigureView::renderStyle() const {
    return {appearance.theme(), zoom, !testAttribute(Qt::WA_OpaquePaintEvent)};
}

void FigureView::paintEvent(QPaintEvent* /*event*/) {
    appearance.renderer.draw(*this, renderStyle(), figure());
    if (dimmed)
        QPainter(this).fillRect(rect(), colourOf(dimmingPaint, appearance.theme()));
}

Caption::Caption(Appearance& shared)
    : FigureView(shared, [this](Figure& figure, const TextMetrics& metrics) {
          figure.panels.push_back(captionPanel(paragraphs, figure.box(), metrics));
      }) {
    setTransparent();
}

void Caption::setParagraphs(std::vector<Paragraph> shown) {
    const auto same = [](const Paragraph& a, const Paragraph& b) {
        return a.markup == b.markup && a.paint.ink == b.paint.ink && a.font.size == b.font.size;
    };
    if (std::ranges::equal(shown, paragraphs, same))
        return;
    paragraphs = std::move(shown);
    std::string words;
    for (const Paragraph& paragraph : paragraphs)
        words += (words.empty() ? "" : "\n") + plainText(paragraph.markup);
    setAccessibleDescription(QString::fromStdString(words));
    fitHeight();
    refresh();
}

void Caption::setUsualHeight(int height) {
    usualHeight = height;
    fitHeight();
}

void Caption::fitHeight() {
    constexpr int tallest = 120; // Beyond this, the caption would crowd out what it describes.
    if (usualHeight > 0)
        setFixedHeight(
            std::clamp(qCeil(heightOf(paragraphs, std::max(width(), 200), appearance.renderer.metrics())),
                       usualHeight, std::max(usualHeight, tallest)));
}

void Caption::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width())
        fitHeight();
}

void Caption::setLabel(const std::string& markup, double size) {
    setParagraphs({{markup, {size}, {Ink::Text}}});
    // Wrapping measures word by word, which gives a little more than the whole line.
    const Extent extent = appearance.renderer.metrics()(markup, {size});
    setFixedSize(qCeil(1.02 * extent.width) + 5, std::max(30, qCeil(extent.height())));
}

Caption* makeLabel(Appearance& appearance, const std::string& markup, double size) {
    auto* label = new Caption(appearance);
    label->setLabel(markup, size);
    return label;
}

} // namespace rootlens
