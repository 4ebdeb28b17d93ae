#include "ui/run/callout.h"

#include "core/text/markup_output.h"

namespace rootlens {
namespace {

constexpr double calloutPadding = 8;
constexpr double widestCallout = 340;

} // namespace

Callout::Callout(const Pointing& followed, Appearance& shared, QWidget* parent)
    : FigureView(shared,
                 [this](Figure& canvas, const TextMetrics& metrics) {
                     canvas.panels.push_back(
                         captionPanel({sentence}, canvas.box().grown(-calloutPadding), metrics));
                     canvas.panels.back().areas.push_back({cornersOf(canvas.box().grown(1)), {Ink::Text}});
                 }),
      pointing(followed) {
    setParent(parent);
    setObjectName("callout");
    setAccessibleName(tr("Explanation"));
    setAttribute(Qt::WA_TransparentForMouseEvents);
    connect(&pointing, &Pointing::changed, this, &Callout::updateFromModel);
    hide();
}

void Callout::updateFromModel() {
    const std::optional<Pointed>& pointed = pointing.current();
    if (!pointed || pointed->meaning.empty())
        return hide();
    if (pointed->meaning != sentence.markup)
        refresh();
    sentence = {pointed->meaning, {13.5}, {Ink::Paper}};
    setAccessibleDescription(QString::fromStdString(plainText(sentence.markup)));
    const TextMetrics& metrics = appearance.renderer.metrics();
    const double textWidth =
        std::min(1.05 * metrics(sentence.markup, sentence.font).width + 6, widestCallout);
    const QSizeF wanted(textWidth + 2 * calloutPadding,
                        heightOf({sentence}, textWidth, metrics) + 2 * calloutPadding);
    const QSize extent(qCeil(wanted.width() * zoomFactor()), qCeil(wanted.height() * zoomFactor()));
    // The callout goes under the thing that it explains, or else above it.
    const QRect room = parentWidget()->rect().adjusted(4, 4, -4, -4);
    const QRect anchor =
        pointed->anchor.isNull()
            ? QRect(room.center(), QSize())
            : QRect(parentWidget()->mapFromGlobal(pointed->anchor.topLeft()), pointed->anchor.size());
    const int below = anchor.bottom() + 8;
    setGeometry(
        {QPoint(std::max(room.left(), std::min(anchor.left(), room.right() - extent.width())),
                below + extent.height() <= room.bottom() ? below : anchor.top() - 8 - extent.height()),
         extent});
    raise();
    show();
}

} // namespace rootlens
