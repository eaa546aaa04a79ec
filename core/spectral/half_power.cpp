#include "jointlife/spectral/half_power.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>

namespace jointlife {
namespace {

struct Crossing {
    double frequency;
    std::size_t lines; ///< passed on the way
};

/// Walks away from a peak to where the response first falls below its half power.
template <class Iterator>
std::optional<Crossing> halfPowerFrom(const Iterator& peak, const Iterator& end)
{
    const double level = peak->y / std::numbers::sqrt2;
    for (Iterator line = peak + 1; line != end && line->y <= peak->y; ++line) {
        if (line->y < level) {
            const Point inside = *(line - 1);
            return Crossing{std::lerp(inside.x, line->x, (inside.y - level) / (inside.y - line->y)),
                            static_cast<std::size_t>(line - peak - 1)};
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<ResonancePeak> findResonances(std::span<const Point> magnitudes, double leastShare)
{
    std::vector<ResonancePeak> peaks;
    const double least =
        magnitudes.empty() ? 0.0 : leastShare * std::ranges::max(magnitudes, {}, &Point::y).y;
    for (auto line = magnitudes.begin(); line != magnitudes.end(); ++line) {
        if (line->y < least || (!peaks.empty() && line->x < peaks.back().upperHalfPower)) {
            continue;
        }
        const auto upper = halfPowerFrom(line, magnitudes.end());
        const auto lower =
            upper ? halfPowerFrom(std::make_reverse_iterator(line + 1), magnitudes.rend())
                  : std::nullopt;
        if (lower && upper) {
            peaks.push_back({line->x, line->y, lower->frequency, upper->frequency,
                             lower->lines + upper->lines + 1});
        }
    }
    return peaks;
}

} // namespace jointlife
