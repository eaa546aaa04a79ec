#pragma once

#include <array>
#include <cmath>

namespace jointlife::nastran {

struct Vector {
    double x = 0.0;
    double y = 0.0;
    double z = 0.0;

    bool operator==(const Vector&) const = default;
    Vector operator+(const Vector& b) const { return {x + b.x, y + b.y, z + b.z}; }
    Vector operator-(const Vector& b) const { return {x - b.x, y - b.y, z - b.z}; }
    Vector operator*(double factor) const { return {x * factor, y * factor, z * factor}; }
    double dot(const Vector& b) const { return x * b.x + y * b.y + z * b.z; }
    Vector cross(const Vector& b) const
    {
        return {y * b.z - z * b.y, z * b.x - x * b.z, x * b.y - y * b.x};
    }
    double length() const { return std::sqrt(dot(*this)); }
    Vector unit() const { return length() > 0.0 ? *this * (1.0 / length()) : Vector(); }
};

/// Three unit vectors, in the basic system.
struct Axes {
    Vector x{1.0, 0.0, 0.0};
    Vector y{0.0, 1.0, 0.0};
    Vector z{0.0, 0.0, 1.0};

    Vector toBasic(const Vector& local) const { return x * local.x + y * local.y + z * local.z; }
    Vector toLocal(const Vector& basic) const { return {x.dot(basic), y.dot(basic), z.dot(basic)}; }
};

} // namespace jointlife::nastran
