#pragma once

#include "jointlife/analyses/provenance.h"
#include "jointlife/fatigue/sn_forms.h"

namespace jointlife {

enum class SnForm { Power, ThreeParameter, TwoSlope, Table, Handbook, Family, FamilyTable, Fitted };
enum class SnFitForm { Power, ThreeParameter };

struct SnTestRow : SnPoint {
    bool runOut = false;
};

struct FamilyFitRow : HandbookFit, Provenance {
    double kt = 1.0;
};

struct FamilyPointRow : SnPoint {
    double kt = 1.0;
};

/// The numbers are samples for a new item; the command line requires each that it uses.
struct SnCurveInputs : Provenance, HandbookFit {
    SnForm form = SnForm::Power;
    StressBasis basis = StressBasis::Amplitude;
    double coefficient = 1e16;
    double exponent = 5.0;
    double limit = 100.0;
    double kneeStress = 100.0;
    double kneeCycles = 1e6;
    double exponentBelow = 9.0;
    std::optional<double> cutoffCycles;
    Rows<SnPoint> points;
    TableTail tail = TableTail::Extend;
    Rows<FamilyFitRow> family;
    Rows<FamilyPointRow> familyPoints;
    double kt = 1.0;
    double readKt = 1.0;
    double shortestLife = LifeRange{}.shortest;
    double longestLife = LifeRange{}.longest;
    Rows<SnTestRow> tests;
    SnFitForm fit = SnFitForm::Power;
};

Schema<SnCurveInputs> snCurveSchema();

} // namespace jointlife
