#pragma once

#include "core/presentation/drawing/paths.h"
#include "core/text/markup_output.h"
#include "ui/kit/scrolling_text.h"
#include "ui/run/run_table.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QScrollBar>

namespace rootlens::testing {

/// Finds text that is tiny, cut off or overlapping, and insets or legends that cover data.
class LayoutAudit {
public:
    struct Fault {
        std::string kind;
        std::string detail;
    };
    std::vector<Fault> faults;

    /// `zoom` is the number of pixels to a point. Text may pass the top and bottom of a figure that
    /// `scrolls`.
    void inspect(const Figure& figure, const TextMetrics& metrics, double zoom = 1, bool scrolls = false) {
        const Box room = scrolls ? Box{0, -1e7, figure.width, 1e7} : figure.box();
        std::vector<const Label*> earlier;
        for (const Panel& panel : figure.panels) {
            for (const Label& label : panel.labels) {
                const std::string words = plainText(label.markup);
                require(label.font.size * zoom >= smallestFontSize, "tiny text", words);
                require(!label.isCut, "shortened text", words);
                require(room.grown(1).holds(label.box), "clipped text", words);
                require(metrics(label.markup, label.font).width <= label.box.width() + 1,
                        "text wider than its box", words);
                for (const Label* other : earlier)
                    if (label.box.grown(-0.5).overlaps(other->box.grown(-0.5)))
                        faults.push_back({"colliding text", words + " | " + plainText(other->markup)});
                earlier.push_back(&label);
                inspectUnder(label, panel, figure);
            }
            if (panel.card)
                inspectUnder(*panel.card, panel, figure);
        }
        require(std::ranges::count_if(figure.panels, [](const Panel& p) { return p.card.has_value(); }) <= 1,
                "more than one inset", "");
    }

    /// Inspects everything that is visible in a window.
    void inspect(const QWidget& window, const TextMetrics& metrics) {
        for (QWidget* widget : window.findChildren<QWidget*>()) {
            if (!widget->isVisible() || widget->window() != &window)
                continue;
            const std::size_t before = faults.size();
            if (auto* view = qobject_cast<FigureView*>(widget)) {
                const auto* bar = view->findChild<QScrollBar*>();
                const Figure& figure = view->figure();
                inspect(figure, metrics, view->zoomFactor(), bar != nullptr && bar->maximum() > 0);
            }
            inspectControl(*widget);
            if (const auto* table = qobject_cast<RunTable*>(widget))
                inspectTable(*table, metrics);
            for (Fault& fault : std::span(faults).subspan(before))
                fault.detail += " in " + nameOf(*widget);
        }
    }

private:
    void require(bool holds, const std::string& kind, const std::string& detail) {
        if (!holds)
            faults.push_back({kind, detail});
    }

    static std::string nameOf(const QWidget& widget) {
        return widget.objectName().isEmpty() ? widget.metaObject()->className()
                                             : widget.objectName().toStdString();
    }

    /// Whether a stroke shows f, a model or a run, as opposed to an axis, a guide or a faint trail.
    static bool isData(const Stroke& stroke) {
        return stroke.paint.opacity >= 0.6 && stroke.style != LineStyle::Thin &&
               std::ranges::count(std::array{Ink::Function, Ink::Model, Ink::Series}, stroke.paint.ink) > 0;
    }

    /// A short name may lie over a curve on a patch of background, where there is no other place for it.
    void inspectUnder(const Label& label, const Panel& owner, const Figure& figure) {
        const Box inside = label.box.grown(-3);
        const bool isName = label.backed && label.box.width() <= 5 * label.font.size;
        for (const Panel& panel : figure.panels) {
            if (owner.card && &panel != &owner)
                continue;
            const auto crosses = [&](const Stroke& s) {
                return isData(s) && !clipped(s.points, inside).empty();
            };
            const auto liesUnder = [&](const Marker& m) {
                return m.paint.opacity == 1 && inside.holds(m.at);
            };
            require(isName || std::ranges::none_of(panel.strokes, crosses), "text over a curve",
                    plainText(label.markup));
            require(std::ranges::none_of(panel.markers, liesUnder), "text over a point",
                    plainText(label.markup));
        }
    }

    void inspectUnder(const Box& card, const Panel& inset, const Figure& figure) {
        for (const Panel& panel : figure.panels) {
            if (&panel == &inset)
                continue;
            const auto crosses = [&](const Stroke& stroke) {
                return stroke.paint.opacity >= 0.6 && !clipped(stroke.points, card.grown(-1)).empty();
            };
            const auto liesUnder = [&](const Marker& marker) { return card.holds(marker.at); };
            require(std::ranges::none_of(panel.strokes, crosses) &&
                        std::ranges::none_of(panel.markers, liesUnder),
                    "inset over data", plainText(inset.labels.front().markup));
        }
    }

    static bool clipsItsText(const QWidget& widget) {
        if (const auto* box = qobject_cast<const QComboBox*>(&widget))
            return box->fontMetrics().horizontalAdvance(box->currentText()) > box->width() - 22;
        if (const auto* button = qobject_cast<const QAbstractButton*>(&widget))
            return button->fontMetrics().size(Qt::TextShowMnemonic, button->text()).width() >
                   std::max(0, button->width() - 4);
        if (const auto* label = qobject_cast<const QLabel*>(&widget))
            return label->wordWrap() ? label->heightForWidth(label->width()) > label->height()
                                     : label->sizeHint().width() > label->width();
        return false;
    }

    void inspectControl(const QWidget& widget) {
        const std::string words =
            (widget.property("text").toString() + widget.property("currentText").toString()).toStdString();
        require(!clipsItsText(widget), "clipped control", words);
        if (!words.empty()) {
            require(widget.fontInfo().pixelSize() >= smallestFontSize, "tiny text", words);
            require(widget.parentWidget()->rect().contains(widget.geometry()), "clipped control", words);
        }
    }

    void inspectTable(const RunTable& table, const TextMetrics& metrics) {
        const int bottomRow = table.rowAt(table.viewport()->height() - 1);
        const int lastRow = bottomRow < 0 ? table.steps.rowCount() : bottomRow + 1;
        for (int column = 0; column < table.steps.columnCount(); ++column) {
            const std::string heading = table.steps.columns()[static_cast<std::size_t>(column)].longHeading();
            require(metrics(heading, {smallestFontSize + 1}).width < table.columnWidth(column),
                    "clipped heading", plainText(heading));
            for (int row = std::max(table.rowAt(0), 0); row < lastRow; ++row) {
                const QString cell = table.steps.index(row, column).data().toString();
                require(table.fontMetrics().horizontalAdvance(cell) + 6 < table.columnWidth(column),
                        "clipped cell", cell.toStdString());
            }
        }
    }
};

} // namespace rootlens::testing
