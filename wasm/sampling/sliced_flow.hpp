#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "network/whole_capacities.hpp"
#include "sampling/lanes.hpp"
#include "sampling/search_graph.hpp"

namespace layercut {

// Ford and Fulkerson's method with capacity scaling, in every lane at once. The room on an edge is a binary
// number with a row for each digit. Scans find each lane a path of its own, and all lanes push the same
// power of two along theirs.
class SlicedFlow {
 public:
  // The nodes are in scan order, from the source to the sink. No capacity will be above `largest`.
  SlicedFlow(std::uint32_t node_count, const std::vector<Arc>& arcs, Units largest, Units demand);

  static double bytes(std::size_t arc_count, Units largest);

  // An arc's capacity, lowest digit first, for the caller to set before each `settle`.
  std::span<Lanes> capacity(std::uint32_t arc) { return {room(2 * arc), digits_}; }

  // Returns the lanes of `open` that fall short of the demand, and takes those and the ones that meet it out
  // of `open`. It leaves the rest there once they would be cheaper at `lane_cost` each.
  Lanes settle(Lanes& open, double lane_cost);

  // Of any call. Costs are in edges that a lone maximum flow looks at.
  [[nodiscard]] double least_cost() const;

 private:
  struct Found {
    Lanes arrived;
    // No path can take the amount.
    Lanes stuck;
  };

  Lanes* room(std::uint32_t edge) { return &room_[std::size_t{edge} * digits_]; }
  void mark_usable(std::uint32_t edge, std::uint32_t digit);
  Lanes spread(std::uint32_t node, const SearchGraph::Steps& steps);
  Found search(const Lanes& lanes, double allowed);
  void push(const Lanes& lanes, std::uint32_t digit);

  std::uint32_t digits_;
  std::uint32_t first_digit_;
  Units demand_;
  std::vector<bool> directed_;
  // Arc a is the edges 2a, as it is written, and 2a + 1. A step's `row` is its edge.
  SearchGraph::Steps from_earlier_;
  SearchGraph::Steps from_later_;
  std::vector<Lanes> room_;
  // By edge: the lanes in which it has room for the amount, and those that reached its head through it.
  std::vector<Lanes> usable_;
  std::vector<Lanes> through_;
  // By node.
  std::vector<Lanes> reached_;
  double scan_cost_;
  double spent_ = 0;
};

}  // namespace layercut
