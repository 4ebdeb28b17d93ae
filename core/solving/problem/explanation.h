#pragma once

#include "core/solving/problem/point.h"
#include "core/solving/problem/problem.h"

#include <functional>
#include <variant>
#include <vector>

// The types in which a step is explained. Shapes are in problem coordinates and carry a role, never a colour.
namespace rootlens {

enum class Role { Function, Sample, Model, Estimate, Guide, Alert };
enum class Mark { None, Disc, Ring, Diamond, Triangle, Square, Cross, Arrow };
enum class LineStyle { Solid, Thin, Dashed, Dotted };

/// The field that dragging a point edits. Its value becomes x, or |x − origin| × factor if there is an
/// origin.
struct Handle {
    Field field = Field::X0;
    std::optional<double> origin{};
    double factor = 1;
};

struct Dot {
    Point at;
    Role role;
    Mark mark;
    std::string label{}; ///< Markup.
    int labelSide = 1;   ///< Above (1) or below (−1), if there is room.
    std::optional<Handle> handle{};
};

struct Polyline {
    std::vector<Point> points;
    Role role;
    LineStyle style = LineStyle::Solid;
    std::string label{};
};

/// A curve y(x − origin). Using offsets keeps it smooth where the doubles near the origin are far apart.
struct Curve {
    double origin;
    std::function<double(double)> height;
    double from; ///< The ends, as offsets from the origin; they may be infinite.
    double to;
    Role role = Role::Model;
    std::string label{};
    LineStyle style = LineStyle::Solid;
    bool continuous = true; ///< The curve is drawn unbroken, however steep it gets.
};

/// A vertical stripe, or a vertical line if it has no width.
struct Stripe {
    double from;
    double to;
    Role role;
    std::string label{};
};

/// The vertical distance between a sample and the fitted curve.
struct Residual {
    Point sample;
    double fitted;
};

using Shape = std::variant<Dot, Polyline, Curve, Stripe, Residual>;

struct Stage {
    std::string title;
    Role role;
    std::vector<std::string> lines; ///< TeX.
    std::string remark;             ///< Markup.
    std::vector<Shape> shapes{};
    bool givesAway = true; ///< The stage shows or implies the new estimate.
};

struct Explanation {
    std::vector<Stage> beats; ///< The stages, in the order in which they are revealed.
};

} // namespace rootlens
