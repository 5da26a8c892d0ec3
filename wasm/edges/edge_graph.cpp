#include "edges/edge_graph.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "network/risks.hpp"

namespace layercut {

Cost cost_of(Probability probability) {
  if (probability.fails == 0) return kNeverFails;
  return static_cast<Cost>(surprise(probability.fails, probability.works) * kCostPerNat);
}

double surprise(double chance, double rest) { return chance < 0.5 ? -std::log(chance) : -std::log1p(-rest); }

EdgeGraph::EdgeGraph(const Problem& problem, DeadArcs dead_arcs) : source_(problem.network().source()) {
  const Network& network = problem.network();
  require_independent(network);
  const auto kept = [&](Probability p) { return p.works > 0 || dead_arcs == DeadArcs::kKeep; };
  std::vector<NodeId> exit(network.node_count());
  std::iota(exit.begin(), exit.end(), 0);
  std::uint32_t node_count = network.node_count();

  for (const NodeId node : network.failing_nodes()) {
    exit[node] = node_count++;
    if (kept(network.nodes()[node]))
      add_pair(node, exit[node], network.parts().node(node), network.nodes()[node], false);
  }
  for (ArcId id = 0; id < network.arc_count(); ++id) {
    const Arc& arc = network.arcs()[id];
    if (arc.from == arc.to || !kept(arc.probability)) continue;
    const bool one_pair = exit[arc.from] == arc.from && exit[arc.to] == arc.to;
    add_pair(exit[arc.from], arc.to, Parts::arc(id), arc.probability, !arc.directed && one_pair);
    if (!arc.directed && !one_pair) add_pair(exit[arc.to], arc.from, Parts::arc(id), arc.probability, false);
  }
  if (problem.terminals().sources.size() > 1) {
    source_ = node_count++;
    for (const NodeId node : problem.terminals().sources) add_pair(source_, node, kNoPart, {}, false);
  }
  for (const NodeId node : problem.terminals().sinks) {
    if (exit[node] != source_) sinks_.push_back(exit[node]);
  }
  links_ = {node_count, [&](auto add) {
              for (EdgeId edge = 0; edge < edge_count(); ++edge) add(tail(edge), Link{head(edge), edge});
            }};
  if (sinks_.size() > 1) order_sinks();
}

void EdgeGraph::set_probability(EdgeId edge, Probability probability) {
  probabilities_[edge] = probability;
  costs_[edge] = cost_of(probability);
}

void EdgeGraph::order_sinks() {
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

Probability EdgeGraph::any_works(std::span<const EdgeId> edges) const {
  Probability any{0, 1};
  for (const EdgeId edge : edges) any = in_parallel(any, probabilities_[edge]);
  return any;
}

void EdgeGraph::add_pair(NodeId from, NodeId to, Part part, Probability probability, bool two_way) {
  const Cost cost = cost_of(probability);
  heads_.insert(heads_.end(), {to, from});
  parts_.push_back(part);
  present_.insert(present_.end(), {1, static_cast<std::uint8_t>(two_way)});
  probabilities_.insert(probabilities_.end(), {probability, two_way ? probability : Probability{0, 1}});
  costs_.insert(costs_.end(), {cost, two_way ? cost : 0});
}

}  // namespace layercut
