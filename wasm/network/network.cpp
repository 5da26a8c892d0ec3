#include "network/network.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "basics/refusal.hpp"

namespace layercut {

namespace {

Lists<Link> links_of(std::uint32_t node_count, const std::vector<Arc>& arcs, bool reversed) {
  return {node_count, [&](auto add) {
            for (ArcId id = 0; id < arcs.size(); ++id) {
              const Arc& arc = arcs[id];
              if (arc.from == arc.to) continue;
              if (!arc.directed || !reversed) add(arc.from, Link{arc.to, id});
              if (!arc.directed || reversed) add(arc.to, Link{arc.from, id});
            }
          }};
}

void tidy_members(std::vector<std::uint32_t>& members, std::uint32_t count) {
  std::sort(members.begin(), members.end());
  members.erase(std::unique(members.begin(), members.end()), members.end());
  if (!members.empty() && members.back() >= count)
    throw Refusal("A risk takes out a part that is not in the network.");
}

}  // namespace

Network::Network(std::vector<Probability> nodes, std::vector<Arc> arcs, NodeId source, NodeId sink,
                 std::vector<Risk> risks)
    : nodes_(std::move(nodes)),
      arcs_(std::move(arcs)),
      risks_(std::move(risks)),
      source_(source),
      sink_(sink) {
  if (source >= node_count() || sink >= node_count())
    throw Refusal("A terminal is not a node of the network.");
  if (source == sink) throw Refusal("The source and the sink must be different nodes.");
  for (ArcId id = 0; id < arc_count(); ++id) {
    if (arcs_[id].from >= node_count() || arcs_[id].to >= node_count()) {
      throw Refusal("Arc " + std::to_string(id + 1) + " ends outside the network.");
    }
  }
  for (NodeId node = 0; node < node_count(); ++node) {
    if (nodes_[node].fails > 0) failing_nodes_.push_back(node);
  }
  out_ = links_of(node_count(), arcs_, false);
  in_ = links_of(node_count(), arcs_, true);
  if (risks_.empty()) return;
  for (Risk& risk : risks_) {
    tidy_members(risk.arcs, arc_count());
    tidy_members(risk.nodes, node_count());
  }
  risks_of_ = {parts().count(), [&](auto add) {
                 for (RiskId risk = 0; risk < risks_.size(); ++risk) {
                   for (const Part member : members(risk)) add(static_cast<std::size_t>(member), risk);
                 }
               }};
}

std::vector<Part> Network::members(RiskId risk) const {
  std::vector<Part> all = parts_of(risks_[risk].arcs);
  for (const NodeId node : risks_[risk].nodes) all.push_back(parts().node(node));
  return all;
}

Network Network::with(const ByPart<Probability>& probabilities) const {
  std::vector<Arc> arcs = arcs_;
  for (ArcId arc = 0; arc < arcs.size(); ++arc) arcs[arc].probability = probabilities.arcs()[arc];
  std::vector<Risk> risks = risks_;
  for (RiskId risk = 0; risk < risks.size(); ++risk) risks[risk].probability = probabilities.risks()[risk];
  return {{probabilities.nodes().begin(), probabilities.nodes().end()},
          std::move(arcs),
          source_,
          sink_,
          std::move(risks)};
}

bool has_one_way_arcs(const Network& network) {
  return std::any_of(network.arcs().begin(), network.arcs().end(),
                     [](const Arc& arc) { return arc.directed; });
}

}  // namespace layercut
