#pragma once

#include "core/analysis/order_evidence.h"
#include "core/analysis/paper.h"
#include "core/presentation/slides/page_slide.h"
#include "ui/export/progress.h"
#include "ui/export/request.h"

#include <QSizeF>

namespace rootlens {

/// A page of a lesson, solved.
struct SolvedPage {
    std::size_t pageIndex = 0;
    std::shared_ptr<const Page> page;
    std::vector<ComparedRun> comparedRuns;     ///< Empty for a page of text.
    std::vector<PlaybackPosition> positions{}; ///< One for each of its figures.
    std::any study{};                          ///< The result of its figure's study, if it has one.
    PageFigure figure = PageFigure::Steps;
    bool hideOutcome = false;

    std::size_t moreSheets = 0; ///< Slides of notes, which follow its first figure.

    [[nodiscard]] std::size_t figureCount() const { return positions.size() + moreSheets; }
    [[nodiscard]] Scene sceneAt(const PlaybackPosition& position) const {
        return {*page, comparedRuns, figure, position, &study};
    }
};

struct StoryboardFrame {
    std::size_t index = 0;                      ///< Among all the figures.
    std::shared_ptr<const SolvedPage> solved{}; ///< Null for a figure of the paper.
    PlaybackPosition position{};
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
    [[nodiscard]] StoryboardFrame shot(std::size_t index, const StoryboardFrame& earlier = {},
                                       const std::stop_token& cancel = {}) const;
    /// Goes through the figures in order, solving on another thread.
    void forEachShot(Progress& progress, const std::function<void(const StoryboardFrame&)>& use) const;

    [[nodiscard]] Figure figure(const StoryboardFrame& shot, const TextMetrics& metrics) const;
    /// The figure with the camera elsewhere, for an animation toward `settled`.
    [[nodiscard]] Figure figureFrom(const View& view, const Figure& settled, const StoryboardFrame& shot,
                                    const TextMetrics& metrics) const;
    /// A figure with no heading or words, for a page that sets those itself.
    [[nodiscard]] Figure bareFigure(const StoryboardFrame& shot, double width, double height,
                                    const TextMetrics& metrics) const;
    /// Pixels for each point of a figure.
    [[nodiscard]] double zoom() const;
    /// Plain text.
    [[nodiscard]] std::string title() const;

    ExportRequest request;
    std::shared_ptr<const SolvedPage> opening; ///< The first page's; null for the paper.
    std::vector<PaperCell> cells;
    OrderEvidence evidence;

private:
    std::vector<std::size_t> pageEnds; ///< How many figures there are up to the end of each page.

    [[nodiscard]] bool goesStepByStep() const;
    /// Whether each of the page's steps is first shown concealed.
    [[nodiscard]] bool asks(const Page& page) const;
    [[nodiscard]] ParsedProblem taskOf(std::size_t pageIndex) const;
    [[nodiscard]] SolvedPage solvePage(std::size_t pageIndex, const std::stop_token& cancel) const;
    [[nodiscard]] std::vector<PlaybackPosition> positionsOf(const SolvedPage& solved) const;
    [[nodiscard]] PageFigure figureOf(const Page& page) const;
    [[nodiscard]] std::size_t moreSheetsOf(const Page& page) const;
    [[nodiscard]] PageStyle styleOf(const StoryboardFrame& shot) const;
    [[nodiscard]] Figure compose(const StoryboardFrame& shot, const PageStyle& style, QSizeF size,
                                 const TextMetrics& metrics) const;
};

} // namespace rootlens
