#pragma once

#include "jointlife/base/units.h"
#include "jointlife/model/value.h"

#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace jointlife {

/// In mm.
using Vector3 = std::array<double, 3>;

enum class CellShape { Line, Triangle, Quadrilateral, Hexahedron };

struct FieldCell {
    CellShape shape = CellShape::Hexahedron;
    std::array<int, 8> points{}; ///< as many as the shape has, in VTK's order
};

/// One quantity, at every point of the mesh.
struct FieldComponent {
    std::string key;
    Message label;
    Quantity quantity = Quantity::Stress;
    std::vector<double> values{};
    bool isLife = false;              ///< drawn by its logarithm, with its least value as the worst
    std::vector<Vector3> vibration{}; ///< a mode's shape, which is animated
    Messages categories{};            ///< names for the values 0, 1, 2 …
    /// What the colours span, in place of all the values. Then no peak is marked.
    std::vector<double> colouredSpan{};
};

/// Fields on a mesh, with what helps to read them.
struct Scene {
    /// Upright, about a point. It moves and swells with the deformed shape.
    struct Pin {
        Vector3 centre{};
        double radius = 0.0;
        double height = 0.0;
        Vector3 displacement{};
        double swelling = 0.0;
        std::optional<std::size_t> follows{}; ///< a point of the mesh that carries it along
    };

    /// A load, along a path that ends in its head.
    struct Arrow {
        std::vector<Vector3> path;
        Message label{};
        bool labelAtHead = true;
    };

    struct Mark {
        Vector3 place{};
        Message label;
    };

    /// The part worth a closer look.
    struct Detail {
        Vector3 centre{};
        double radius = 0.0;
    };

    std::vector<Vector3> points{};
    std::vector<FieldCell> cells{};
    std::vector<std::array<int, 2>> edges{}; ///< the outlines of the solver's elements
    std::vector<FieldComponent> components{};
    std::vector<Vector3> displacements{}; ///< empty if there is no deformed shape
    std::vector<Pin> pins{};
    std::vector<Arrow> arrows{};
    std::vector<Mark> marks{};
    std::optional<Detail> detail{};
    /// Points drawn as discs. If there are any, only they are coloured, and NaN is no value.
    std::vector<std::size_t> spots{};
    double spotRadius = 0.0;
    /// The inputs that a click on a point sets; empty if a click does nothing.
    std::function<Inputs(std::size_t point)> pick{};

    /// One that can be hidden, or drawn apart from the others.
    struct Body {
        Message name;
        Vector3 apart{}; ///< its shift in the fully exploded view
    };

    std::vector<Body> bodies{}; ///< a scene that has them can be cut across y, too
    std::vector<int> bodyOfPoint{};
    double firstExplosion = 0.0; ///< from 0 to 1
    double firstSection = 0.0;   ///< the share of its extent in y that is cut away

    /// The same mesh at other times, each made when it is asked for.
    struct History {
        Messages steps;
        std::size_t own = 0; ///< the step that this scene shows
        std::function<std::shared_ptr<const Scene>(std::size_t step)> sceneAt;
    };

    std::optional<History> history{};

    /// A mesh that is seen through, behind the spots. Scenes that share it are quick to change.
    std::shared_ptr<const Scene> backdrop{};

    /// Forces on the spots, in N, each set made when it is asked for.
    struct SpotForces {
        Messages cases;
        std::function<std::vector<Vector3>(std::size_t loadCase)> forcesIn;
    };

    std::optional<SpotForces> spotForces{};
    std::vector<std::size_t> selectedSpots{}; ///< rising; if there are any, the others are faint
    /// As `pick`, for a click with Ctrl, and for the points in a box.
    std::function<Inputs(std::size_t point)> pickSecond{};
    std::function<Inputs(const std::vector<std::size_t>& points)> pickAll{};
};

/// Where a user has put the camera.
struct Viewpoint {
    double azimuth = 0.0; ///< degrees
    double elevation = 0.0;
    Vector3 centre{};       ///< of what is seen
    double halfWidth = 1.0; ///< mm
    double halfHeight = 1.0;
    bool isCloseUp = false; ///< else a printed figure is fitted to the whole

    bool operator==(const Viewpoint&) const = default;
};

/// In base units. A blank end follows the values.
struct ColourRange {
    std::optional<double> lowest{};
    std::optional<double> highest{};

    bool operator==(const ColourRange&) const = default;
};

/// How a user has chosen to see a scene. It is saved with the item.
struct SceneSettings {
    std::string component{}; ///< empty for the first
    bool bands = true;
    bool edges = false;
    bool pins = true;
    bool loads = true;
    bool deformed = false;
    bool animated = true;
    double deformationScale = 0.0; ///< 0 to have one chosen
    // Where these three are blank, the scene's own hold.
    std::optional<double> section{};
    std::optional<double> explosion{};
    std::optional<int> step{};
    std::vector<std::string> hiddenBodies{}; ///< by their English names
    int worstSpots = 0;                      ///< how many are shown; 0 for all
    std::string spotForces{}; ///< the English name of the case whose arrows are shown
    std::optional<Viewpoint> viewpoint{};
    std::vector<Vector3> probes{}; ///< on the undeformed shape; each reads its nearest point
    std::map<std::string, ColourRange> colourRanges{}; ///< by component

    bool operator==(const SceneSettings&) const = default;
};

} // namespace jointlife
