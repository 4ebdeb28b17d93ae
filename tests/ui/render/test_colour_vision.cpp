#include "tests/support/suite.h"
#include "ui/render/theme.h"

#include <QTest>

#include <cmath>

namespace rootlens::testing {

class ColourVisionTest : public QObject {
    Q_OBJECT

    using Triple = std::array<double, 3>;
    using Matrix = std::array<Triple, 3>;

    static Triple times(const Matrix& matrix, const Triple& v) {
        Triple result{};
        for (std::size_t i = 0; i < 3; ++i)
            result[i] = std::clamp(matrix[i][0] * v[0] + matrix[i][1] * v[1] + matrix[i][2] * v[2], 0.0, 1.0);
        return result;
    }

    /// Full protanopia, deuteranopia and tritanopia, on linear RGB (Machado, Oliveira and Fernandes, 2009).
    static constexpr std::array<Matrix, 3> eyes{Matrix{{{0.152286, 1.052583, -0.204868},
                                                        {0.114503, 0.786281, 0.099216},
                                                        {-0.003882, -0.048116, 1.051998}}},
                                                Matrix{{{0.367322, 0.860646, -0.227968},
                                                        {0.280085, 0.672501, 0.047413},
                                                        {-0.011820, 0.042940, 0.968881}}},
                                                Matrix{{{1.255528, -0.076749, -0.178779},
                                                        {-0.078411, 0.930809, 0.147602},
                                                        {0.004733, 0.691367, 0.303900}}}};

    /// CIE XYZ, as shares of white.
    static Triple seen(Paint paint, Theme theme, const Matrix& eye) {
        const QColor colour = colourOf(paint, theme);
        const auto linear = [](double c) {
            return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
        };
        return times({{{0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}}},
                     times(eye, {linear(colour.redF()), linear(colour.greenF()), linear(colour.blueF())}));
    }

    /// CIE 1976. About 2 can just be seen.
    static double difference(const Triple& a, const Triple& b) {
        const auto bent = [](double t) { return t > 0.008856 ? std::cbrt(t) : 7.787 * t + 16.0 / 116; };
        const auto gap = [&](std::size_t i) { return bent(a[i]) - bent(b[i]); };
        return std::hypot(116 * gap(1), 500 * (gap(0) - gap(1)), 200 * (gap(1) - gap(2)));
    }

    static double closest(const std::vector<Paint>& paints, Theme theme) {
        double least = 100;
        for (const Matrix& eye : eyes)
            for (std::size_t i = 0; i < paints.size(); ++i)
                for (std::size_t j = 0; j < i; ++j)
                    least =
                        std::min(least, difference(seen(paints[i], theme, eye), seen(paints[j], theme, eye)));
        return least;
    }

private slots:
    void coloursThatMeetStayApart() {
        for (const Theme theme : {Theme::Light, Theme::Dark}) {
            std::vector<Paint> series;
            for (std::size_t i = 0; i < seriesColourCount; ++i)
                series.push_back({Ink::Series, 1, i});
            const std::array gaps{closest({{Ink::Function},
                                           {Ink::Sample},
                                           {Ink::Model},
                                           {Ink::Estimate},
                                           {Ink::Alert},
                                           {Ink::Measure}},
                                          theme),
                                  closest({series.begin(), series.begin() + 4}, theme),
                                  closest(series, theme)};
            qInfo("A step's inks %.1f, four series %.1f, all eight %.1f", gaps[0], gaps[1], gaps[2]);
            QCOMPARE_GE(gaps[0], 15);
            QCOMPARE_GE(gaps[1], 15);
            QCOMPARE_GE(gaps[2], 10);
        }
    }

    void wordsCanBeReadOnThePaper() {
        for (const Theme theme : {Theme::Light, Theme::Dark, Theme::Print}) {
            for (const Matrix& eye : eyes) {
                for (const Ink ink : {Ink::Text, Ink::Muted, Ink::Sample, Ink::Model, Ink::Estimate,
                                      Ink::Alert, Ink::Measure}) {
                    const auto [dark, light] =
                        std::minmax({seen({ink}, theme, eye)[1], seen({Ink::Paper}, theme, eye)[1]});
                    QCOMPARE_GE((light + 0.05) / (dark + 0.05), 4); // WCAG's contrast ratio.
                }
            }
        }
    }
};

ROOTLENS_SUITE(ColourVisionTest);

} // namespace rootlens::testing

#include "test_colour_vision.moc"
