#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "sampling/fold.hpp"
#include "sampling/search_graph.hpp"

namespace layercut {

// Scans from the source and from a lone sink, for networks that barely hold together. There most failures
// lie near a terminal, and the other lanes' paths wind so much that they need many rounds.
class TwoEndedSearch {
 public:
  explicit TwoEndedSearch(const SearchGraph& graph);

  // Those of `open` in which a terminal is cut off close by. It may miss some.
  Lanes cut_off_nearby(const Lanes* arcs, const Lanes& open);

  // Folds the open lanes, and moves them out of `open` as they are settled, and into `failed` if they fail.
  // It stops when the rest would be cheaper at `lane_cost` each. Returns the cost; both are in steps of a
  // lone search.
  double settle_folded(const Lanes* arcs, Lanes& open, Lanes& failed, double lane_cost);

 private:
  // Two steps into a node, or one twice. On short rows a loop over each node's steps would cost more than
  // they do. All five are offsets in bytes.
  struct StepPair {
    std::uint32_t to;
    std::array<std::uint32_t, 2> from;
    std::array<std::uint32_t, 2> arc;
  };

  // Whole layers around a terminal, renumbered from it, and the lanes in which each node is joined to it.
  template <class Row>
  struct Front {
    // It stops at the first layer that makes this share of the nodes.
    Front(const SearchGraph& graph, bool of_source, double share);
    // Sets `places` and `rim`, and returns the nodes in their new order.
    std::vector<std::uint32_t> place_layers(std::uint32_t terminal, const SearchGraph::Steps& onward,
                                            double share);
    void restart();
    // Over about this share of the front. Returns the lanes that grew on the way back.
    Row round(const Row* arcs, double share = 1);
    // The lanes that have come to the last layer, and so may go on beyond the front.
    [[nodiscard]] Row at_rim() const;

    // By the graph's numbers; SearchGraph::kNone outside the front.
    std::vector<std::uint32_t> places;
    // Where the last layer starts, if nodes lie beyond it.
    std::uint32_t rim = 0;
    // In the order of a scan outward, and of one back.
    std::vector<StepPair> outward;
    std::vector<StepPair> back;
    std::vector<Row> reached;
  };

  [[nodiscard]] Folded met() const;

  std::array<Front<Lanes>, 2> near_;
  std::array<Front<Folded>, 2> far_;
  // The nodes that are in both of those, by their places in each.
  std::vector<std::array<std::uint32_t, 2>> shared_;
  std::vector<Folded> folded_;
  double round_cost_;
};

}  // namespace layercut
