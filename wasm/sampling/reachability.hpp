#pragma once

#include <span>
#include <vector>

#include "sampling/lanes.hpp"
#include "sampling/lone_search.hpp"
#include "sampling/search_graph.hpp"

namespace layercut {

// PLSA's verdict for every lane at once.
//
// One sweep from the source to the sink settles the lanes whose path never turns back. Sweeps back and forth
// settle more, but cost as much for one lane as for all, so the last lanes are finished one at a time. When
// to change over is learnt from earlier passes; it bears on the time only.
class Reachability {
 public:
  // The graph must outlive this.
  explicit Reachability(const SearchGraph& graph);

  // Those of `trials` in which no path of working arcs leads to the sink.
  Lanes disconnected(std::span<const Lanes> arcs, const Lanes& trials);

 private:
  template <bool kAfresh>
  void sweep_forward(const Lanes* arcs);
  Lanes sweep_back(const Lanes* arcs);
  Lanes finish_apart(const Lanes* arcs, const Lanes& open);

  const SearchGraph* graph_;
  // The lanes in which the source is known to reach each node.
  std::vector<Lanes> reached_;
  LoneSearch lone_search_;
  // Costs, in steps of a lone search.
  double round_cost_;
  double lane_cost_;
};

}  // namespace layercut
