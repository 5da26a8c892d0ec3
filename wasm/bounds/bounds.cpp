#include "bounds/bounds.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>

#include "bounds/demand_bounds.hpp"
#include "bounds/disjoint_cuts.hpp"
#include "bounds/sink_by_sink.hpp"
#include "network/state_vector.hpp"
#include "reduction/reduce.hpp"
#include "verdicts/foregone.hpp"

namespace layercut {

namespace {

// Only sums and products of positive numbers lead here, a few for each of the `parts`, and each adds at most
// one rounding to the relative error, or one smallest number where it underflows.
Bounds between(Probability worst, Probability best, std::size_t parts) {
  const double roundings = 8 * static_cast<double>(parts);
  const double relative = roundings * std::numeric_limits<double>::epsilon();
  const double absolute = roundings * std::numeric_limits<double>::denorm_min();
  const auto outward = [&](double low, double high) {
    return Interval{std::max(0.0, low * (1 - relative) - absolute),
                    std::min(1.0, high * (1 + relative) + absolute)};
  };
  return {outward(worst.works, best.works), outward(best.fails, worst.fails)};
}

DisjointPaths paths_of(const EdgeGraph& graph, std::uint64_t effort) {
  return graph.sinks().size() == 1 ? find_disjoint_paths(graph, effort) : bound_sink_by_sink(graph, effort);
}

std::pair<DisjointPaths, CarryingCuts> sides_of(const Problem& block, std::uint64_t effort) {
  using Sides = std::pair<DisjointPaths, CarryingCuts>;
  const auto of_connection = [&]() -> Sides {
    const EdgeGraph graph(block);
    const DisjointCuts cuts = find_disjoint_cuts(graph, effort).front();
    return {paths_of(graph, effort), {cuts.cuts.size(), cuts.bound}};
  };
  return block.match(when<Connection>(of_connection), when<Demand>([&] {
                       return Sides{find_disjoint_flows(block, effort), find_carrying_cuts(block)};
                     }));
}

}  // namespace

Bounds find_bounds(const Problem& problem, std::uint64_t effort) {
  if (const auto sure = foregone(problem))
    return sure->works > 0 ? Bounds{{1, 1}, {0, 0}, 1, 0} : Bounds{{0, 0}, {1, 1}, 0, 1};

  const ReducedProblem reduced = reduce(problem);
  Probability worst = reduced.factor;
  Probability best = reduced.factor;
  std::size_t most_paths = 1;
  std::size_t all_cuts = reduced.factor.fails > 0 ? 1 : 0;
  for (const Problem& block : reduced.blocks) {
    const std::uint64_t own = 1 + effort * block.network().arc_count() / problem.network().arc_count();
    const auto [paths, cuts] = sides_of(block, own);
    worst = in_series(worst, paths.bound);
    most_paths = std::max(most_paths, paths.count);
    best = in_series(best, cuts.bound);
    all_cuts += cuts.count;
  }
  std::size_t parts = coordinate_count(problem.network());
  problem.match(when<Connection>([] {}), when<Demand>([&](const Demand& demand) {
                  for (const Capacities& states : demand.capacities) parts += states.size();
                }));
  Bounds bounds = between(worst, best, parts);
  bounds.paths = most_paths;
  bounds.cuts = all_cuts;
  return bounds;
}

}  // namespace layercut
