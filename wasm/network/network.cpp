#include "network/network.hpp"

#include <algorithm>
#include <numeric>
#include <string>
#include <utility>

#include "network/refusal.hpp"

namespace layercut {

Network::Adjacency::Adjacency(std::uint32_t node_count, const std::vector<Arc>& arcs, bool reversed)
    : starts_(node_count + 1) {
  const auto each_link = [&](auto visit) {
    for (ArcId id = 0; id < arcs.size(); ++id) {
      const Arc& arc = arcs[id];
      if (arc.from == arc.to) continue;
      if (!arc.directed || !reversed) visit(arc.from, Link{arc.to, id});
      if (!arc.directed || reversed) visit(arc.to, Link{arc.from, id});
    }
  };
  each_link([&](NodeId node, Link /*link*/) { ++starts_[node + 1]; });
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  links_.resize(starts_.back());
  std::vector<std::uint32_t> next = starts_;
  each_link([&](NodeId node, Link link) { links_[next[node]++] = link; });
}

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
  out_ = Adjacency(node_count(), arcs_, false);
  in_ = Adjacency(node_count(), arcs_, true);
}

bool has_one_way_arcs(const Network& network) {
  return std::any_of(network.arcs().begin(), network.arcs().end(),
                     [](const Arc& arc) { return arc.directed; });
}

}  // namespace layercut
