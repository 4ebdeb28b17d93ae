#include "core/solving/explanations/fit_words.h"

#include "core/text/strings.h"

#include <algorithm>

namespace rootlens {

namespace {

constexpr std::array<std::string_view, 3> sides{"-", "0", "+"};

/// The numerator of Eq. 12.
template <typename Real>
Real weightedSum(Real n, Real left, Real middle, Real right) {
    return (n + 1) * left + (4 * n - 2) * middle + (n + 1) * right;
}

double weightedSum(const PowerFit& fit) {
    const Samples& y = fit.stencil.points;
    return weightedSum(fit.power, y[0].y, y[1].y, y[2].y);
}

std::string curveLabel(const StepWriter& writer, const PowerFit& fit, const PowerCurve& curve) {
    double a = curve.coefficient();
    std::string zero = writer.position(std::abs(fit.zero));
    const bool named = zero.size() > 8 || fit.zero == 0;
    const char* sign = fit.zero < 0 ? "+" : "-";
    std::string inside = named ? "x-b" : filled("x%1%2", sign, zero);
    std::string general = "x-b";
    std::string form = "%1(%2)%3";
    // Near 1, the power keeps two digits of its difference from 1, on which the coefficient depends.
    const std::string power =
        tex(fit.power, std::clamp(2 - decimalExponent(std::max(std::abs(fit.power - 1), 1e-9)), 3, 7));
    if (!curve.hasSide(1)) {
        inside = named ? "b-x" : writer.position(fit.zero) + "-x";
        general = "b-x";
        a = curve.isOdd() ? -a : a;
    } else if (curve.hasSide(-1) && !curve.isWholePower() && (power != "1" || !curve.isOdd())) {
        inside = "x-b";
        form = curve.isOdd() ? "%1\\operatorname{sgn}(%2)\\,|%2|%3" : "%1|%2|%3";
    }
    const std::string raised = power == "1" ? "" : "^{" + power + "}";
    return math(filled("\\begin{array}{l}\\text{%1 }%2\\\\=%3\\end{array}", tr("fitted curve"),
                       filled(form, "a", general, "^N"),
                       filled(form, (std::isnormal(a) ? tex(a, 4) : "a") + "\\,", inside, raised)));
}

std::string shapeRemark(const PowerFit& fit) {
    const double power = fit.power;
    if (power < 0)
        return tr("$N$ is negative, so $b$ is the curve's asymptote, not its zero.");
    if (power == 0)
        return tr("$N$ is 0, so the curve is flat, although the formula still gives a value for $b$.");
    if (const auto [lowest, highest] = std::ranges::minmax(fit.stencil.points, {}, &Point::y);
        misfitOf(fit).size() > 0.5 * (highest.y - lowest.y) &&
        highest.y - lowest.y > 1e-6 * std::abs(highest.y))
        return tr("The curve misses the samples by a long way, so this step is unreliable.");
    if (const PowerCurve curve(fit);
        std::isfinite(fit.zero) && curve.hasSide(-1) && curve.hasSide(1) && !curve.isOdd())
        return power < 1.5
                   ? tr("The curve makes a sharp turn at $b$, where it touches the axis without crossing.")
                   : tr("The curve touches the axis at $b$ without crossing.");
    if (power == 1)
        return tr("$N$ is 1, so the curve is a straight line.");
    if (std::abs(power - 1) < 0.25)
        return tr("$N$ is near 1, so the curve is nearly straight.");
    return power < 1 ? tr("$N$ is below 1, so the curve gets steeper toward $b$.")
                     : tr("$N$ is above 1, so the curve gets flatter toward $b$.");
}

/// The terms of Eq. 2, with the signs of the curve's label.
struct Terms {
    std::array<double, 3> shapes{}; ///< u = ±|x − b|^N at each sample.
    std::array<bool, 3> negated{};
    bool needsBars = false; ///< A fractional power of a negative number would not be real.
    double a = 0;

    explicit Terms(const PowerFit& fit) {
        const PowerCurve curve(fit);
        const bool mirrored = !curve.hasSide(1);
        needsBars = !curve.isWholePower() && curve.hasSide(-1);
        a = mirrored && curve.isOdd() ? -curve.coefficient() : curve.coefficient();
        for (std::size_t i = 0; i < 3; ++i) {
            const double offset = fit.stencil.points[i].x - fit.zero;
            negated[i] = curve.isOdd() && !mirrored && offset < 0;
            shapes[i] = std::pow(std::abs(offset), fit.power) * (negated[i] ? -1 : 1);
        }
    }

    [[nodiscard]] bool fitInDoubles() const {
        return std::isnormal(a) && std::ranges::all_of(shapes, [](double u) { return std::isfinite(u); });
    }
};

void willShowCoefficient(StepWriter& writer, const PowerFit& fit, Detail detail) {
    const Samples& y = fit.stencil.points;
    const Terms terms(fit);
    const auto& u = terms.shapes;
    if (!terms.fitInDoubles())
        return;
    for (const double value : {u[0], u[1], u[2], terms.a})
        writer.wantDigits(value, 4);
    for (std::size_t i = 0; i < 3 && detail == Detail::Full; ++i)
        writer.willShow(u[i], {y[1].x, fit.stencil.delta, fit.zero, fit.power},
                        [side = static_cast<int>(i) - 1, sign = terms.negated[i] ? -1 : 1](auto v) {
                            return sign * std::pow(std::abs(v[0] + side * v[1] - v[2]), v[3]);
                        });
    writer.willShow(terms.a, {y[0].y, y[1].y, y[2].y, u[0], u[1], u[2]}, [](auto v) {
        return (v[0] * v[3] + v[1] * v[4] + v[2] * v[5]) / (v[3] * v[3] + v[4] * v[4] + v[5] * v[5]);
    });
}

void willShowSquares(StepWriter& writer, const PowerFit& fit) {
    const Terms terms(fit);
    const auto [r, squares] = misfitOf(fit);
    for (const double residual : {r[0], r[1], r[2], squares})
        writer.wantDigits(residual, 3);
    writer.willShow(squares, {r[0], r[1], r[2]},
                    [](auto v) { return v[0] * v[0] + v[1] * v[1] + v[2] * v[2]; });
    for (std::size_t i = 0; i < 3 && terms.fitInDoubles(); ++i)
        writer.willShow(r[i], {fit.stencil.points[i].y, terms.a, terms.shapes[i]},
                        [](auto v) { return v[0] - v[1] * v[2]; });
}

/// Adds the lines that lead from b to the coefficient a.
void addCoefficientLines(const StepWriter& writer, const PowerFit& fit, Detail detail,
                         std::vector<std::string>& lines) {
    const Terms terms(fit);
    if (!terms.fitInDoubles())
        return;
    const auto power = [&](const std::string& place, const char* sign) {
        return filled(terms.needsBars ? "%2|%1-b|^N" : "(%1-b)^N", place, sign);
    };
    const std::array<std::string, 3> places{writer.name(1) + "-\\delta", writer.name(1),
                                            writer.name(1) + "+\\delta"};
    std::vector<std::string> shapes;
    if (detail != Detail::Full)
        shapes.push_back("u=" + power("x", std::ranges::count(terms.negated, true) > 0 ? "\\pm " : "") +
                         "\\text{:}");
    for (std::size_t i = 0; i < 3; ++i)
        shapes.push_back(
            filled("u_%1%2%3", sides[i],
                   detail == Detail::Full ? "=" + power(places[i], terms.negated[i] ? "-" : "") : "",
                   writer.equated(terms.shapes[i])));
    const std::string line = "a=\\frac{y_-u_-+y_0u_0+y_+u_+}{u_-^2+u_0^2+u_+^2}" + writer.equated(terms.a);
    lines.insert(lines.end(), {join(shapes, "\\quad "), detail == Detail::Full ? citing(line, 2) : line});
}

void addSquaresLines(const StepWriter& writer, const PowerFit& fit, std::vector<std::string>& lines) {
    const auto [residuals, squares] = misfitOf(fit);
    std::vector<std::string> residualTexts;
    for (std::size_t i = 0; i < 3; ++i)
        residualTexts.push_back(filled("r_%1=y_%1-a\\,u_%1%2", sides[i], writer.equated(residuals[i])));
    lines.push_back(join(residualTexts, "\\quad "));
    lines.push_back(citing(
        "S=r_-^2+r_0^2+r_+^2" + (std::isnormal(squares) ? writer.equated(squares) : equatedSquares(fit)), 1));
}

std::string zeroLine(const StepWriter& writer, const PowerFit& fit, Detail detail) {
    if (fit.exact)
        return filled("b=%2\\quad \\text{%1}", tr("(found by a search)"), writer.number(fit.zero));
    const std::string numbers = filled("=%1-\\frac{%2}{6\\cdot %3}", writer.number(fit.stencil.points[1].x),
                                       writer.number(weightedSum(fit)), writer.factor(fit.stencil.slope()));
    const std::string line = filled("b=%1-\\frac{(N{+}1)y_-+(4N{-}2)y_0+(N{+}1)y_+}{6s}%2%3", writer.name(1),
                                    detail == Detail::Short ? "" : numbers, writer.equated(fit.zero));
    return detail == Detail::Full ? citing(line, 12) : line;
}

/// A remark for the detailed working, which compares the formula for b with the exact fit.
std::string squaresRemark(const PowerFit& fit) {
    if (fit.power == 1 || fit.power == 0)
        return tr("No other $b$ gives a smaller $S$.");
    const PowerFit other = fit.exact ? byFormula(fit) : exactly(fit);
    return tr(fit.exact ? trLater("The usual formula for $b$ (Eq. 12) only approximates this fit. It gives "
                                  "$b=%1$, with $S%2$.")
                        : trLater("The formula for $b$ approximates the least-squares fit. The exact fit "
                                  "gives $b=%1$, with $S%2$."),
              zeroText(other, fit.zero), equatedSquares(other));
}

/// Introduces the curve, its three constants and its residuals.
void defineCurve(Stage& stage, const StepWriter& writer, const PowerFit& fit) {
    const PowerCurve curve(fit);
    const auto shapesOf = [&](const std::string& label) {
        const std::vector<Curve> halves = curvesOf(fit, Role::Model, label);
        return std::vector<Shape>(halves.begin(), halves.end());
    };
    std::string signNote;
    if (!curve.isWholePower() && curve.hasSide(-1))
        signNote =
            "\n" +
            (curve.isOdd()
                 ? tr("A fractional power needs a positive base, so the curve uses $|x-b|^N$. The sign, "
                      "$\\pm$ or $\\operatorname{sgn}$, is minus to the left of $b$ and plus to the right.")
                 : tr("A fractional power needs a positive base, so the curve uses $|x-b|^N$."));
    stage.define({"a(x-b)^N", Role::Model,
                  tr("The fitted curve is chosen to pass close to the three samples. Unlike $f$, it has a "
                     "zero that is easy to find: $b$.") +
                      signNote,
                  shapesOf(curveLabel(writer, fit, curve))});
    stage.define({"N",
                  Role::Model,
                  tr("$N$ is the power of the fitted curve, which sets how much it bends. $N=1$ gives a "
                     "straight line, and $N=2$ a parabola."),
                  {},
                  shapesOf(""),
                  "power"});
    stage.define(
        {"b",
         Role::Estimate,
         fit.power < 0
             ? tr("$b$ is where the fitted curve has its vertical asymptote, because $N$ is negative.")
             : tr("$b$ is the zero of the fitted curve, where it meets the axis."),
         {},
         {Dot{{fit.zero, 0}, Role::Estimate, Mark::Ring, math("b")}}});
    stage.define({"a",
                  Role::Model,
                  tr("$a$ stretches the fitted curve vertically, to bring it as near to the samples as "
                     "possible. It does not move $b$."),
                  {},
                  shapesOf(""),
                  "a"});
    const std::string unscaled = tr("$u$ is the height of the curve before it is multiplied by $a$. $u_-$, "
                                    "$u_0$ and $u_+$ are its values at the three samples.") +
                                 signNote;
    stage.define({"u", Role::Model, unscaled, {}, shapesOf("")});
    std::vector<Shape> bars;
    for (std::size_t i = 0; i < 3; ++i) {
        const Point sample = fit.stencil.points[i];
        const Residual bar{sample, curve(sample.x - fit.zero)};
        bars.emplace_back(bar);
        stage.define({filled("u_%1", sides[i]), Role::Model, unscaled, {}, shapesOf("")});
        stage.define(
            {filled("r_%1", sides[i]),
             Role::Alert,
             tr("$r_%1$ is a residual: the vertical distance from the fitted curve to the sample $y_%1$.",
                sides[i]),
             {bar}});
    }
    stage.define(
        {"S",
         Role::Alert,
         tr("$S$ is the sum of the squared residuals. A least-squares fit makes it as small as possible."),
         {},
         bars,
         "squares"});
}

} // namespace

std::string zeroText(const PowerFit& fit, double other) {
    const double move = fit.zero - fit.stencil.points[1].x;
    return tex(fit.zero, std::min(16, std::max(digitsToResolve(fit.zero, move),
                                               digitsToResolve(fit.zero, std::max(std::abs(fit.zero - other),
                                                                                  1e-3 * std::abs(move))) -
                                                   1)));
}

std::string citing(const std::string& line, int equation) {
    return filled("%1\\quad \\text{%2}", line, tr("(Tiruneh, Eq. %1)", equation));
}

double coefficientAsWritten(const PowerFit& fit) {
    return Terms(fit).a;
}

std::string equatedSquares(const PowerFit& fit) {
    const Misfit misfit = misfitOf(fit);
    const Samples& y = fit.stencil.points;
    if (misfit.size() <= 4 * ulp(std::max({std::abs(y[0].y), std::abs(y[1].y), std::abs(y[2].y)})))
        return "\\approx 0";
    return std::isnormal(misfit.squares) ? "=" + tex(misfit.squares, 3)
                                         : filled("=(%1)^2", tex(misfit.size(), 3));
}

bool isFormulaMisleading(const PowerFit& fit) {
    return !fit.exact && std::isfinite(fit.zero) && formulaMisleads(fit);
}

std::vector<Curve> curvesOf(const PowerFit& fit, Role role, const std::string& label, LineStyle style) {
    const PowerCurve curve(fit);
    std::vector<Curve> halves;
    // Each side ends at b, so that a steep curve is drawn right down to the axis.
    for (const int side : {1, -1})
        if (curve.hasSide(side) && std::isfinite(curve(side * fit.stencil.delta)))
            halves.push_back(
                {fit.zero, curve, side < 0 ? -infinity : 0, side < 0 ? -0.0 : infinity, role, label, style});
    return halves;
}

void willShowCurve(StepWriter& writer, const PowerFit& fit, Detail detail) {
    const Samples& y = fit.stencil.points;
    if (!fit.exact && detail != Detail::Short) {
        writer.willShow(fit.zero, {y[1].x, weightedSum(fit), fit.stencil.slope()},
                        [](auto v) { return v[0] - v[1] / (6 * v[2]); });
        writer.willShow(weightedSum(fit), {fit.power, y[0].y, y[1].y, y[2].y},
                        [](auto v) { return weightedSum(v[0], v[1], v[2], v[3]); });
    }
    if (!std::isfinite(fit.zero))
        return;
    if (!fit.exact)
        writer.willShow(fit.zero, {y[1].x, fit.power, y[0].y, y[1].y, y[2].y, fit.stencil.slope()},
                        [](auto v) { return v[0] - weightedSum(v[1], v[2], v[3], v[4]) / (6 * v[5]); });
    willShowCoefficient(writer, fit, detail);
    if (detail == Detail::Full)
        willShowSquares(writer, fit);
}

Stage fitStage(const StepWriter& writer, const PowerFit& fit, Detail detail) {
    Stage stage{fit.exact ? tr("Fit the curve $a(x-b)^N$ exactly") : tr("Fit the curve $a(x-b)^N$"),
                Role::Model,
                {zeroLine(writer, fit, detail)},
                shapeRemark(fit)};
    if (!std::isfinite(fit.zero))
        return stage;
    addCoefficientLines(writer, fit, detail, stage.lines);
    defineCurve(stage, writer, fit);
    if (isFormulaMisleading(fit)) {
        stage.remark = tr("The formula for $b$ needs a small $\\delta$, and here its curve fits the samples "
                          "poorly. The dashed curve is the best fit, which is found by a search.");
        const std::vector<Curve> exact =
            curvesOf(exactly(fit), Role::Guide, tr("the best fit"), LineStyle::Dashed);
        stage.define({"",
                      Role::Guide,
                      tr("The best fit is the curve with the smallest sum of squared residuals. The formula "
                         "for $b$ only approximates it."),
                      {exact.begin(), exact.end()}});
    }
    if (detail == Detail::Full) {
        addSquaresLines(writer, fit, stage.lines);
        stage.remark = tr("%1 %2", stage.remark, squaresRemark(fit));
    }
    if (fit.power < 0)
        stage.shapes.emplace_back(Stripe{fit.zero, fit.zero, Role::Model, tr("asymptote")});
    return stage;
}

} // namespace rootlens
