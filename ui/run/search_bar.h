#pragma once

#include "ui/kit/appearance.h"
#include "ui/kit/text_field.h"
#include "ui/model/commands.h"
#include "ui/model/workspace.h"

namespace rootlens {

/// The controls under the search for all roots: its rounds, and the range that it covers.
class SearchBar : public QWidget {
    Q_OBJECT

public:
    SearchBar(Workspace& shown, Appearance& shared, const Commands& commands);

private:
    Workspace& workspace;
    const Appearance& appearance;
    std::array<TextField*, 2> ends;
    Interval range; ///< The range that the fields last showed or gave.

    void editRange();
    void markEnds(bool areWrong);
    void updateFromModel();
};

} // namespace rootlens
