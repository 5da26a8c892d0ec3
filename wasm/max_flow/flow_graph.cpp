#include "max_flow/flow_graph.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace layercut {

namespace {

Cost cost_of(Probability probability) {
  if (probability.fails == 0) return kNeverFails;
  return static_cast<Cost>(surprise(probability.fails, probability.works) * kCostPerNat);
}

}  // namespace

double surprise(double chance, double rest) { return chance < 0.5 ? -std::log(chance) : -std::log1p(-rest); }

FlowGraph::FlowGraph(const Problem& problem, DeadArcs dead_arcs) : source_(problem.network().source()) {
  const Network& network = problem.network();
  const auto kept = [&](Probability p) { return p.works > 0 || dead_arcs == DeadArcs::kKeep; };
  std::vector<NodeId> exit(network.node_count());
  std::iota(exit.begin(), exit.end(), 0);
  std::uint32_t node_count = network.node_count();
  std::uint32_t coordinate = network.arc_count();
  for (const NodeId node : network.failing_nodes()) {
    exit[node] = node_count++;
    if (kept(network.nodes()[node])) add_pair(node, exit[node], coordinate, network.nodes()[node], false);
    ++coordinate;
  }
  for (ArcId id = 0; id < network.arc_count(); ++id) {
    const Arc& arc = network.arcs()[id];
    if (arc.from == arc.to || !kept(arc.probability)) continue;
    const bool one_pair = exit[arc.from] == arc.from && exit[arc.to] == arc.to;
    add_pair(exit[arc.from], arc.to, id, arc.probability, !arc.directed && one_pair);
    if (!arc.directed && !one_pair) add_pair(exit[arc.to], arc.from, id, arc.probability, false);
  }
  if (problem.criterion().sources.size() > 1) {
    source_ = node_count++;
    for (const NodeId node : problem.criterion().sources) add_pair(source_, node, coordinate, {}, false);
  }
  for (const NodeId node : problem.criterion().sinks) {
    if (exit[node] != source_) sinks_.push_back(exit[node]);
  }
  index_edges(node_count);
  if (sinks_.size() > 1) order_sinks();
}

void FlowGraph::set_probability(EdgeId edge, Probability probability) {
  probabilities_[edge] = probability;
  costs_[edge] = cost_of(probability);
}

void FlowGraph::order_sinks() {
  std::vector<std::uint32_t> place(node_count(), node_count());
  std::vector<NodeId> order{source_};
  place[source_] = 0;
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const Link link : around(order[i])) {
      if (!present(link.arc) || place[link.node] < node_count()) continue;
      place[link.node] = static_cast<std::uint32_t>(order.size());
      order.push_back(link.node);
    }
  }
  std::stable_sort(sinks_.begin(), sinks_.end(), [&](NodeId a, NodeId b) { return place[a] < place[b]; });
}

Probability FlowGraph::any_works(std::span<const EdgeId> edges) const {
  Probability any{0, 1};
  for (const EdgeId edge : edges) any = in_parallel(any, probabilities_[edge]);
  return any;
}

void FlowGraph::add_pair(NodeId from, NodeId to, std::uint32_t coordinate, Probability probability,
                         bool two_way) {
  const Cost cost = cost_of(probability);
  heads_.insert(heads_.end(), {to, from});
  coordinates_.insert(coordinates_.end(), {coordinate, two_way ? coordinate : kAbsent});
  probabilities_.insert(probabilities_.end(), {probability, two_way ? probability : Probability{0, 1}});
  costs_.insert(costs_.end(), {cost, two_way ? cost : 0});
}

void FlowGraph::index_edges(std::uint32_t node_count) {
  starts_.resize(node_count + 1);
  for (const NodeId node : heads_) ++starts_[node + 1];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  links_.resize(edge_count());
  std::vector<std::uint32_t> filled(node_count);
  for (EdgeId edge = 0; edge < edge_count(); ++edge)
    links_[starts_[tail(edge)] + filled[tail(edge)]++] = {head(edge), edge};
}

}  // namespace layercut
