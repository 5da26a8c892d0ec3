#pragma once

// How long things take in WebAssembly, on one thread of a machine like that in docs/performance.md. Budgets
// are given in seconds but never read from a clock: the core counts what it does, and prices it here. So its
// choices are the same on every machine. All are in seconds, unless they are named as a rate.

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace layercut::timing {

// A search of one state, and a lone maximum flow, in edges looked at.
constexpr double kSearchedEdgesASecond = 1.2e8;
constexpr double kFlowEdgesASecond = 2e8;
// The sampling kernel, in trials times parts.
constexpr double kDrawnPartsASecond = 2e10;
// For each arc: gauging the kernel of a flow and making a first count with it; finding guaranteed bounds.
constexpr double kFlowCountAnArc = 1.0 / 15'000;
constexpr double kBoundsAnArc = 2.5e-6;
// To replace workers that were stopped.
constexpr double kFreshWorkers = 0.25;
// One round of picking parts to double, however little it samples.
constexpr double picking_round(double arcs) { return 0.7 + 4e-5 * arcs; }

// Any exact solution: the call, and reading and reducing the network.
constexpr double kExactCall = 35e-6;
constexpr double kReductionAnArc = 0.4e-6;
// What one more solution costs besides its forecast: of a block, of a changed copy of the whole network, and
// of a copy that is not even forecast.
constexpr double block_set_up(double arcs) { return 1e-5 + 2e-6 * arcs; }
constexpr double copy_set_up(double parts) { return 4e-5 + 2e-6 * parts; }
constexpr double kLeastSolutionAnArc = 4e-6;
// The longest that a forecast takes.
constexpr double kLongestForecast = 0.3;
// To carry a failure through one term of the reductions.
constexpr double kTerm = 8e-9;
// Two-node pieces: to follow a link or evaluate a term, and to reduce and plan a piece.
constexpr double kPieceStep = 10e-9;
constexpr double kPiecePlanAnArc = 2e-6;
// The search for parts to double, for each offer that it merges.
constexpr double kOffer = 3e-8;

// Planning a frontier sweep.
constexpr double kGreedyOrderAnArc = 500e-9;
constexpr double kBeamStep = 4e-9;
// Each state of a sweep: roughly, and at the step of a node.
constexpr double kSweepState = 40e-9;
constexpr double kSweepNodeState = 12e-9;
// At the step of an arc, among so many states. Large tables miss the cache. Only the states of a network with
// one-way arcs grow with the slots.
constexpr double sweep_state(double states, bool directed, std::uint32_t slots, bool two_way_arc) {
  const double misses = 40 * std::min(1.0, states / 2e6);
  return ((directed ? 30 + (two_way_arc ? 8.0 : 4.0) * slots : 35) + misses) * 1e-9;
}
// For each variant after the first; to follow one set of weights forward; and to walk back in so many digits.
constexpr double kSweepVariantState = 3e-9;
constexpr double kSweepStateForward = 2e-9;
constexpr double sweep_states_back(double states, std::size_t digits) {
  return states * (20 + 5 * static_cast<double>(digits)) * 1e-9;
}

// Planning a tree of joins.
constexpr double kEliminationLookUp = 15e-9;
constexpr double kTreeAnArc = 700e-9;
constexpr double kTreeSwap = 200e-9;
constexpr double kTreeScanAnArc = 8e-9;
// A sweep, and a slow one, beside which planning a first tree does not show, should the sweep win after all.
constexpr double kSweepWorthATreeAnArc = 100e-6;
constexpr double kSlowSweepWorthATreeAnArc = 40e-6;
// A table, whatever its size.
constexpr double kTable = 0.6e-6;
// Each pair of states in a join, by the kind of state, for the nodes of both borders or their subsets.
constexpr double group_pair(double nodes) { return (25 + 2.5 * nodes) * 1e-9; }
constexpr double path_pair(double nodes) { return (40 + 9.0 * nodes) * 1e-9; }
constexpr double cut_pair(double subsets) { return (30 + 2.5 * subsets) * 1e-9; }
// Each state that a join reads or makes, in a table of so many.
constexpr double table_state(double states, bool one_word) {
  return ((one_word ? 35 : 50) + 100 * std::min(1.0, states / 1e6)) * 1e-9;
}
// Each pair again: for each variant after the first, and for the three products of an importance.
constexpr double kVariantPair = 1.5e-9;
constexpr double slope_pair(std::size_t digits) {
  return (30 + 2 * static_cast<double>(digits * digits)) * 1e-9;
}

// Drawing the system's life: each search, each edge that it looks at, and each that it puts by for later.
constexpr double kLifeSearch = 60e-9;
constexpr double kLifeEdge = 8e-9;
constexpr double kLifeHeapedEdge = 60e-9;
// A part's life by each law, in their order; that of a new lognormal one; and what several units add.
inline constexpr std::array kLifeByLaw{40e-9, 100e-9, 700e-9};
constexpr double kNewLognormalLife = 90e-9;
constexpr double kLifeOfUnits = 150e-9;

}  // namespace layercut::timing
