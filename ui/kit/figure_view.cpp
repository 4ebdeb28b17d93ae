#include "ui/kit/figure_view.h"

#include "core/presentation/drawing/figure_overrides.h"
#include "core/text/markup_output.h"

#include <QPainter>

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
    refresh();
}

void Caption::setLabel(const std::string& markup, double size) {
    setParagraphs({{markup, {size}, {Ink::Text}}});
    setFixedSize(qRound(appearance.renderer.metrics()(markup, {size}).width) + 4, 30);
}

Caption* makeLabel(Appearance& appearance, const std::string& markup, double size) {
    auto* label = new Caption(appearance);
    label->setLabel(markup, size);
    return label;
}

} // namespace rootlens
