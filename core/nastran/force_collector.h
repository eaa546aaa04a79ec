#pragma once

#include "jointlife/nastran/extract.h"
#include "jointlife/nastran/force_balance.h"
#include "jointlife/nastran/region.h"

namespace jointlife::nastran {

/// Sums the rows of a force balance onto the holes' regions, and checks that they fit the deck.
class ForceCollector final : public ForceSink {
public:
    /// `pins` are the fastener elements at each region's centre.
    ForceCollector(const Deck& deck, const std::vector<Region>& regions,
                   const std::vector<std::vector<int>>& pins);

    void beginCase(int subcase) override;
    bool row(int grid, int element, std::string_view source) override;
    void load(const GridLoad& load) override;

    /// The cases since the last call.
    std::vector<LoadCase> takeCases();

private:
    /// Where the rows of one grid, in one region, are summed.
    struct Slot {
        int grid = 0;
        Vector place{};  ///< from the centre, in the region's axes
        Axes axes{};     ///< the region's, in the grid's output system
        int corner = -1; ///< its place on the outline
        GridLoad members{};
        Vector pins{};
        Vector others{};
    };

    /// What a row of one element at one grid adds to a slot.
    struct Tap {
        int element = 0;
        int slot = 0;
        double share = 0.0; ///< 0 for a pin
    };

    struct GridState {
        std::vector<Tap> taps;
        std::vector<int> innerSlots; ///< at a centre or within an outline, where every row counts
        int closedInCase = 0;
    };

    void addRegion(const Region& region, const std::vector<int>& pins);
    void enterGrid(int id);
    void endCase();
    HoleForces forcesOf(std::size_t region, std::span<PlaneForce> nodal) const;

    const Deck& deck_;
    const std::vector<Region>& regions_;
    std::vector<Slot> slots_;
    std::vector<std::size_t> firstSlots_{0};
    std::vector<GridState> grids_;
    std::vector<LoadCase> cases_;
    std::optional<int> subcase_;
    int caseNumber_ = 0;
    int grid_ = -1;
    int element_ = -1;
};

} // namespace jointlife::nastran
