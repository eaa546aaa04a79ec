#include "jointlife/analyses/joint_vibration/joint_vibration.h"

#include "jointlife/analyses/common/local_yield.h"
#include "jointlife/analyses/joint_vibration/joint_check.h"
#include "jointlife/analyses/joint_vibration/joint_scenes.h"
#include "jointlife/analyses/kinds.h"
#include "jointlife/analyses/vibration/method_working.h"
#include "jointlife/fem/joint/joint_decks.h"
#include "jointlife/spectral/density_models.h"

#include <algorithm>
#include <cmath>

namespace jointlife {
namespace {

/// Whether a fresh solution would have just the same modes, though the load may have changed.
bool serves(const JointModel& model, JointSpec spec)
{
    const double reach = std::exchange(spec.modesUpTo, model.spec().modesUpTo);
    const bool hasNoneToSpare =
        std::ssize(model.modes()) == spec.modeCount || model.modes().back().frequency < reach;
    return spec == model.spec() &&
           (reach == spec.modesUpTo || (reach < model.nextFrequency() && hasNoneToSpare));
}

/// Takes over the last run's model if the joint is the same.
void prepareModel(JointVibration& joint, const JointInputs& in, const RunContext& context)
{
    JointSpec spec = in.jointSpec();
    const auto* last =
        context.previous ? std::any_cast<JointVibration>(&context.previous->product) : nullptr;
    if (last != nullptr && serves(*last->model, spec)) {
        joint.model = last->model;
        joint.modeScene = last->modeScene;
        return;
    }
    try {
        joint.model = std::make_shared<const JointModel>(std::move(spec), context.progress);
    } catch (const InputError& error) {
        // The model counts the rows that it was given, which a lap joint does not have.
        const std::map<std::string, std::vector<std::size_t>> rows{
            {"plates", in.plates.places},
            {"fasteners", in.fasteners.places},
            {"masses", in.masses.places},
            {"supports", in.supports.places}};
        Place place = error.place();
        if (place.row && *place.row < rows.at(place.key).size()) {
            place.row = rows.at(place.key)[*place.row];
        } else if (place.row) {
            place = {};
        }
        throw InputError(error.message(), place);
    }
    joint.modeScene = modeScene(*joint.model);
}

/// What is known of each mode from a test: the typed rows over the response's peaks.
std::vector<ModeRow> testDataOf(Results& results, const JointInputs& in,
                                const std::vector<JointMode>& modes)
{
    std::vector<ModeRow> data(modes.size());
    for (const ResonancePeak& peak : in.response ? *in.response : Resonances()) {
        const auto distance = [&](const JointMode& mode) {
            return mode.massShare.at(static_cast<std::size_t>(in.direction)) > 1e-4
                       ? std::abs(std::log(mode.frequency / peak.frequency))
                       : infinity;
        };
        const auto nearest = std::ranges::min_element(modes, {}, distance);
        ModeRow& own = data[nearest - modes.begin()];
        if (distance(*nearest) < std::log(1.25) && !own.measuredFrequency && peak.damping() < 1.0) {
            own = {0.0, peak.damping(), peak.frequency};
        } else {
            results.caution(
                "response",
                "The peak at {:g} Hz has no mode of its own within 25 %, and is not used.",
                peak.frequency);
        }
    }
    for (std::size_t i = 0; const ModeRow& row : in.modeData) {
        const bool isMissing = row.mode > static_cast<double>(modes.size());
        if (isMissing || std::ranges::count(in.modeData, row.mode, &ModeRow::mode) > 1) {
            refuseAt({"mode_data", in.modeData.places[i], "mode"}, "Mode {:g} {}.", row.mode,
                     isMissing ? "is not among those computed" : "is listed twice");
        }
        ModeRow& own = data[static_cast<std::size_t>(row.mode) - 1];
        own = {row.mode, row.damping ? row.damping : own.damping,
               row.measuredFrequency ? row.measuredFrequency : own.measuredFrequency};
        ++i;
    }
    return data;
}

ResultTable settleModes(Results& results, JointVibration& joint, const JointInputs& in)
{
    const std::vector<JointMode>& computed = joint.model->modes();
    const std::vector<ModeRow> data = testDataOf(results, in, computed);
    ResultTable table{{{"mode", "Mode"},
                       {"frequency", "Frequency", Quantity::Frequency},
                       {"measured_frequency", "Measured", Quantity::Frequency},
                       {"frequency_error", "Error", Quantity::Percentage},
                       {"damping", "ζ", Quantity::Percentage},
                       {"mass_x", "Mass x", Quantity::Percentage},
                       {"mass_y", "Mass y", Quantity::Percentage},
                       {"mass_z", "Mass z", Quantity::Percentage}}};
    for (std::size_t i = 0; i < computed.size(); ++i) {
        const auto& [frequency, participation, shares] = computed[i];
        const std::optional<double> measured = data[i].measuredFrequency;
        const Mode& mode = joint.modes.emplace_back(
            Mode{in.usesMeasuredFrequencies ? measured.value_or(frequency) : frequency,
                 data[i].damping.value_or(in.damping), 1.0});
        const auto shown = [](double share) { return share < 1e-6 ? 0.0 : share; };
        table.rows.push_back({static_cast<double>(i + 1), frequency, cellOf(measured),
                              measured ? ResultCell(frequency / *measured - 1.0) : ResultCell(),
                              mode.damping, shown(shares[0]), shown(shares[1]), shown(shares[2])});
        if (measured && std::abs(frequency / *measured - 1.0) > 0.05) {
            results.caution("mode_data", "Mode {} is at {:.4g} Hz, but was measured at {:.4g} Hz.",
                            i + 1, frequency, *measured);
        }
    }
    warnOfHeavyDamping(results, joint.modes, "damping");
    results.hints.push_back({{"mode_count"}, static_cast<double>(computed.size())});
    if (joint.model->nextFrequency() < in.neededReach()) {
        results.warn(
            {Warning::Level::Caution,
             compose(
                 "The modes reach only {:.4g} Hz, and should reach {:.4g} Hz, 1.5 times the load's "
                 "highest frequency. Resonances are missed, so the life may be far too long.",
                 computed.back().frequency, in.neededReach()),
             "mode_count",
             in.typedModeCount ? std::optional(Remedy{"Take enough modes", {{"mode_count", {}}}})
                               : std::nullopt});
    }
    return table;
}

ResultTable holesTable(const std::vector<JointHole>& holes, std::size_t critical)
{
    ResultTable table{{{"name", "Hole"},
                       {"stress_rms", "Nominal", Quantity::Stress},
                       {"membrane_rms", "Membrane", Quantity::Stress},
                       {"bending_rms", "Bending", Quantity::Stress},
                       {"bearing_rms", "Bearing", Quantity::Stress},
                       {"kt", "Kt"},
                       {"ssf", "SSF"},
                       {"kf", "Kf"},
                       {"life", "Life", Quantity::Time}},
                      {},
                      critical};
    for (const JointHole& h : holes) {
        table.rows.push_back({ResultCell::keyed(h.key, h.point.name), h.nominal.rms(),
                              h.membrane.rms, h.bending.rms, h.bearing.rms, h.kt(), h.ssf,
                              h.point.kf, 1.0 / h.damageRate});
    }
    return table;
}

ResultTable addProbes(JointVibration& joint, const JointInputs& in, const ModalResponse& response)
{
    ResultTable table{{{"name", "Probe"},
                       {"x", "x", Quantity::Length},
                       {"y", "y", Quantity::Length},
                       {"stress_rms", "RMS σx", Quantity::Stress},
                       {"life", "Life, no notch", Quantity::Time}}};
    const JointModel& model = *joint.model;
    for (std::size_t i = 0; const ProbeRow& probe : in.probes) {
        const Point place{probe.x, probe.y};
        const auto segment = model.spec().segmentAt(probe.plate, place);
        if (!segment) {
            refuseAt({"probes", in.probes.places[i]},
                     "The probe at {} is not on a plate called “{}”.",
                     formatPosition(place.x, place.y), probe.plate);
        }
        const auto onSurface = [&](double side) {
            return model.gains(in.direction, [&](const JointShape& shape) {
                const NodeState state = model.stateAt(shape, *segment, place);
                return state.membrane.x + side * state.bending.x;
            });
        };
        const auto gains =
            std::ranges::max({onSurface(1.0), onSurface(-1.0)}, {},
                             [&](const auto& each) { return response.momentsOf(each).m0; });
        const Linked<FatigueCurve> sn = in.fatigueOf(*segment).sn;
        const SpectralMoments moments = response.momentsOf(gains);
        ++i;
        const Message& name =
            joint.points
                .emplace_back(
                    StressPoint{probe.name.empty() ? compose("Probe {}", i) : Message(probe.name),
                                gains, 1.0, sn.id, model.spec().segments[*segment].modulus})
                .name;
        joint.points.back().curve = sn;
        table.rows.push_back({name, place.x, place.y, moments.rms(),
                              1.0 / dirlikDamageRate(moments, DamageLaw(sn->curve))});
    }
    return table;
}

ResultTable addBolts(JointVibration& joint, const ModalResponse& response)
{
    ResultTable table{{{"fastener", "Fastener"},
                       {"x", "x", Quantity::Length},
                       {"y", "y", Quantity::Length},
                       {"axial_load", "Axial", Quantity::Force},
                       {"shear_load", "Shear load", Quantity::Force},
                       {"moment", "Bending", Quantity::Moment}}};
    for (std::size_t i = 0; const Fastener& f : joint.model->spec().fasteners) {
        const auto gainsOf = [&](std::size_t spring) {
            return joint.model->gains(joint.direction, [&](const JointShape& shape) {
                return shape.fastenerLoads[i][spring];
            });
        };
        const auto of = [&](std::size_t spring) { return response.momentsOf(gainsOf(spring)); };
        const BoltLoads& bolt = joint.bolts.emplace_back(BoltLoads{
            f.diameter, of(2), of(0).plus(1.0, of(1)), {gainsOf(0), gainsOf(1), gainsOf(2)}});
        table.rows.push_back({static_cast<double>(i + 1), f.x, f.y, bolt.axial.rms(),
                              bolt.shear.rms(), of(3).plus(1.0, of(4)).rms()});
        ++i;
    }
    return table;
}

/// The critical hole and the last few probes.
Plot pointsPlot(const JointVibration& joint, const Psd& load, std::size_t holeCount)
{
    constexpr std::size_t mostProbes = 3;
    Plot plot = spectrumPlot(SpectrumQuantity::Stress);
    for (std::size_t i = 0; i < joint.points.size(); ++i) {
        if (i < holeCount ? i == joint.critical : i + mostProbes >= joint.points.size()) {
            const StressPoint& point = joint.points[i];
            plot.series.push_back({i < holeCount ? compose("P: {}", point.name) : point.name,
                                   curveOf(responsePsd(load, joint.transferOf(point))),
                                   SeriesStyle::Line, static_cast<int>(plot.series.size())});
        }
    }
    return plot;
}

void describeModel(Results& results, const JointVibration& joint, const ResultTable& modes,
                   const std::string& name)
{
    const JointModel& model = *joint.model;
    double share = 0.0;
    for (const JointMode& mode : model.modes()) {
        share += mode.massShare.at(static_cast<std::size_t>(joint.direction));
    }
    results.add("mass", "Mass", model.mass(), Quantity::Mass);
    results.add("mass_share", "Effective mass of the modes", share, Quantity::Percentage);
    results.add("nodes", "Nodes", model.mesh().nodeCount);
    results.add("element_size", "Element size", model.mesh().elementSize, Quantity::Length);
    results.hints.push_back({{"element_size"}, model.mesh().elementSize});
    Working& w = results.working;
    w.section(compose("Joint model: {}", name),
              compose("Plates without holes, on {} nodes, joined by beams. There is no contact "
                      "or friction between them.",
                      model.mesh().nodeCount));
    w.given("Mass", "m", model.mass(), Quantity::Mass);
    w.given(compose("Effective mass along {}", Message::ours(axisName(joint.direction))), "m_{e}",
            share, Quantity::Percentage, "a static correction stands for the modes left out");
    w.law("Transfer function of any stress", "H", "Σ gain/(1 − r^{2} + 2iζr) + static gain",
          "gain = −Γ·σ·g/ω², and r = f/fn");
    w.table(modes);
    JointSpec solved = model.spec();
    solved.modeCount = static_cast<int>(model.modes().size());
    results.files.push_back(
        {"calculix", "CalculiX deck", "joint.inp",
         [solved, kept = joint.model] { return calculixDeck(solved, kept->mesh()); }});
    results.files.push_back({"nastran", "Nastran deck", "joint.bdf", [solved, kept = joint.model] {
                                 return nastranDeck(solved, kept->mesh());
                             }});
}

void describeCriticalHole(Results& results, const JointInputs& in, const JointVibration& joint,
                          const JointHole& hole, const RainflowCheck& check)
{
    const Linked<FatigueCurve> sn = in.fatigueOf(hole.segment).sn;
    const DamageLaw law(sn->curve, hole.point.kf);
    const Psd stress = responsePsd(in.loadPsd->psd, joint.transferOf(hole.point));
    const SpectralEstimate estimate = estimateDamage(SpectralMethod::Dirlik, stress, law);
    results.headline("life", "Life, Dirlik", 1.0 / hole.damageRate, Quantity::Time);
    check.addLives(results, 1.0);
    results.headline("critical_hole", "Critical hole", static_cast<double>(joint.critical + 1));
    results.values.back().text = hole.point.name;
    results.headline("stress_rms", "RMS at P", hole.nominal.rms(), Quantity::Stress);
    results.headline("kf", "Kf", hole.point.kf);
    results.add("kt", "Kt", hole.kt());
    results.add("ssf", "SSF", hole.ssf);

    addHoleWorking(results, in, joint.model->spec(), hole);
    results.working.include(sn.results->working);
    results.working.section("Moments of the nominal stress at P");
    addMomentSteps(results.working, spectralMoments(stress), Quantity::Stress);
    addMethodWorking(results.working, estimate, stress, law, "r");
    results.working.step("Life", "T", "1/[r]", 1.0 / hole.damageRate, Quantity::Time);
    warnOfYield(results, 3.0 * hole.point.kf * sn->kt * hole.nominal.rms(), sn, {},
                strainLifeUnderRandom(hole.point.kf * sn->kt, hole.nominal.rms(), 0.0,
                                      hole.nominal.zeroCrossingRate()));
    const auto shareOf = [&](AmplitudeBand band) {
        return estimate.density.damagePerCycle(law, band) * estimate.cycleRate /
               estimate.damageRate;
    };
    warnOfDamageOutside(results, sn->range, shareOf({law.amplitude(sn->range.shortest), infinity}),
                        shareOf({0.0, law.amplitude(sn->range.longest)}));
    warnOfNotchCountedTwice(results, *sn, hole.point.kf, "sn");
}

Results analyse(const JointInputs& given, const RunContext& context)
{
    const JointInputs in = withMaterialsApplied(given);
    Results results;
    JointVibration joint{.direction = in.direction};
    prepareModel(joint, in, context);
    for (std::size_t i = 0; const PlateSegment& plate : joint.model->spec().segments) {
        warnOfOtherAlloy(results, compose("Plate {}", plate.name), plate.modulus,
                         in.fatigueOf(i++).sn, "sn");
    }
    const ResultTable modes = settleModes(results, joint, in);
    const ModalResponse response(joint.modes, in.loadPsd->psd);
    const std::vector<JointHole> holes = rateJointHoles(in, *joint.model, response);
    for (const JointHole& hole : holes) {
        const JointHole& worst = holes[joint.critical];
        const bool isWorse = hole.damageRate > 1.001 * worst.damageRate ||
                             (worst.damageRate == 0.0 && hole.localRms > 1.001 * worst.localRms);
        joint.critical = isWorse ? joint.points.size() : joint.critical;
        joint.points.emplace_back(hole.point).curve = in.fatigueOf(hole.segment).sn;
    }
    ResultTable probes = addProbes(joint, in, response);
    const std::vector<PointResponse> surface = surfaceResponse(in, *joint.model, response);
    const double surfaceDamage =
        std::ranges::max(surface, {}, &PointResponse::damageRate).damageRate;

    describeModel(results, joint, modes, context.itemName);
    const JointHole* critical = holes.empty() ? nullptr : &holes[joint.critical];
    joint.load = in.loadPsd->psd;
    const RainflowCheck check = critical != nullptr ? checkHoles(in, joint, holes, context)
                                                    : checkSurface(in, joint, surface, context);
    check.report(results);
    if (critical != nullptr) {
        describeCriticalHole(results, in, joint, *critical, check);
    } else {
        results.headline("life", "Life, Dirlik", 1.0 / surfaceDamage, Quantity::Time);
        check.addLives(results, 1.0);
        const double rms = std::ranges::max(surface, {}, &PointResponse::rms).rms;
        warnOfYield(results, 3.0 * rms, in.sn, {},
                    strainLifeUnderRandom(1.0, rms, 0.0, joint.modes.front().frequency));
    }
    check.addSteps(results.working, Quantity::PerSecond);
    if (critical != nullptr && surfaceDamage > critical->damageRate) {
        results.caution("",
                        "Away from the holes the life is shorter: {}. The 3D view shows where; at "
                        "a clamp or a step it depends on the real radius.",
                        formatQuantity(1.0 / surfaceDamage, Quantity::Time, 3));
    }
    results.add("surface_rms", "Largest RMS",
                std::ranges::max(surface, {}, &PointResponse::rms).rms, Quantity::Stress);
    results.values.back().headline = critical == nullptr;
    results.add("surface_life", "Shortest life without holes", 1.0 / surfaceDamage, Quantity::Time);
    results.headline("first_frequency", "First mode", joint.model->modes().front().frequency,
                     Quantity::Frequency);

    results.show("Response", "response", "Response to the load PSD",
                 responseScene(in, joint.model, surface, critical));
    if (!joint.points.empty()) {
        results.show("Response", "point_psd", "Nominal stress PSD",
                     pointsPlot(joint, in.loadPsd->psd, holes.size()));
    }
    results.show("Modes", "mode_shapes", "Mode shapes", joint.modeScene);
    results.show("Layout", "layout",
                 labelWithUnit("Plan and side view, to scale", displayUnit(Quantity::Length)),
                 jointLayoutSketch(joint.model->spec()));
    results.show("Frequencies", "modes", "Modes, with their effective mass", modes);
    if (critical != nullptr) {
        results.show("Holes", "holes", "RMS stresses at P, and life",
                     holesTable(holes, joint.critical));
        results.show("Holes", "fasteners", "RMS loads on the fasteners", addBolts(joint, response));
    }
    if (!probes.rows.empty()) {
        results.show("Tables", "probes", "Probes", std::move(probes));
    }
    results.product = std::move(joint);
    return results;
}

} // namespace

std::vector<Mode> JointVibration::modesOf(const StressPoint& point) const
{
    std::vector<Mode> own = modes;
    for (std::size_t i = 0; i < own.size(); ++i) {
        own[i].gain = point.gains[i];
    }
    return own;
}

TransferFunction JointVibration::transferOf(const StressPoint& point) const
{
    std::vector<TransferFunction> parts{modalTransfer(modesOf(point), point.gains.back())};
    for (const std::vector<double>& gains : point.otherGains) {
        parts.push_back(transferOf({.gains = gains}));
    }
    TransferFunction sum = parts.front();
    if (parts.size() > 1) {
        sum.squaredMagnitude = [parts](double frequency) {
            double total = 0.0;
            for (const TransferFunction& part : parts) {
                total += part.squaredMagnitude(frequency);
            }
            return total;
        };
    }
    return sum;
}

Psd JointVibration::summedResponse(std::span<const std::vector<double>> gains) const
{
    if (!load) {
        refuse("The joint has no load.");
    }
    return responsePsd(*load, transferOf({.gains = gains.front(),
                                          .otherGains = {gains.begin() + 1, gains.end()}}));
}

LinkTarget shakenStructureTarget()
{
    return {.kind = "joint-vibration",
            .otherKinds = {"bracket", "fe-vibration", "hole-vibration", "bolt-vibration"},
            .needs = {{"loads_from", {"joint", ""}}},
            .whenFound = {{"stress_from", "joint"}, {"kf_from", "joint"}}};
}

std::string_view axisName(Direction direction)
{
    return std::array<std::string_view, 3>{"x", "y", "z"}.at(static_cast<std::size_t>(direction));
}

Kind jointVibrationKind()
{
    return jointSchema().bind(
        {.key = "joint-vibration",
         .label = "Joint on a shaker",
         .summary = "Modes, random response and the life of every hole, by a built-in shell model.",
         .starter = {{"properties_from", "material"}, {"tip_mass", 0.1}, {"hole_filling", "bolt"}},
         .forwardedKeys = {"interpolation"}},
        analyse);
}

} // namespace jointlife
