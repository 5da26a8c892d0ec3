#pragma once

#include <cstdint>
#include <functional>
#include <set>
#include <vector>

#include "capacity/edge_levels.hpp"
#include "capacity/maximum_flow.hpp"
#include "cuts/cut_walk.hpp"

namespace layercut {

// With a demand, part of a cut may be enough. An outage is a set of edges whose failure leaves less than the
// demand, with all others at their best, and none of which is spare. The problem and its levels must outlive
// this.
class OutageSearch {
 public:
  OutageSearch(const Problem& problem, const EdgeLevels& levels);

  // Hands `take` the outages within this cut that are new and cost less than `limit()`, as many as a short
  // search finds.
  using Take = std::function<void(const std::vector<EdgeId>&)>;
  void search(const EdgeCut& cut, const std::function<Cost()>& limit, const Take& take);

  // Edges looked at so far.
  [[nodiscard]] std::uint64_t spent() const { return spent_ + flow_.spent(); }

 private:
  [[nodiscard]] Units best_of(EdgeId edge) const { return levels_->of(edge).back().units; }
  bool is_new_and_minimal(const std::vector<EdgeId>& failed);

  const EdgeLevels* levels_;
  MaximumFlow flow_;
  FlowState best_;
  FlowState state_;
  std::set<std::vector<Part>> seen_;
  std::uint64_t spent_ = 0;
};

}  // namespace layercut
