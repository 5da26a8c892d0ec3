#include "sampling/search_graph.hpp"

#include <algorithm>

namespace layercut {

std::vector<NodeId> SearchGraph::place_nodes(const Problem& problem) {
  const Network& network = problem.network();
  const bool lone_sink = problem.terminals().sinks.size() == 1;
  std::vector<NodeId> order;
  const auto add = [&](NodeId node) {
    if (places_[node] != kNone) return;
    places_[node] = static_cast<std::uint32_t>(order.size());
    order.push_back(node);
  };
  add(network.source());
  for (std::uint32_t next = 0; next < order.size();) {
    layer_ends_.push_back(static_cast<std::uint32_t>(order.size()));
    for (; next < layer_ends_.back(); ++next) {
      for (const Link link : network.out(order[next])) {
        if (!lone_sink || link.node != network.sink()) add(link.node);
      }
    }
  }
  for (const NodeId sink : problem.terminals().sinks) {
    add(sink);
    sinks_.push_back(places_[sink]);
  }
  std::sort(sinks_.begin(), sinks_.end());
  layer_ends_.back() = static_cast<std::uint32_t>(order.size());
  return order;
}

std::uint32_t SearchGraph::row_of(Part part) {
  if (rows_[part] == kNone) rows_[part] = spare_row_++;
  return rows_[part];
}

void SearchGraph::list_forward_steps(const Network& network, const std::vector<NodeId>& order) {
  for (std::uint32_t node = 0; node < order.size(); ++node) {
    for (const Link link : network.in(order[node])) {
      const std::uint32_t from = places_[link.node];
      if (from < node) in_from_earlier_.push({from, row_of(Parts::arc(link.arc))});
    }
    in_from_earlier_.close();
  }
}

void SearchGraph::add_risk_rows(const Network& network) {
  for (const Risk& risk : network.risks()) {
    for (const NodeId node : risk.nodes) {
      if (places_[node] != kNone) row_of(network.parts().node(node));
    }
  }
  for (RiskId risk = 0; risk < network.risks().size(); ++risk) {
    const std::vector<Part> members = network.members(risk);
    if (std::any_of(members.begin(), members.end(), [&](Part member) { return rows_[member] != kNone; }))
      row_of(network.parts().risk(risk));
  }
}

SearchGraph::SearchGraph(const Problem& problem)
    : places_(problem.network().node_count(), kNone), rows_(problem.network().parts(), kNone) {
  const Network& network = problem.network();
  const std::vector<NodeId> order = place_nodes(problem);
  const auto last = static_cast<std::uint32_t>(order.size() - 1);
  // No path returns to the source, or goes on from a lone sink.
  const std::uint32_t passing = sinks_.size() == 1 ? last : last + 1;
  const auto useful = [&](std::uint32_t from, std::uint32_t to) {
    return from < passing && to != 0 && to != kNone;
  };

  const auto earlier = [](Step a, Step b) { return a.node < b.node; };

  list_forward_steps(network, order);
  for (std::uint32_t node = 0; node <= last; ++node) {
    for (const Link link : network.in(order[node])) {
      const std::uint32_t from = places_[link.node];
      if (!useful(from, node)) continue;
      const Step step{from, row_of(Parts::arc(link.arc))};
      in_.push(step);
      if (from > node) in_from_later_.push(step);
    }
    for (const Link link : network.out(order[node])) {
      if (useful(node, places_[link.node])) out_.push({places_[link.node], row_of(Parts::arc(link.arc))});
    }
    in_from_later_.close();
    // A search takes the last step first, so that it heads for the other terminal.
    const std::span<Step> out = out_.close();
    const std::span<Step> in = in_.close();
    std::sort(out.begin(), out.end(), earlier);
    std::sort(in.rbegin(), in.rend(), earlier);
  }
  for (const NodeId node : network.failing_nodes()) {
    if (places_[node] != kNone) row_of(network.parts().node(node));
  }
  add_risk_rows(network);
  std::replace(rows_.begin(), rows_.end(), kNone, spare_row_);
}

}  // namespace layercut
