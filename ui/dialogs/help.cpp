#include "ui/dialogs/help.h"

#include "ui/kit/controls.h"

#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QFile>
#include <QLabel>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>

namespace rootlens {
namespace {

class ManualBrowser : public QTextBrowser {
public:
    /// Scales images down to the width of the page.
    QVariant loadResource(int type, const QUrl& name) override {
        QVariant loaded = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource)
            return loaded;
        QImage image = QImage::fromData(loaded.toByteArray());
        const double room = 780 * devicePixelRatioF();
        image = image.width() > room ? image.scaledToWidth(qRound(room), Qt::SmoothTransformation) : image;
        image.setDevicePixelRatio(std::max(1.0, image.width() / 780.0));
        return image;
    }

protected:
    /// Qt's Markdown importer gives headings no anchors, so this adds the usual ones that the links refer to.
    void doSetSource(const QUrl& url, QTextDocument::ResourceType type) override {
        QTextBrowser::doSetSource(url, type);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() == 0)
                continue;
            QTextCursor cursor(block);
            cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
            QTextCharFormat anchor;
            anchor.setAnchor(true);
            anchor.setAnchorNames(
                {block.text()
                     .toLower()
                     .remove(QRegularExpression(QStringLiteral("[^\\w -]"),
                                                QRegularExpression::UseUnicodePropertiesOption))
                     .replace(' ', '-')});
            cursor.mergeCharFormat(anchor);
        }
        if (url.hasFragment())
            scrollToAnchor(url.fragment());
    }
};

void showPage(QWidget* parent, const QString& title, QTextBrowser* browser, QWidget* above, QSize size) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    browser->document()->setDocumentMargin(16);
    QBoxLayout* layout = columnOf({{withNames(browser, "helpText", title), 1}});
    if (above != nullptr)
        layout->insertWidget(0, above);
    layout->setContentsMargins(QMargins() + panelGap);
    dialog->setLayout(layout);
    dialog->resize(size);
    dialog->show();
}

} // namespace

void showManual(QWidget* parent) {
    auto* browser = new ManualBrowser;
    browser->setOpenExternalLinks(true);
    browser->setSource(QUrl("qrc:/manual/README.md"));
    QPushButton* back = makeButton("back", QObject::tr("Back"));
    QPushButton* contents = makeButton("contents", QObject::tr("Contents"));
    QObject::connect(back, &QPushButton::clicked, browser, &QTextBrowser::backward);
    QObject::connect(contents, &QPushButton::clicked, browser, &QTextBrowser::home);
    showPage(parent, QObject::tr("RootLens manual"), browser,
             wrapLayout(rowOf({{back}, {contents}, {nullptr, 1}})), {860, 700});
}

void showKeys(QWidget* window) {
    QString rows;
    const auto add = [&rows](const QString& keys, const QString& does) {
        rows += "<tr><td><b>" + keys.toHtmlEscaped() + "</b></td><td>" + does.toHtmlEscaped() + "</td></tr>";
    };
    add(QObject::tr("→ ↓ ← ↑, Home, End, Space"),
        QObject::tr("Next, previous, first or last step, and play (when not typing in a field)"));
    add(QObject::tr("Shift + arrows, or drag"), QObject::tr("Pan the plot"));
    add(QObject::tr("Mouse wheel or pinch"),
        QObject::tr("Zoom (Shift: horizontally only; Alt: vertically only)"));
    add(QObject::tr("Esc"), QObject::tr("Leave a text field, the presentation or the paper's results"));
    for (const QAction* action : window->actions())
        if (!action->shortcuts().isEmpty())
            add(QKeySequence::listToString(action->shortcuts().mid(0, 2), QKeySequence::NativeText)
                    .replace("; ", ", "),
                action->iconText());
    auto* browser = new QTextBrowser;
    browser->setHtml("<table cellpadding='3'>" + rows + "</table>");
    showPage(window, QObject::tr("Keyboard shortcuts"), browser, nullptr, {680, 700});
}

void showAbout(QWidget* parent) {
    QFile notices(":/notices.txt");
    auto* browser = new QTextBrowser;
    browser->setFont(QFont("DejaVu Sans Mono", 9));
    browser->setPlainText(notices.open(QIODevice::ReadOnly) ? QString::fromUtf8(notices.readAll())
                                                            : notices.errorString());
    auto* words = withNames(
        new QLabel(QObject::tr("RootLens %1\n\nThe three-point method is from “A three point formula for "
                               "finding roots of equations by the method of least squares”, by Tiruneh, "
                               "Ndlela and Nkambule.\n\nLicences of the program's components:")
                       .arg(QApplication::applicationVersion())),
        "aboutWords", {});
    words->setWordWrap(true);
    showPage(parent, QObject::tr("About RootLens"), browser, words, {860, 560});
}

} // namespace rootlens
