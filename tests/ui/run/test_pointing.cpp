#include "core/presentation/drawing/quantity_tags.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "ui/export/svg.h"
#include "ui/export/writers.h"
#include "ui/run/working_view.h"

#include <QHeaderView>

#include <qcustomplot.h>

#include <set>

namespace rootlens::testing {

/// Counts how often the layer that it is on is drawn.
class LayerWatch : public QCPAbstractItem {
public:
    using QCPAbstractItem::QCPAbstractItem;
    double selectTest(const QPointF& /*at*/, bool /*onlySelectable*/, QVariant* /*details*/) const override {
        return -1;
    }
    int drawings = 0;

protected:
    void draw(QCPPainter* /*painter*/) override { ++drawings; }
};

class PointingTest : public QObject {
    Q_OBJECT

    static void moveTo(QWidget* widget, QPointF at) {
        QMouseEvent event(QEvent::MouseMove, at, widget->mapToGlobal(at), Qt::NoButton, {}, {});
        QApplication::sendEvent(widget, &event);
    }

    static std::size_t indexOf(const Driver& user, const std::string& symbol) {
        const std::vector<Quantity>& quantities = user.window.workspace.pointing.quantitiesOf(0);
        return static_cast<std::size_t>(std::ranges::find(quantities, symbol, &Quantity::symbol) -
                                        quantities.begin());
    }

    static std::string pointedSymbol(const Driver& user) {
        const Quantity* quantity = user.window.workspace.pointing.currentQuantity();
        return quantity != nullptr ? quantity->symbol : "nothing";
    }

    static void pointInWorking(Driver& user, const std::string& symbol) {
        auto* words = child<WorkingView>(user.window, "words");
        for (const Label& label : words->figure().panels.front().labels)
            for (const auto& [box, tag] : user.window.appearance.renderer.typesetter.regionsOf(label))
                if (tag.index == indexOf(user, symbol) && tag.paint)
                    return moveTo(words, box.center());
        QFAIL("The working lacks the symbol.");
    }

    /// Whether the colour of a measured quantity appears along the chord through the outer samples.
    static bool showsChord(const Driver& user) {
        QCoreApplication::processEvents();
        const QImage picture = user.plot->grab().toImage();
        const QColor wanted = colourOf({Ink::Measure}, Theme::Light);
        int hits = 0;
        for (int i = 0; i < 100; ++i) {
            const Point at = user.map().toPage({2 + i / 100.0, 14 + 0.39 * i});
            const QColor seen = picture.pixelColor(qFloor(at.x), qFloor(at.y));
            hits += std::abs(seen.hue() - wanted.hue()) < 10 && seen.saturation() > 100 ? 1 : 0;
        }
        return hits > 30;
    }

private slots:
    void aSymbolIsExplainedAndDrawnUntilThePointerLeaves() {
        Driver user;

        QVERIFY(!showsChord(user));
        pointInWorking(user, "s");
        QVERIFY(child(user.window, "callout")->isVisible());
        VERIFY_CONTAINS(user.said("callout"), "slope of the chord");
        QVERIFY(showsChord(user));

        QEvent leave(QEvent::Leave);
        QApplication::sendEvent(child(user.window, "words"), &leave);
        QVERIFY(!child(user.window, "callout")->isVisible());
        QVERIFY(!showsChord(user));
    }

    void aMarkHighlightsItsLineOfWorking() {
        Driver user;
        auto* words = child<WorkingView>(user.window, "words");
        const QImage before = words->grab().toImage();
        const Point sample = user.map().toPage({3, 53});
        moveTo(user.plot, {sample.x, sample.y});
        QCOMPARE(pointedSymbol(user), "y_+");
        const QRect line = words->equationOf(indexOf(user, "y_+")).at(0).toAlignedRect();
        const QRect other =
            words->equationOf(indexOf(user, "c")).at(0).toAlignedRect().adjusted(0, 0, -200, 0);
        const QImage after = words->grab().toImage();
        QVERIFY(after.copy(line) != before.copy(line));
        QVERIFY(after.copy(other.x(), other.y(), 12, other.height()) ==
                before.copy(other.x(), other.y(), 12, other.height()));
    }

    void theLabelOfTheFittedCurveExplainsItsSign() {
        Driver user({.problem = problemOf("tan(x)-x", "--x0=1.4 --delta=0.5")});
        for (const Label& label : user.plot->figure().first(Panel::Kind::Plot)->labels)
            if (plainText(label.markup).starts_with("fitted curve"))
                moveTo(user.plot, {label.box.left + 4, label.box.top + 8});
        VERIFY_CONTAINS(user.said("callout"), "sgn");
    }

    void everyHeadingIsExplained() {
        Driver user;
        const QHeaderView* header = user.table->horizontalHeader();
        std::set<QString> sentences;
        for (int column = 0; column < header->count(); ++column) {
            moveTo(header->viewport(), QPointF(header->sectionViewportPosition(column) + 12, 8));
            QVERIFY(child(user.window, "callout")->isVisible());
            sentences.insert(user.said("callout"));
        }
        QCOMPARE(std::ssize(sentences), header->count());
    }

    void theKeyboardReachesEveryExplanation() {
        Driver user;
        user.plot->setFocus();
        std::vector<std::string> symbols;
        std::set<std::string> unexplained;
        const std::vector<Quantity> quantities = user.window.workspace.pointing.quantitiesOf(0);
        for (const Quantity& quantity : quantities)
            unexplained.insert(plainText(quantity.meaning));
        while (symbols.size() < quantities.size()) {
            user.press(Qt::Key_X);
            unexplained.erase(user.said("callout").toStdString());
            symbols.push_back(pointedSymbol(user));
        }
        QCOMPARE(unexplained.size(), 0U);
        QCOMPARE_LT(std::ranges::find(symbols, "\\delta") - symbols.begin(),
                    std::ranges::find(symbols, "y_-") - symbols.begin());
        user.press(Qt::Key_X);
        VERIFY_CONTAINS(user.said("callout"), "number of the step");
        // In a field, X is a letter, but Ctrl+Up and Ctrl+Down still work.
        user.press(Qt::Key_L, Qt::ControlModifier);
        user.press(Qt::Key_Up, Qt::ControlModifier);
        QCOMPARE(pointedSymbol(user), symbols.back());
    }

    void aHighlightRedrawsOnlyTheOverlay() {
        Driver user;
        auto* plot = user.plot->findChild<QCustomPlot*>();
        const auto* watch = new LayerWatch(plot);
        pointInWorking(user, "s"); // The first highlight of a figure fills the buffers.
        QCoreApplication::processEvents();
        const int drawings = watch->drawings;
        QCOMPARE_GT(drawings, 0);
        for (const char* symbol : {"c", "N", "s"}) {
            pointInWorking(user, symbol);
            QCoreApplication::processEvents();
            QCOMPARE(pointedSymbol(user), symbol);
        }
        QCOMPARE(watch->drawings, drawings);
    }

    void steppingForgetsWhatWasPointedAt() {
        Driver user;
        pointInWorking(user, "c");
        user.press(Qt::Key_PageDown);
        QCOMPARE(pointedSymbol(user), "nothing");
        QVERIFY(!child(user.window, "callout")->isVisible());
    }

    void whilePredictingNothingGivesTheEstimateAway() {
        Driver user;
        user.press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(user.window.workspace.playback.position().concealed);
        for (int i = 0; i < 30; ++i) {
            user.press(Qt::Key_Down, Qt::ControlModifier);
            VERIFY_LACKS(user.said("callout"),
                         QString::number(user.trace().at(user.step()).x, 'g', 17).left(4));
        }
    }

    void exportsKeepTheColours() {
        Typesetter typesetter;
        const Storyboard board({.lesson = Lesson::of(firstExample()), .worked = true}, {});
        Figure figure = board.figure(board.frame(0), typesetter.metrics());
        // Only the lines of working are kept, so that no title or shape can supply the colour.
        std::erase_if(figure.panels, [](const Panel& panel) { return panel.kind != Panel::Kind::Words; });
        for (Panel& panel : figure.panels)
            std::erase_if(panel.labels, [](const Label& label) { return label.paint.ink != Ink::Text; });
        const QString colour = colourOf({Ink::Measure}, Theme::Light).name();
        VERIFY_CONTAINS(SvgSurface(typesetter, Theme::Light).elementsOf(figure), colour);
        VERIFY_CONTAINS(tikzPicture(figure, Theme::Light, 300, false), "\\color");
    }
};

ROOTLENS_SUITE(PointingTest);

} // namespace rootlens::testing

#include "test_pointing.moc"
