#include "jointlife/numerics/constants.h"
#include "jointlife/numerics/round_numbers.h"
#include "jointlife/widgets/plots/axis_ticks.h"
#include "jointlife/widgets/scene/scene_renderer.h"

#include <algorithm>
#include <cmath>

namespace jointlife {
namespace {

double lengthOf(const Vector3& v)
{
    return std::hypot(v[0], v[1], v[2]);
}

/// A round scale at which neither the whole nor its detail moves by more than an eighth of its
/// size.
double fittingDeformation(const Scene& scene, const std::vector<Vector3>& displacements)
{
    double size = 0.0;
    double largest = 0.0;
    double largestInDetail = 0.0;
    for (std::size_t i = 0; i < displacements.size(); ++i) {
        const Vector3& point = scene.points[i];
        const Vector3& first = scene.points.front();
        size = std::max(size,
                        lengthOf({point[0] - first[0], point[1] - first[1], point[2] - first[2]}));
        largest = std::max(largest, lengthOf(displacements[i]));
        if (scene.detail && toQt(point).distanceToPoint(toQt(scene.detail->centre)) <
                                static_cast<float>(scene.detail->radius)) {
            largestInDetail =
                std::max(largestInDetail, lengthOf(displacements[i]) / scene.detail->radius);
        }
    }
    for (const Scene::Pin& pin : scene.pins) {
        largestInDetail = std::max(largestInDetail, 0.5 * std::abs(pin.swelling) / pin.radius);
    }
    const double share = std::max(size > 0.0 ? largest / size : 0.0, largestInDetail);
    return share > 1e-30 ? 1.0 / roundedUp(8.0 * share) : 1.0;
}

} // namespace

SceneDisplay::SceneDisplay(std::shared_ptr<const Scene> shown, SceneSettings chosen,
                           const SceneDisplay* before)
    : given(std::move(shown)), scene(given), settings(std::move(chosen))
{
    chooseStep(before);
    const auto found =
        std::ranges::find(scene->components, settings.component, &FieldComponent::key);
    componentIndex = found == scene->components.end() ? 0 : found - scene->components.begin();
    chooseParts();
    chooseColours();
    chooseSpots();
    chooseProbes();
    if (isMode()) {
        deformation = fittingDeformation(*scene, component().vibration);
    } else if (settings.deformed && !scene->displacements.empty()) {
        deformation = settings.deformationScale > 0.0
                          ? settings.deformationScale
                          : fittingDeformation(*given, given->displacements);
    }
}

void SceneDisplay::chooseStep(const SceneDisplay* before)
{
    const std::optional<Scene::History>& history = given->history;
    if (!history) {
        return;
    }
    step = std::clamp(settings.step.value_or(static_cast<int>(history->own)), 0,
                      static_cast<int>(history->steps.size()) - 1);
    if (before != nullptr && before->given == given && before->step == step) {
        scene = before->scene;
    } else if (step != history->own) {
        scene = history->sceneAt(step);
    }
}

void SceneDisplay::chooseParts()
{
    for (const Scene::Body& body : scene->bodies) {
        hiddenBodies.push_back(std::ranges::count(settings.hiddenBodies, body.name) > 0);
    }
    if (std::ranges::count(hiddenBodies, false) == 0) {
        hiddenBodies.assign(hiddenBodies.size(), false); // something must be left to see
    }
    if (!scene->bodies.empty() && section() > 0.0) {
        const auto [low, high] =
            std::ranges::minmax(scene->points, {}, [](const Vector3& point) { return point[1]; });
        cutAt = std::lerp(low[1], high[1], std::min(section(), 0.98));
    }
}

bool SceneDisplay::isShown(std::size_t point) const
{
    return hiddenBodies.empty() || !hiddenBodies[scene->bodyOfPoint[point]];
}

void SceneDisplay::chooseColours()
{
    coloured = component().values;
    if (const std::size_t count = component().categories.size(); count > 0) {
        scale = ColourScale::ofCategories(count);
        return;
    }
    const bool isLife = component().isLife;
    const auto known = [](std::vector<double> values) {
        std::erase_if(values, [](double value) { return !std::isfinite(value); });
        return values.empty() ? std::vector{0.0} : values;
    };
    unit =
        readableUnit(component().quantity, isLife ? infinity : std::ranges::max(known(coloured)));
    for (double& value : coloured) {
        value = colouredOf(value);
    }
    std::vector<double> span = known(coloured);
    const double worst = isLife ? std::ranges::min(span) : std::ranges::max(span);
    // Lives that are beyond all concern would flatten the colours of the others.
    const double longest = isLife && !scene->spots.empty() ? worst + 6.0 : infinity;
    for (double& value : span) {
        value = std::min(value, longest);
    }
    const std::vector<double>& fixed = component().colouredSpan;
    if (!fixed.empty()) {
        span = {fixed.front() / unit.factor, fixed.back() / unit.factor};
    }
    scale = ColourScale(withOwnEnds(span), settings.bands, isLife && fixed.empty());
    if (!fixed.empty()) {
        return;
    }
    for (double& value : coloured) {
        value = std::isinf(value) ? std::clamp(value, scale.lowest(), scale.highest()) : value;
    }
    for (std::size_t i = 0; i < coloured.size() && !isMode() && scene->spots.empty(); ++i) {
        if (std::abs(coloured[i] - worst) <= 1e-6 * std::abs(worst)) {
            peakPoints.push_back(i);
        }
    }
}

double SceneDisplay::colouredOf(double value) const
{
    return component().isLife ? std::log10(value / unit.factor) : value / unit.factor;
}

std::vector<double> SceneDisplay::withOwnEnds(const std::vector<double>& span) const
{
    const auto own = settings.colourRanges.find(component().key);
    if (own == settings.colourRanges.end()) {
        return span;
    }
    constexpr double mostDecades = 30.0;
    const double from =
        own->second.lowest ? colouredOf(*own->second.lowest) : std::ranges::min(span);
    const double to =
        own->second.highest ? colouredOf(*own->second.highest) : std::ranges::max(span);
    const bool isUsable = from < to && to - from < (component().isLife ? mostDecades : infinity);
    return isUsable ? std::vector{from, to} : span;
}

void SceneDisplay::chooseProbes()
{
    for (const Vector3& probe : settings.probes) {
        // Where parts touch, a place has a point in each. The worse one is read.
        const auto rank = [&](const Vector3& point) {
            const double value = component().values[&point - scene->points.data()];
            return std::pair(toQt(point).distanceToPoint(toQt(probe)),
                             component().isLife ? value : -std::abs(value));
        };
        probePoints.push_back(std::ranges::min_element(scene->points, {}, rank) -
                              scene->points.begin());
    }
}

void SceneDisplay::chooseSpots()
{
    const auto severityOf = [&](std::size_t point) {
        const double value =
            component().isLife ? -component().values[point] : component().values[point];
        return std::isnan(value) ? -infinity : value;
    };
    shownSpots = scene->spots;
    std::ranges::stable_sort(shownSpots, {}, severityOf);
    if (settings.worstSpots > 0 && settings.worstSpots < std::ssize(shownSpots)) {
        shownSpots.erase(shownSpots.begin(), shownSpots.end() - settings.worstSpots);
    }
    if (const auto& forces = scene->spotForces) {
        const auto chosen = std::ranges::find(forces->cases, settings.spotForces);
        if (chosen != forces->cases.end()) {
            spotForces = forces->forcesIn(chosen - forces->cases.begin());
        }
    }
}

Vector3 SceneDisplay::shiftOf(std::size_t point) const
{
    Vector3 shift{};
    const auto add = [&shift](double factor, const Vector3& vector) {
        std::ranges::transform(shift, vector, shift.begin(),
                               [factor](double sum, double own) { return sum + factor * own; });
    };
    if (deformation != 0.0) {
        add(swing * deformation, (isMode() ? component().vibration : scene->displacements)[point]);
    }
    if (!scene->bodies.empty()) {
        add(explosion(), scene->bodies[scene->bodyOfPoint[point]].apart);
    }
    return shift;
}

Vector3 SceneDisplay::placeOf(std::size_t point) const
{
    Vector3 place = shiftOf(point);
    std::ranges::transform(place, scene->points[point], place.begin(), std::plus());
    return place;
}

std::size_t SceneDisplay::pointNearest(const Vector3& place) const
{
    return std::ranges::min_element(
               scene->points, {},
               [&](const Vector3& point) {
                   const std::size_t own = &point - scene->points.data();
                   return std::pair(!isShown(own), toQt(placeOf(own)).distanceToPoint(toQt(place)));
               }) -
           scene->points.begin();
}

double SceneDisplay::valueOf(double number) const
{
    return unit.factor * (component().isLife ? std::pow(10.0, number) : number);
}

} // namespace jointlife
