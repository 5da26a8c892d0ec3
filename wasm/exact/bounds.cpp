#include "exact/bounds.hpp"

#include <algorithm>
#include <limits>

#include "exact/bounds_cuts.hpp"
#include "exact/bounds_paths.hpp"
#include "exact/flow_reach.hpp"
#include "network/reduce.hpp"
#include "network/state_vector.hpp"

namespace layercut {
namespace {

constexpr std::uint64_t kEffort = 30'000'000;

// Only sums and products of positive numbers lead here, a few for each arc and node, and each adds at most
// one rounding to the relative error, or one smallest number where it underflows.
Interval rounded_outward(double low, double high, const Network& network) {
  const double roundings = 8 * static_cast<double>(coordinate_count(network));
  const double relative = roundings * std::numeric_limits<double>::epsilon();
  const double absolute = roundings * std::numeric_limits<double>::denorm_min();
  return {std::max(0.0, low * (1 - relative) - absolute), std::min(1.0, high * (1 + relative) + absolute)};
}

}  // namespace

Bounds find_bounds(const Network& network) {
  const FlowGraph whole(network);
  Reach reach(whole, Side::kSource);
  if (reach.joined(whole.sink(), [&](EdgeId edge) { return whole.cost(edge) == kNeverFails; }))
    return {{1, 1}, {0, 0}, 1, 0};
  if (!reach.joined(whole.sink(), any_edge)) return {{0, 0}, {1, 1}, 0, 1};

  const Reduced reduced = reduce(network);
  Probability worst = reduced.factor;
  Probability best = reduced.factor;
  std::size_t most_paths = 1;
  std::size_t all_cuts = reduced.factor.fails > 0 ? 1 : 0;
  for (const Network& block : reduced.blocks) {
    const FlowGraph graph(block);
    const std::uint64_t effort = 1 + kEffort * block.arc_count() / network.arc_count();
    const DisjointPaths paths = find_disjoint_paths(graph, effort);
    worst = in_series(worst, paths.bound);
    most_paths = std::max(most_paths, paths.count);
    const DisjointCuts cuts = find_disjoint_cuts(graph, effort);
    best = in_series(best, cuts.bound);
    all_cuts += cuts.cuts.size();
  }
  return {rounded_outward(worst.works, best.works, network),
          rounded_outward(best.fails, worst.fails, network), most_paths, all_cuts};
}

}  // namespace layercut
