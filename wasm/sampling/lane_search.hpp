#pragma once

#include <optional>
#include <span>
#include <vector>

#include "sampling/lanes.hpp"
#include "sampling/lone_search.hpp"
#include "sampling/search_graph.hpp"
#include "sampling/two_ended_search.hpp"

namespace layercut {

// PLSA's verdict for every lane at once.
//
// One scan from the source outward settles the lanes whose paths never turn back. Scans back and forth
// settle more, but cost as much for one lane as for all, so the last lanes are finished one at a time. In a
// long network every path turns back many times, so each stretch is scanned back and forth before the next.
// Where paths wind in a wide one, TwoEndedSearch helps. When to do which is learnt from earlier passes; it
// bears on the time only.
class LaneSearch {
 public:
  // The graph must outlive this.
  explicit LaneSearch(const SearchGraph& graph);

  // Those of `trials` in which some sink has no path of working arcs.
  Lanes disconnected(std::span<const Lanes> rows, const Lanes& trials);

  // The lanes in which the last search reached a node. Where every node is a sink, it misses none.
  [[nodiscard]] const Lanes& reached(std::uint32_t node) const { return reached_[node]; }

  // What the searches so far have cost, in steps of a lone search.
  [[nodiscard]] double spent() const { return spent_; }

 private:
  // The nodes up to `end`, of which those before `begin` were the last stretch's too.
  struct Stretch {
    std::uint32_t overlap;
    std::uint32_t begin;
    std::uint32_t end;
  };

  static std::vector<Stretch> stretches_of(const SearchGraph& graph);
  void prepare_for_winding();
  template <bool kAfresh>
  void advance(const Lanes* arcs);
  [[nodiscard]] Lanes arrived() const;
  double finish_apart(const Lanes* arcs, Lanes& open, Lanes& failed);

  const SearchGraph* graph_;
  // The lanes in which the source is known to reach each node.
  std::vector<Lanes> reached_;
  LoneSearch lone_search_;
  std::vector<Stretch> stretches_;
  bool by_stretches_ = false;
  std::optional<TwoEndedSearch> two_ended_;
  // Costs, in steps of a lone search.
  double spent_ = 0;
  double round_cost_;
  double lane_cost_;
};

}  // namespace layercut
