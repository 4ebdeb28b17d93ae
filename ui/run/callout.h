#pragma once

#include "ui/kit/figure_view.h"
#include "ui/model/pointing.h"

namespace rootlens {

/// The typeset sentence that appears beside whatever the user is pointing at.
class Callout : public FigureView {
    Q_OBJECT

public:
    /// Creates a callout that floats over `parent`.
    Callout(const Pointing& followed, Appearance& shared, QWidget* parent);

private:
    const Pointing& pointing;
    Paragraph sentence;

    void updateFromModel();
};

} // namespace rootlens
