#include "bounds/bounds.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "bounds/cuts_with_risks.hpp"
#include "bounds/demand_bounds.hpp"
#include "bounds/disjoint_cuts.hpp"
#include "bounds/sink_by_sink.hpp"
#include "network/risks.hpp"
#include "network/state_vector.hpp"
#include "reduction/reduce.hpp"
#include "verdicts/foregone.hpp"

namespace layercut {

namespace {

// Bounds within this ratio are not worth narrowing.
constexpr double kTight = 1 + 1e-9;
// What bounding a block takes for each of its paths, in edges looked at for each arc and each member of a
// risk, and what any block takes, in parts.
constexpr std::uint64_t kEffortAPart = 40;
constexpr std::uint64_t kOverheadParts = 10;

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

// The reliability lies between `worst` and `best`.
struct Range {
  Probability worst;
  Probability best;
  std::size_t paths = 1;
  std::size_t cuts = 0;

  [[nodiscard]] bool is_tight() const {
    return worst.fails <= best.fails * kTight && best.works <= worst.works * kTight;
  }
};

using Sides = std::pair<DisjointPaths, NeededCuts>;

DisjointPaths paths_of(const Network& network, const EdgeGraph& graph, std::uint64_t effort) {
  return graph.sinks().size() == 1 ? find_disjoint_paths(network, graph, effort)
                                   : bound_sink_by_sink(network, graph, effort);
}

Sides sides_of(const Problem& block, std::uint64_t effort) {
  const Network& network = block.network();
  const auto of_connection = [&]() -> Sides {
    if (!network.risks().empty())
      return {paths_of(network, EdgeGraph(failing_alone(block)), effort),
              find_cuts_with_risks(block, effort)};
    const EdgeGraph graph(block);
    const DisjointCuts cuts = find_disjoint_cuts(graph, effort).front();
    return {paths_of(network, graph, effort), {cuts.cuts.size(), cuts.bound}};
  };
  return block.match(when<Connection>(of_connection), when<Demand>([&] {
                       return Sides{find_disjoint_flows(block, effort), find_carrying_cuts(block)};
                     }));
}

std::size_t member_count(const Network& network) {
  std::size_t count = 0;
  for (const Risk& risk : network.risks()) count += risk.arcs.size() + risk.nodes.size();
  return count;
}

// Of those that are left to chance, with its blame.
std::optional<std::pair<RiskId, double>> most_blamed(const Network& network, const Sides& sides) {
  std::vector<double> sums(network.risks().size());
  for (const Blame* blame : {&sides.first.blame, &sides.second.blame}) {
    for (const auto& [risk, share] : *blame) sums[risk] += share;
  }
  std::optional<std::pair<RiskId, double>> most;
  for (RiskId risk = 0; risk < sums.size(); ++risk) {
    const auto [works, fails] = network.risks()[risk].probability;
    if (works > 0 && fails > 0 && (!most || sums[risk] > most->second)) most = {risk, sums[risk]};
  }
  return most;
}

Problem given(const Problem& problem, RiskId risk, Probability chance) {
  ByPart<Probability> chances = problem.network().probabilities();
  chances.risk(risk) = chance;
  return problem.with_network(problem.network().with(chances));
}

Probability mixed(Probability risk, Probability spared, Probability struck) {
  return {risk.works * spared.works + risk.fails * struck.works,
          risk.works * spared.fails + risk.fails * struck.fails};
}

// In edges looked at.
struct Effort {
  std::uint64_t in_all;
  // For the paths of one case, and for its cuts.
  std::uint64_t a_side;
};

// Each of these adds to `spent`.
Range range_of(const Problem& problem, Effort effort, std::uint64_t& spent);

// While effort is left, it conditions on a risk: each case then gets paths and cuts of its own.
Range range_of_block(const Problem& block, Effort effort, std::uint64_t& spent) {
  const Network& network = block.network();
  const Sides sides = sides_of(block, effort.a_side);
  Range range{sides.first.bound, sides.second.bound, sides.first.count, sides.second.count};
  const std::uint64_t cost =
      kEffortAPart * (network.arc_count() + member_count(network) + kOverheadParts) * (range.paths + 2);
  const std::uint64_t end = spent + effort.in_all;
  spent += cost;
  const auto most = most_blamed(network, sides);
  if (!most || range.is_tight() || 3 * cost > effort.in_all) return range;

  const auto [risk, blame] = *most;
  const double even = 1 / static_cast<double>(network.risks().size());
  const double share = std::min(0.5, blame > even * range.worst.fails ? blame / range.worst.fails : even);
  const auto for_struck = static_cast<std::uint64_t>(share * static_cast<double>(end - spent));
  const Range struck = range_of(given(block, risk, {0, 1}), {for_struck, cost}, spent);
  const Range spared = range_of(given(block, risk, {1, 0}), {std::max(end, spent) - spent, cost}, spent);
  const Probability chance = network.risks()[risk].probability;
  const Probability worst = mixed(chance, spared.worst, struck.worst);
  const Probability best = mixed(chance, spared.best, struck.best);
  if (less_reliable(range.worst, worst)) range.worst = worst;
  if (less_reliable(best, range.best)) range.best = best;
  return range;
}

Range in_blocks(const Problem& problem, Effort effort, std::uint64_t& spent) {
  const ReducedProblem reduced = reduce(problem);
  Range all{reduced.factor, reduced.factor, 1, reduced.factor.fails > 0 ? 1U : 0U};
  for (const Problem& block : reduced.blocks) {
    const auto own = [&](std::uint64_t whole) {
      return 1 + whole * block.network().arc_count() / problem.network().arc_count();
    };
    const Range range = range_of_block(block, {own(effort.in_all), own(effort.a_side)}, spent);
    all = {in_series(all.worst, range.worst), in_series(all.best, range.best),
           std::max(all.paths, range.paths), all.cuts + range.cuts};
  }
  return all;
}

Range range_of(const Problem& problem, Effort effort, std::uint64_t& spent) {
  spent += kEffortAPart * (problem.network().parts().count() + kOverheadParts);
  if (const auto sure = foregone(problem)) return {*sure, *sure};
  return in_blocks(problem, effort, spent);
}

}  // namespace

Bounds find_bounds(const Problem& problem, std::uint64_t effort) {
  if (const auto sure = foregone(problem))
    return sure->works > 0 ? Bounds{{1, 1}, {0, 0}, 1, 0} : Bounds{{0, 0}, {1, 1}, 0, 1};

  std::uint64_t spent = 0;
  const Range range = in_blocks(problem, {effort, effort}, spent);
  // A risk's members may each take part in a sum over all the sets of chains.
  std::size_t parts =
      coordinate_count(problem.network()) + Chains::kMostSets * member_count(problem.network());
  problem.match(when<Connection>([] {}), when<Demand>([&](const Demand& demand) {
                  for (const Capacities& states : demand.capacities) parts += states.size();
                }));
  Bounds bounds = between(range.worst, range.best, parts);
  bounds.paths = range.paths;
  bounds.cuts = range.cuts;
  return bounds;
}

}  // namespace layercut
