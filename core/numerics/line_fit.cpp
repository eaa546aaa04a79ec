#include "jointlife/numerics/line_fit.h"

#include <Eigen/Core>

namespace jointlife {

LineFit fitLine(std::span<const Point> points)
{
    Eigen::VectorXd x(std::ssize(points));
    Eigen::VectorXd y(x.size());
    for (Eigen::Index i = 0; const Point& point : points) {
        x[i] = point.x;
        y[i++] = point.y;
    }
    const Eigen::VectorXd dx = x.array() - x.mean();
    const Eigen::VectorXd dy = y.array() - y.mean();
    const double slope = dx.dot(dy) / dx.squaredNorm();
    const double error = (dy - slope * dx).squaredNorm();
    return {.intercept = y.mean() - slope * x.mean(),
            .slope = slope,
            .squaredError = error,
            .determination = dy.squaredNorm() > 0.0 ? 1.0 - error / dy.squaredNorm() : 1.0};
}

} // namespace jointlife
