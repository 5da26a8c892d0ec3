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

}  // namespace

Network::Network(std::vector<Probability> nodes, std::vector<Arc> arcs, NodeId source, NodeId sink)
    : nodes_(std::move(nodes)), arcs_(std::move(arcs)), source_(source), sink_(sink) {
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
}

Network Network::with(const ByPart<Probability>& probabilities) const {
  std::vector<Arc> arcs = arcs_;
  for (ArcId arc = 0; arc < arcs.size(); ++arc) arcs[arc].probability = probabilities.arcs()[arc];
  return {{probabilities.nodes().begin(), probabilities.nodes().end()}, std::move(arcs), source_, sink_};
}

bool has_one_way_arcs(const Network& network) {
  return std::any_of(network.arcs().begin(), network.arcs().end(),
                     [](const Arc& arc) { return arc.directed; });
}

}  // namespace layercut
