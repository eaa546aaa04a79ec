#include "jointlife/analyses/load_path/bending_views.h"

namespace jointlife {

void showBending(Results& results, const Message& page, const EccentricJoint& joint, double load)
{
    const Axis loads = axisOf("Load on the joint", Quantity::Force);
    Plot factors{loads, {.label = "Bending factor k", .lowest = 0.0}};
    Plot stresses{loads, axisOf("Gross stress", Quantity::Stress)};
    const std::vector<double> steps = linearlySpaced(load / 100.0, load, 100);
    const auto add = [&](const Message& name, double BendingFactors::* plate, double thickness,
                         SeriesStyle style) {
        const int colour = 2 * static_cast<int>(factors.series.size());
        const auto factorAt = [&](double each) { return bendingFactors(joint, each).*plate; };
        factors.series.push_back({name, sampled(steps, factorAt), style, colour});
        stresses.series.push_back({name,
                                   sampled(steps,
                                           [&](double each) {
                                               return factorAt(each) * each /
                                                      (joint.width * thickness);
                                           }),
                                   style, colour});
    };
    add("Bending in a", &BendingFactors::a, joint.a.thickness, SeriesStyle::Line);
    if (joint.type != JointType::Doubler) {
        add("Bending in b", &BendingFactors::b, joint.b.thickness, SeriesStyle::Dashed);
    }
    stresses.series.push_back({"Tension in a",
                               {{0.0, 0.0}, {load, load / (joint.width * joint.a.thickness)}},
                               SeriesStyle::Line,
                               mutedColour});
    results.show(page, "bending_factor", "Bending factor against load", std::move(factors));
    results.show(page, "bending_stress", "Bending and tension against load", std::move(stresses));
}

void addBendingWorking(Working& w, const EccentricJoint& joint, double load)
{
    const BendingFactors k = bendingFactors(joint, load);
    w.section("Secondary bending",
              "The plates are beams in tension, which bend as one section between the outer rows.");
    w.given("Load", "P", load, Quantity::Force);
    w.given("Width", "W", joint.width, Quantity::Length);
    w.given("Thickness of a", "t_{a}", joint.a.thickness, Quantity::Length);
    w.given("Thickness of b", "t_{b}", joint.b.thickness, Quantity::Length);
    w.given("Free length", "L", joint.length, Quantity::Length);
    w.given("Between the outer rows", "c", joint.overlap, Quantity::Length);
    w.law("In each beam", "M", "A·cosh(α·x) + B·sinh(α·x)", "Schijve's neutral-line model");
    w.law("Its decay rate", "α", "√([P]/(E·I))");
    w.law("At an outer row", "ΔM", "[P]·Δz", "z is the height of the neutral line");
    const auto add = [&](const Message& name, const char* plate, double factor, double thickness) {
        const double moment = factor * load * thickness / 6.0;
        w.given(compose("Moment in {}, at its outer row", name), fmt::format("M_{{{}}}", plate),
                moment, Quantity::Moment);
        w.step(compose("Bending factor of {}", name), fmt::format("k_{{{}}}", plate),
               fmt::format("6·[M_{{{0}}}]/([P]·[t_{{{0}}}])", plate), factor);
    };
    add(std::string("a"), "a", k.a, joint.a.thickness);
    if (joint.type != JointType::Doubler) {
        add(std::string("b"), "b", k.b, joint.b.thickness);
    }
}

} // namespace jointlife
