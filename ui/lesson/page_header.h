#pragma once

#include "ui/lesson/notes_view.h"
#include "ui/model/commands.h"
#include "ui/model/workspace.h"

namespace rootlens {

/// A page's title and notes, with buttons for the previous and next pages. It is empty for a lone problem.
class PageHeader : public QWidget {
    Q_OBJECT

public:
    PageHeader(const Document& shown, Appearance& shared, const Commands& commands);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    const Document& document;
    NotesView* words;
    QWidget* pageButtons;

    void updateFromModel();
    void fitHeight();
};

/// Creates the heading above the plot while presenting: the page's title, the formula and the method.
FigureView* makeSlideHeading(Workspace& workspace, Appearance& appearance);

} // namespace rootlens
