#include "core/text/translate.h"
#include "ui/export/raster.h"
#include "ui/export/writers.h"

#include <gif_lib.h>

namespace rootlens {
namespace {

// Times are in hundredths of a second.
constexpr int glideFrameTime = 4;
constexpr int stepTime = 170;
constexpr int lastStepTime = 320;
constexpr int glideFrameBudget = 400;

/// Smooth edges are all blends of an ink with the paper, so ramps of those make a faithful palette.
std::vector<GifColorType> gifPalette(Theme theme) {
    std::vector<Paint> inks;
    for (const Ink ink : {Ink::Text, Ink::Sample, Ink::Model, Ink::Estimate, Ink::Muted, Ink::Alert})
        inks.push_back({ink});
    for (std::size_t series = 0; series < seriesColourCount; ++series)
        inks.push_back({Ink::Series, 1, series});
    std::vector<Paint> paints{{Ink::Paper}, {Ink::Grid}, {Ink::Border}, {Ink::Guide}};
    constexpr int levels = 18;
    for (const Paint ink : inks)
        for (int level = 1; level <= levels; ++level)
            paints.push_back({ink.ink, static_cast<double>(level) / levels, ink.series});
    std::vector<GifColorType> palette;
    for (const Paint paint : paints) {
        const QColor colour = flatColourOf(paint, theme);
        palette.push_back({static_cast<GifByteType>(colour.red()), static_cast<GifByteType>(colour.green()),
                           static_cast<GifByteType>(colour.blue())});
    }
    return palette;
}

std::vector<GifPixelType> indexed(const QImage& image, const std::vector<GifColorType>& palette) {
    std::unordered_map<QRgb, GifPixelType> known;
    std::vector<GifPixelType> indexes;
    const std::span pixels(reinterpret_cast<const QRgb*>(image.constBits()),
                           static_cast<std::size_t>(image.sizeInBytes()) / sizeof(QRgb));
    indexes.reserve(pixels.size());
    auto last = known.end();
    for (const QRgb pixel : pixels) {
        if (last == known.end() || last->first != pixel)
            last = known.find(pixel);
        if (last == known.end()) {
            const auto nearest = std::ranges::min_element(palette, {}, [pixel](GifColorType c) {
                return std::abs(c.Red - qRed(pixel)) + std::abs(c.Green - qGreen(pixel)) +
                       std::abs(c.Blue - qBlue(pixel));
            });
            last = known.emplace(pixel, static_cast<GifPixelType>(nearest - palette.begin())).first;
        }
        indexes.push_back(last->second);
    }
    return indexes;
}

class GifStream {
public:
    GifStream(QSize frameSize, std::vector<GifColorType> palette) : size(frameSize) {
        const ColorMapObject map{static_cast<int>(palette.size()), 8, false, palette.data()};
        require(file != nullptr ? GIF_OK : GIF_ERROR);
        EGifSetGifVersion(file.get(), true);
        require(EGifPutScreenDesc(file.get(), size.width(), size.height(), 8, 0, &map));
        constexpr std::array<GifByteType, 3> endlessLoop{1, 0, 0};
        require(EGifPutExtensionLeader(file.get(), APPLICATION_EXT_FUNC_CODE));
        require(EGifPutExtensionBlock(file.get(), 11, "NETSCAPE2.0"));
        require(EGifPutExtensionBlock(file.get(), endlessLoop.size(), endlessLoop.data()));
        require(EGifPutExtensionTrailer(file.get()));
    }

    void add(std::vector<GifPixelType>& pixels, int time) {
        const GraphicsControlBlock control{DISPOSE_DO_NOT, false, time, NO_TRANSPARENT_COLOR};
        std::array<GifByteType, 4> extension{};
        EGifGCBToExtension(&control, extension.data());
        require(EGifPutExtension(file.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
        require(EGifPutImageDesc(file.get(), 0, 0, size.width(), size.height(), false, nullptr));
        require(EGifPutLine(file.get(), pixels.data(), static_cast<int>(pixels.size())));
    }

    QByteArray finish() {
        file.reset();
        return bytes;
    }

private:
    QSize size;
    QByteArray bytes;
    std::unique_ptr<GifFileType, void (*)(GifFileType*)> file{
        EGifOpen(&bytes, receive, nullptr), [](GifFileType* open) { EGifCloseFile(open, nullptr); }};

    static int receive(GifFileType* from, const GifByteType* data, int count) {
        static_cast<QByteArray*>(from->UserData)->append(reinterpret_cast<const char*>(data), count);
        return count;
    }

    static void require(int status) {
        if (status != GIF_OK)
            throw std::runtime_error(tr("The animation could not be encoded."));
    }
};

} // namespace

QByteArray gifOf(const Storyboard& board, Renderer& renderer, Progress& progress) {
    using Frame = std::pair<std::vector<GifPixelType>, int>;
    const std::vector<GifColorType> palette = gifPalette(board.request.theme);
    GifStream stream(board.request.size, palette);
    Pipeline<Frame> frames(progress, imagesAtOnce(board.request.size), [&](Frame frame) {
        progress.offload([&](const std::stop_token&) { stream.add(frame.first, frame.second); });
    });
    const auto add = [&](const Figure& figure, int time) {
        frames.add([image = recordImage(figure, board, renderer), &palette, time] {
            return Frame{indexed(image(), palette), time};
        });
    };
    std::optional<View> before;
    for (std::size_t i = 0; i < board.shots.size(); ++i) {
        progress.report(i, board.shots.size());
        const Shot& shot = board.shots[i];
        const Figure settled = board.figure(shot, renderer.ruler());
        const Panel* plot = settled.first(Panel::Kind::Plot);
        if (plot != nullptr && before && *before != plot->map.view &&
            board.shots[i - 1].scenario == shot.scenario) {
            const int count = std::min(qRound(100 * glideSeconds(*before, plot->map.view) / glideFrameTime),
                                       glideFrameBudget / static_cast<int>(board.shots.size()));
            for (int frame = 1; frame < count; ++frame)
                add(board.figureFrom(glide(*before, plot->map.view, static_cast<double>(frame) / count),
                                     settled, shot, renderer.ruler()),
                    glideFrameTime);
        }
        before = plot == nullptr ? std::nullopt : std::optional(plot->map.view);
        add(settled, i + 1 == board.shots.size() ? lastStepTime : stepTime);
    }
    frames.finish();
    return stream.finish();
}

} // namespace rootlens
