#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "network/problem.hpp"

namespace layercut {

// The part of a network that a search from the source can meet, renumbered so that a scan reads memory in
// order: nodes by distance from the source, with a lone sink last, and arcs as a scan comes to them.
class SearchGraph {
 public:
  // A neighbour, and the row that holds the state of the arc to it.
  struct Step {
    std::uint32_t node;
    std::uint32_t row;
  };

  using Steps = Lists<Step>;

  static constexpr std::uint32_t kNone = UINT32_MAX;

  // The problem must have one source, which becomes node 0.
  explicit SearchGraph(const Problem& problem);

  [[nodiscard]] std::uint32_t node_count() const { return out_.count(); }
  [[nodiscard]] const std::vector<std::uint32_t>& sinks() const { return sinks_; }
  // The new number of a node of the network, or kNone.
  [[nodiscard]] std::uint32_t place(NodeId node) const { return places_[node]; }
  // Where each layer ends.
  [[nodiscard]] const std::vector<std::uint32_t>& layer_ends() const { return layer_ends_; }

  [[nodiscard]] const Steps& out() const { return out_; }
  [[nodiscard]] const Steps& in() const { return in_; }
  // The steps into each node from the nodes before it, and from those after it.
  [[nodiscard]] const Steps& in_from_earlier() const { return in_from_earlier_; }
  [[nodiscard]] const Steps& in_from_later() const { return in_from_later_; }

  // The row of each part. Those that no search can meet, the nodes that nothing takes out, and the risks that
  // have only such members share the last row.
  [[nodiscard]] const ByPart<std::uint32_t>& rows() const { return rows_; }
  [[nodiscard]] std::uint32_t spare_row() const { return spare_row_; }

 private:
  // Returns the nodes in their new order.
  std::vector<NodeId> place_nodes(const Problem& problem);
  // These come first, so that their rows are in the order of a scan.
  void list_forward_steps(const Network& network, const std::vector<NodeId>& order);
  // These come last, with the nodes that fail only through them.
  void add_risk_rows(const Network& network);
  // Gives a part the next row if it has none.
  std::uint32_t row_of(Part part);

  std::vector<std::uint32_t> places_;
  std::vector<std::uint32_t> sinks_;
  std::vector<std::uint32_t> layer_ends_;
  Steps out_;
  Steps in_;
  Steps in_from_earlier_;
  Steps in_from_later_;
  ByPart<std::uint32_t> rows_;
  std::uint32_t spare_row_ = 0;
};

}  // namespace layercut
