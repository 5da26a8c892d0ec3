#include "network/circuits.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "basics/refusal.hpp"
#include "network/timeline.hpp"

namespace layercut {
namespace {

// Each is a state of the arc, which every solver must walk through.
constexpr std::size_t kMostCapacities = 1000;

// To 15 digits, so that three times 0.1 is 0.3.
double as_decimal(double sum) {
  const double scale = std::pow(10, 14 - std::floor(std::log10(sum)));
  return scale >= 1 && scale <= 1e22 ? std::round(sum * scale) / scale : sum;
}

// Chances by capacity.
using Sums = std::map<double, double>;

Sums with_one_more(const Sums& sums, const Capacities& one) {
  Sums more;
  for (const auto& [sum, chance] : sums) {
    for (const auto [capacity, share] : one) more[as_decimal(sum + capacity)] += chance * share;
  }
  return more;
}

void check_size(std::size_t capacities) {
  if (capacities > kMostCapacities)
    throw Refusal(
        "With a demand, an arc has at most 1,000 units, and they add up to at most 1,000 capacities.");
}

// By how many run, from those needed on. As logarithms until the end, since all may be far too small for a
// double, and only their proportions count.
std::vector<double> weights_of_running(const Redundancy& redundancy, Probability unit) {
  if (redundancy.spares() == Spares::kCold) return {1};
  const double log_odds = std::log(std::max(unit.works, 1e-300)) - std::log(std::max(unit.fails, 1e-300));
  std::vector<double> weights{0};
  for (std::uint32_t running = redundancy.needs(); running < redundancy.units(); ++running)
    weights.push_back(weights.back() + log_odds + std::log((redundancy.units() - running) / (running + 1.0)));
  const double most = *std::max_element(weights.begin(), weights.end());
  for (double& weight : weights) weight = std::exp(weight - most);
  if (unit.fails == 0) std::fill(weights.begin(), weights.end() - 1, 0);
  return weights;
}

// What so many units carry, where a unit has one capacity.
double carried_by(double units, const Timeline& timeline) {
  return as_decimal(units * timeline.unit_carries.front().capacity);
}

// An arc of like circuits, split by whether all of them work.
struct Split {
  Probability whole;
  // The states that are left, each with its own chance.
  std::vector<CapacityState> lesser;
};

// Units with states of their own never are whole. As for any arc with states, only capacity 0 is a failure.
std::optional<Split> split_of(const Problem& problem, Part part) {
  const Timeline& timeline = problem.timeline(part);
  if (!has_circuits(timeline) || timeline.unit_carries.size() > 1) return std::nullopt;
  Split split{{0, 0}, problem.states(part)};
  if (split.lesser.back().capacity > carried_by(timeline.redundancy.units() - 0.5, timeline)) {
    split.whole.works = split.lesser.back().probability;
    split.lesser.pop_back();
  }
  for (const CapacityState state : split.lesser) split.whole.fails += state.probability;
  return split;
}

// What the arc is while it is not whole. One that always is would lose a single unit.
std::pair<Probability, Capacities> rest_of(const Split& split, const Timeline& timeline) {
  const Capacities one_down{{carried_by(timeline.redundancy.units() - 1, timeline), 1}};
  if (split.whole.fails == 0) return {{}, one_down};
  Capacities carries(split.lesser.begin() + 1, split.lesser.end());
  double total = 0;
  for (const CapacityState state : carries) total += state.probability;
  if (total == 0) return {{0, 1}, one_down};
  for (CapacityState& state : carries) state.probability /= total;
  return {{total / split.whole.fails, split.lesser.front().probability / split.whole.fails}, carries};
}

}  // namespace

Capacities carried_together(const Capacities& one, const Redundancy& redundancy, Probability unit) {
  if (one.empty() || redundancy.units() == 1) return one;
  check_size(redundancy.units());
  const std::vector<double> weights = weights_of_running(redundancy, unit);
  Sums running{{0, 1}};
  Sums all;
  double total = 0;
  for (std::size_t count = 1; count < redundancy.needs() + weights.size(); ++count) {
    running = with_one_more(running, one);
    check_size(std::max(running.size(), all.size()));
    if (count < redundancy.needs()) continue;
    const double weight = weights[count - redundancy.needs()];
    for (const auto& [sum, chance] : running) all[sum] += weight * chance;
    total += weight;
  }
  Capacities result;
  for (const auto& [sum, chance] : all) {
    if (chance > 0) result.push_back({sum, chance / total});
  }
  return result;
}

bool has_circuits(const Timeline& timeline) {
  const Redundancy& units = timeline.redundancy;
  return !timeline.unit_carries.empty() && units.spares() == Spares::kActive && units.needs() < units.units();
}

bool capacities_vary(const Problem& problem) {
  for (ArcId arc = 0; arc < problem.network().arc_count(); ++arc) {
    if (has_circuits(problem.timeline(Parts::arc(arc)))) return true;
  }
  return false;
}

double shortfall(const Problem& problem, Part part) {
  const auto split = split_of(problem, part);
  return split ? split->whole.fails : problem.network().probability(part).fails;
}

std::optional<Problem> with_circuits_whole(const Problem& problem) {
  if (!capacities_vary(problem)) return std::nullopt;
  const Network& network = problem.network();
  std::vector<Probability> nodes = network.nodes();
  std::vector<Arc> arcs = network.arcs();
  std::vector<Risk> risks = network.risks();
  Demand demand = problem.question().as<Demand>();
  std::vector<Timeline> timelines;
  for (ArcId id = 0; id < network.arc_count(); ++id) {
    const Timeline& timeline = timelines.emplace_back(problem.timeline(Parts::arc(id)));
    const auto split = split_of(problem, Parts::arc(id));
    if (!split) continue;
    // The whole and the rest run side by side to a new node. From there a sure arc lets the greater through,
    // and takes the risks.
    const Arc own = arcs[id];
    const auto middle = static_cast<NodeId>(nodes.size());
    const auto [rest, rest_carries] = rest_of(*split, timeline);
    const Capacities full{{carried_by(timeline.redundancy.units(), timeline), 1}};
    nodes.emplace_back();
    for (const RiskId risk : network.risks_of(Parts::arc(id)))
      risks[risk].arcs.push_back(static_cast<ArcId>(arcs.size()));
    arcs[id] = {own.from, middle, split->whole, own.directed};
    arcs.insert(arcs.end(), {{middle, own.to, {}, own.directed}, {own.from, middle, rest, own.directed}});
    demand.capacities[id] = full;
    demand.capacities.insert(demand.capacities.end(), {full, rest_carries});
  }
  timelines.resize(arcs.size());
  ByPart<Timeline> all(std::move(timelines), std::vector<Timeline>(nodes.size()),
                       std::vector<Timeline>(risks.size()));
  return Problem(
      Network(std::move(nodes), std::move(arcs), network.source(), network.sink(), std::move(risks)),
      problem.terminals(), std::move(demand), std::move(all));
}

}  // namespace layercut
