#include "sampling/search_graph.hpp"

#include <algorithm>
#include <limits>

#include "network/state_vector.hpp"

namespace layercut {
namespace {

constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

std::vector<NodeId> sweep_order(const Network& network) {
  std::vector<bool> seen(network.node_count());
  seen[network.source()] = seen[network.sink()] = true;
  std::vector<NodeId> order{network.source()};
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const Link link : network.out(order[i])) {
      if (!seen[link.node]) order.push_back(link.node);
      seen[link.node] = true;
    }
  }
  order.push_back(network.sink());
  return order;
}

std::vector<std::uint32_t> places_in(const std::vector<NodeId>& order, std::uint32_t node_count) {
  std::vector<std::uint32_t> place(node_count, kNone);
  for (std::uint32_t i = 0; i < order.size(); ++i) place[order[i]] = i;
  return place;
}

// No path returns to the source or goes on from the sink.
bool useful(std::uint32_t from, std::uint32_t to, std::uint32_t sink) {
  return from < sink && to != 0 && to != kNone;
}

}  // namespace

std::uint32_t SearchGraph::row_of(std::size_t coordinate) {
  if (rows_[coordinate] == kNone) rows_[coordinate] = spare_row_++;
  return rows_[coordinate];
}

SearchGraph::SearchGraph(const Network& network) : rows_(coordinate_count(network), kNone) {
  const std::vector<NodeId> order = sweep_order(network);
  const auto last = static_cast<std::uint32_t>(order.size() - 1);
  const std::vector<std::uint32_t> place = places_in(order, network.node_count());

  const auto earlier = [](Step a, Step b) { return a.node < b.node; };
  const auto close = [](Steps& list) {
    list.starts.push_back(static_cast<std::uint32_t>(list.steps.size()));
  };

  for (std::uint32_t node = 0; node <= last; ++node) {
    for (const Link link : network.in(order[node])) {
      const std::uint32_t from = place[link.node];
      if (from < node) in_from_earlier_.steps.push_back({from, row_of(link.arc)});
    }
    close(in_from_earlier_);
  }
  for (std::uint32_t node = 0; node <= last; ++node) {
    for (const Link link : network.in(order[node])) {
      const std::uint32_t from = place[link.node];
      if (!useful(from, node, last)) continue;
      in_.steps.push_back({from, row_of(link.arc)});
      if (from > node) in_from_later_.steps.push_back(in_.steps.back());
    }
    for (const Link link : network.out(order[node])) {
      if (useful(node, place[link.node], last)) out_.steps.push_back({place[link.node], row_of(link.arc)});
    }
    // A search takes the last step first, so that it heads for the other terminal.
    std::sort(out_.steps.begin() + out_.starts.back(), out_.steps.end(), earlier);
    std::sort(in_.steps.rbegin(), in_.steps.rend() - in_.starts.back(), earlier);
    for (Steps* list : {&in_, &in_from_later_, &out_}) close(*list);
  }
  std::size_t coordinate = network.arc_count();
  for (const NodeId node : network.failing_nodes()) {
    if (place[node] != kNone) row_of(coordinate);
    ++coordinate;
  }
  std::replace(rows_.begin(), rows_.end(), kNone, spare_row_);
}

}  // namespace layercut
