#pragma once

#include "core/figure/slide.h"
#include "core/figure/strips_figure.h"
#include "core/solve/paper.h"
#include "ui/export/request.h"

namespace rootlens {

/// A page of a lesson, solved.
struct Scenario {
    std::shared_ptr<const Page> page;
    std::vector<Contender> contenders;
    std::vector<Strip> strips{};
};

struct Shot {
    std::size_t scenario = 0;
    Moment moment{};
    int paperFigure = 0;
};

/// The figures that a request comes to. They are laid out one at a time, when asked for.
class Storyboard {
public:
    /// Does the solving, so it may be slow. Throws std::runtime_error if a page cannot be solved.
    Storyboard(ExportRequest asked, const std::stop_token& cancel);

    [[nodiscard]] Figure figure(const Shot& shot, const Ruler& ruler) const;
    /// The same with the camera elsewhere, for a glide toward `settled`.
    [[nodiscard]] Figure figureFrom(const View& view, const Figure& settled, const Shot& shot,
                                    const Ruler& ruler) const;
    /// A figure with no heading or words, for a page that sets those itself.
    [[nodiscard]] Figure bareFigure(const Shot& shot, double width, double height, const Ruler& ruler) const;
    /// Pixels for each point of a figure.
    [[nodiscard]] double zoom() const;
    /// Plain text.
    [[nodiscard]] std::string title() const;

    ExportRequest request;
    std::vector<Scenario> scenarios;
    std::vector<Shot> shots;

    std::vector<PaperCell> cells;

private:
    void addShots(std::size_t index);
    [[nodiscard]] SlideStyle styleOf(const Shot& shot) const;
    [[nodiscard]] Figure compose(const Shot& shot, const SlideStyle& style, QSizeF size,
                                 const Ruler& ruler) const;
};

} // namespace rootlens
