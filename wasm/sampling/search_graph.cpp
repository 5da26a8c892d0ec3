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

}  // namespace

SearchGraph::SearchGraph(const Network& network) : rows_(coordinate_count(network), kNone) {
  const std::vector<NodeId> order = sweep_order(network);
  const auto last = static_cast<std::uint32_t>(order.size() - 1);
  std::vector<std::uint32_t> place(network.node_count(), kNone);
  for (std::uint32_t i = 0; i <= last; ++i) place[order[i]] = i;

  const auto row_of = [&](std::size_t coordinate) {
    if (rows_[coordinate] == kNone) rows_[coordinate] = spare_row_++;
    return rows_[coordinate];
  };
  // No path returns to the source or goes on from the sink.
  const auto useful = [&](std::uint32_t from, std::uint32_t to) {
    return from < last && to != 0 && to != kNone;
  };
  const auto earlier = [](Step a, Step b) { return a.node < b.node; };
  const auto close = [](Steps& list) {
    list.starts.push_back(static_cast<std::uint32_t>(list.steps.size()));
  };

  for (std::uint32_t node = 0; node <= last; ++node) {
    for (const Link link : network.in(order[node])) {
      const std::uint32_t from = place[link.node];
      if (from < node && useful(from, node)) in_from_earlier_.steps.push_back({from, row_of(link.arc)});
    }
    close(in_from_earlier_);
  }
  for (std::uint32_t node = 0; node <= last; ++node) {
    for (const Link link : network.in(order[node])) {
      const std::uint32_t from = place[link.node];
      if (!useful(from, node)) continue;
      in_.steps.push_back({from, row_of(link.arc)});
      if (from > node) in_from_later_.steps.push_back(in_.steps.back());
    }
    for (const Link link : network.out(order[node])) {
      if (useful(node, place[link.node])) out_.steps.push_back({place[link.node], row_of(link.arc)});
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
