#pragma once

#include "core/presentation/slides/page_slide.h"
#include "core/analysis/order_evidence.h"
#include "core/analysis/paper.h"
#include "ui/export/progress.h"
#include "ui/export/request.h"

#include <QSizeF>

namespace rootlens {

/// A page of a lesson, solved.
struct Scenario {
    std::size_t pageIndex = 0;
    std::shared_ptr<const Page> page;
    std::vector<Contender> contenders; ///< Empty for a page of text.
    std::vector<Moment> moments{};     ///< One for each of its figures.
    std::vector<Strip> strips{};
    std::optional<Branch> branch{}; ///< If its figure is the root against a parameter.
    PageFigure figure = PageFigure::Steps;
    bool suspense = false;
    std::optional<RootSearch> search{};
    std::size_t moreSheets = 0; ///< Slides of notes, which follow its first figure.

    [[nodiscard]] std::size_t figureCount() const { return moments.size() + moreSheets; }
    [[nodiscard]] Scene sceneAt(const Moment& moment) const {
        return {*page,
                contenders,
                figure,
                moment,
                &strips,
                branch ? &*branch : nullptr,
                search ? &*search : nullptr};
    }
};

struct Shot {
    std::size_t index = 0;                      ///< Among all the figures.
    std::shared_ptr<const Scenario> scenario{}; ///< Null for a figure of the paper.
    Moment moment{};
    int paperFigure = 0;
    bool opensPage = false;
    bool closesPage = false;
    std::size_t sheet = 0; ///< Of the notes; past 0, it shows them alone.
};

/// The figures that a request comes to. Only the first page's runs are kept: the others are solved as their
/// turn comes, so a long lesson takes no more memory than a short one.
class Storyboard {
public:
    /// Counts the figures, so it may be slow. Throws std::runtime_error if a page cannot be solved, or
    /// there are too many.
    Storyboard(ExportRequest asked, const std::stop_token& cancel);

    [[nodiscard]] std::size_t figureCount() const { return pageEnds.back(); }
    /// Solves the figure's page, unless that is the first, or the one of `earlier`.
    [[nodiscard]] Shot shot(std::size_t index, const Shot& earlier = {},
                            const std::stop_token& cancel = {}) const;
    /// Goes through the figures in order, solving on another thread.
    void forEachShot(Progress& progress, const std::function<void(const Shot&)>& use) const;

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
    std::shared_ptr<const Scenario> opening; ///< The first page's; null for the paper.
    std::vector<PaperCell> cells;
    OrderEvidence evidence;

private:
    std::vector<std::size_t> pageEnds; ///< How many figures there are up to the end of each page.

    [[nodiscard]] bool goesStepByStep() const;
    /// Whether each of the page's steps is first shown concealed.
    [[nodiscard]] bool asks(const Page& page) const;
    [[nodiscard]] Task taskOf(std::size_t pageIndex) const;
    [[nodiscard]] Scenario scenarioOf(std::size_t pageIndex, const std::stop_token& cancel) const;
    [[nodiscard]] std::vector<Moment> momentsOf(const Scenario& scenario) const;
    [[nodiscard]] PageFigure figureOf(const Page& page) const;
    [[nodiscard]] std::size_t moreSheetsOf(const Page& page) const;
    [[nodiscard]] PageStyle styleOf(const Shot& shot) const;
    [[nodiscard]] Figure compose(const Shot& shot, const PageStyle& style, QSizeF size,
                                 const Ruler& ruler) const;
};

} // namespace rootlens
