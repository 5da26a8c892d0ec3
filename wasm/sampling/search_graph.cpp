#include "sampling/search_graph.hpp"

#include <algorithm>

#include "network/state_vector.hpp"

namespace layercut {

std::vector<NodeId> SearchGraph::place_nodes(const Problem& problem) {
  const Network& network = problem.network();
  const bool lone_sink = problem.criterion().sinks.size() == 1;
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
  for (const NodeId sink : problem.criterion().sinks) {
    add(sink);
    sinks_.push_back(places_[sink]);
  }
  std::sort(sinks_.begin(), sinks_.end());
  layer_ends_.back() = static_cast<std::uint32_t>(order.size());
  return order;
}

std::uint32_t SearchGraph::row_of(std::size_t coordinate) {
  if (rows_[coordinate] == kNone) rows_[coordinate] = spare_row_++;
  return rows_[coordinate];
}

void SearchGraph::list_forward_steps(const Network& network, const std::vector<NodeId>& order) {
  for (std::uint32_t node = 0; node < order.size(); ++node) {
    for (const Link link : network.in(order[node])) {
      const std::uint32_t from = places_[link.node];
      if (from < node) in_from_earlier_.steps.push_back({from, row_of(link.arc)});
    }
    in_from_earlier_.close();
  }
}

SearchGraph::SearchGraph(const Problem& problem)
    : places_(problem.network().node_count(), kNone), rows_(coordinate_count(problem.network()), kNone) {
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
      in_.steps.push_back({from, row_of(link.arc)});
      if (from > node) in_from_later_.steps.push_back(in_.steps.back());
    }
    for (const Link link : network.out(order[node])) {
      if (useful(node, places_[link.node])) out_.steps.push_back({places_[link.node], row_of(link.arc)});
    }
    // A search takes the last step first, so that it heads for the other terminal.
    std::sort(out_.steps.begin() + out_.starts.back(), out_.steps.end(), earlier);
    std::sort(in_.steps.rbegin(), in_.steps.rend() - in_.starts.back(), earlier);
    for (Steps* list : {&in_, &in_from_later_, &out_}) list->close();
  }
  std::size_t coordinate = network.arc_count();
  for (const NodeId node : network.failing_nodes()) {
    if (places_[node] != kNone) row_of(coordinate);
    ++coordinate;
  }
  std::replace(rows_.begin(), rows_.end(), kNone, spare_row_);
}

}  // namespace layercut
