#include "network/problem.hpp"

#include <cmath>
#include <limits>
#include <utility>

#include "network/refusal.hpp"

namespace layercut {

namespace {

// `first`, then the others in order, each once.
std::vector<NodeId> distinct(NodeId first, const std::vector<NodeId>& others, std::uint32_t node_count) {
  std::vector<NodeId> nodes{first};
  std::vector<bool> listed(node_count);
  listed[first] = true;
  for (const NodeId node : others) {
    if (node >= node_count) throw Refusal("A terminal is not a node of the network.");
    if (!listed[node]) nodes.push_back(node);
    listed[node] = true;
  }
  return nodes;
}

}  // namespace

Problem::Problem(Network network)
    : network_(std::move(network)), criterion_{{network_.source()}, {network_.sink()}} {}

Problem::Problem(Network network, const Criterion& criterion, std::vector<Capacities> capacities,
                 Lifetimes lifetimes)
    : network_(std::move(network)),
      criterion_{distinct(network_.source(), criterion.sources, network_.node_count()),
                 distinct(network_.sink(), criterion.sinks, network_.node_count()), criterion.demand},
      lifetimes_(std::move(lifetimes)) {
  if (!is_flow()) return;
  if (!(*criterion_.demand >= 0 && std::isfinite(*criterion_.demand)))
    throw Refusal("A demand must be a number, 0 or more.");
  if (criterion_.sinks.size() > 1) throw Refusal("A demand goes with one sink, not with several.");
  for (const NodeId source : criterion_.sources) {
    if (source == network_.sink()) throw Refusal("With a demand, the sink cannot also be a source.");
  }
  capacities_ = std::move(capacities);
  capacities_.resize(network_.arc_count());
  for (Capacities& each : capacities_) {
    if (each.empty()) each.push_back({std::numeric_limits<double>::infinity(), 1});
  }
}

std::vector<CapacityState> Problem::states(ArcId arc) const {
  const Probability own = network_.arcs()[arc].probability;
  std::vector<CapacityState> all{{0, own.fails}};
  for (const auto [capacity, share] : capacities_[arc]) all.push_back({capacity, own.works * share});
  return all;
}

Problem with_one_source(const Problem& problem) {
  const auto& [sources, sinks, demand] = problem.criterion();
  if (sources.size() == 1) return problem;
  std::vector<Probability> nodes = problem.network().nodes();
  std::vector<Arc> arcs = problem.network().arcs();
  const auto feeder = static_cast<NodeId>(nodes.size());
  nodes.emplace_back();
  // Two-way, since no path needs to go back to the feeder, and a one-way arc would slow the exact solvers.
  for (const NodeId source : sources) arcs.push_back({feeder, source, {}});
  return {Network(std::move(nodes), std::move(arcs), feeder, problem.network().sink()),
          {{feeder}, sinks, demand},
          problem.capacities()};
}

std::string wider_question(const Problem& problem) {
  if (problem.is_flow()) return "a demand";
  return problem.criterion().sinks.size() > 1 ? "several sinks" : "several sources";
}

}  // namespace layercut
