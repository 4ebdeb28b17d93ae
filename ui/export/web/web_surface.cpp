#include "ui/export/web/web_surface.h"

#include "core/presentation/drawing/paths.h"
#include "core/text/markup_output.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "core/text/translate.h"

#include <QFile>

#include <cmath>
#include <stdexcept>

namespace rootlens {
namespace {

/// Places are whole numbers of this many to the point.
constexpr double webGrain = 3;

int inGrains(double points) {
    return static_cast<int>(std::lround(points * webGrain));
}

std::string relativePath(const Path& path) {
    std::string data = filled("M%1 %2", inGrains(path.front().x), inGrains(path.front().y));
    char command = 'M';
    for (std::size_t i = 1; i < path.size(); ++i) {
        const int across = inGrains(path[i].x) - inGrains(path[i - 1].x);
        const int down = inGrains(path[i].y) - inGrains(path[i - 1].y);
        const char needed = down == 0 ? 'h' : (across == 0 ? 'v' : 'l');
        if (std::exchange(command, needed) != needed)
            data += needed;
        for (const int move : needed == 'l' ? std::vector{across, down} : std::vector{across + down})
            data += (move < 0 || data.back() == needed ? "" : " ") + std::to_string(move);
    }
    return data;
}

} // namespace

std::string webResource(const char* name) {
    QFile file(QStringLiteral(":/handout/") + name);
    if (!file.open(QIODevice::ReadOnly))
        throw std::logic_error(std::string("the program was built without its resource ") + name);
    return file.readAll().toStdString();
}

std::string hiddenSvg(const std::string& definitions) {
    return R"(<svg width="0" height="0" class="glyphs" aria-hidden="true">)" + definitions + "</svg>\n";
}

std::string WebSurface::nameOf(std::map<std::string, std::string>& known, const std::string& definition) {
    const auto [entry, isNew] = known.try_emplace(definition);
    if (isNew)
        entry->second = initial + QString::number(++named, 36).toStdString();
    return entry->second;
}

std::string WebSurface::classOf(std::string_view property, Paint paint, const std::string& rest) {
    const std::string opacity =
        paint.opacity == 1 ? "" : filled(";%1-opacity:%2", property, pageNumber(paint.opacity));
    return nameOf(classes,
                  filled("%1:%2%3%4", property, colourOf(paint, theme).name().toStdString(), opacity, rest));
}

void WebSurface::add(const std::string& element) {
    elements += element;
    openStroke.clear();
}

void WebSurface::fill(const Area& area) {
    if (area.corners.size() > 2)
        add(filled(R"(<path class="%1" d="%2"/>)", classOf("fill", area.paint), relativePath(area.corners)));
}

void WebSurface::stroke(const Stroke& stroke) {
    if (stroke.points.size() < 2)
        return;
    std::string look = ";fill:none;stroke-linecap:round;stroke-linejoin:round;stroke-width:" +
                       pageNumber(webGrain * stroke.width);
    if (const std::vector<double> dashes = dashesOf(stroke.style); !dashes.empty())
        look += filled(";stroke-dasharray:%1 %2", inGrains(dashes[0] * stroke.width),
                       inGrains(dashes[1] * stroke.width));
    const std::string name = classOf("stroke", stroke.paint, look);
    const std::string data = relativePath(simplified(stroke.points, 0.2));
    if (name == openStroke)
        elements.insert(elements.size() - std::string_view("\"/>").size(), data);
    else
        add(filled(R"(<path class="%1" d="%2"/>)", name, data));
    openStroke = name;
}

void WebSurface::disc(Point centre, double radius, Paint paint) {
    add(filled(R"(<circle class="%1" cx="%2" cy="%3" r="%4"/>)", classOf("fill", paint), inGrains(centre.x),
               inGrains(centre.y), inGrains(radius)));
}

void WebSurface::writeDigits(const Label& label, const std::string& digits, std::string_view anchor,
                             double x) {
    const std::string look = filled(";text-anchor:%1;font:%2px STIXGeneral,'Times New Roman',serif", anchor,
                                    inGrains(label.font.size));
    add(filled(R"(<text class="%1" x="%2" y="%3">%4</text>)", classOf("fill", label.paint, look), inGrains(x),
               inGrains(label.baseline), digits));
}

void WebSurface::write(const Label& label) {
    // The numbers on a scale are seldom the same twice, and read as well in the browser's own digits.
    if (const std::string plain = plainText(label.markup);
        decodeUtf8(plain).find_first_not_of(U"0123456789.+−×⁰¹²³⁴⁵⁶⁷⁸⁹⁻") == std::string::npos) {
        return writeDigits(label, plain, "middle", label.box.centre().x);
    }
    // So does the value after a name, which can then be shared.
    if (const std::size_t equals = label.markup.rfind('=');
        label.markup.starts_with('$') && equals != std::string::npos &&
        label.markup.find_first_not_of("0123456789.$", equals + 1) == std::string::npos &&
        label.markup.size() > equals + 8) {
        Label name = label;
        name.markup = label.markup.substr(0, equals + 1) + '$';
        write(name);
        return writeDigits(label, plainText('$' + label.markup.substr(equals + 1)), "end", label.box.right);
    }
    const std::string drawn = filled(
        R"svg(class="%1" transform="scale(%2)">%3)svg", classOf("fill", label.paint),
        significant(webGrain * label.font.size / SvgGlyphs::unitsPerEm, 3), glyphs.elementsOf(label, "href"));
    refer(drawn, {label.box.left, label.baseline});
}

void WebSurface::mark(const Marker& marker) {
    Marker atOrigin = marker;
    atOrigin.at = {};
    std::string before = std::exchange(elements, ">");
    Surface::mark(atOrigin);
    refer(std::exchange(elements, std::move(before)), marker.at);
}

void WebSurface::refer(const std::string& group, Point at) {
    add(filled(R"(<use href="#%1" x="%2" y="%3"/>)", nameOf(labels, group), inGrains(at.x), inGrains(at.y)));
}

std::string WebSurface::pictureOf(const Figure& figure, const std::string& description) {
    elements.clear();
    openStroke.clear();
    drawFigure(figure, *this);
    return filled(R"(<svg role="img" aria-label="%1" viewBox="0 0 %2 %3">%4</svg>)", escapedXml(description),
                  inGrains(figure.width), inGrains(figure.height), elements);
}

std::string WebSurface::takeDefinitions() {
    std::string definitions = "<style>";
    for (const auto& [look, name] : std::exchange(classes, {}))
        definitions += filled(".%1{%2}", name, look);
    definitions += "</style><defs>";
    for (const auto& [drawn, name] : std::exchange(labels, {}))
        definitions += filled(R"(<g id="%1" %2</g>)", name, drawn);
    return hiddenSvg(definitions + "</defs>");
}

} // namespace rootlens
