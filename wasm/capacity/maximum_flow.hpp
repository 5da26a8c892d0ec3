#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "network/problem.hpp"
#include "network/whole_capacities.hpp"

namespace layercut {

// One state of a flow problem: what each arc can carry. Any other part has 0 if it has failed, and else 1.
// Each is the part's own state, without its risks.
using FlowState = ByPart<Units>;

// With every part in the best state that it can be in, or in the worst.
FlowState extreme_state(const Problem& problem, const WholeCapacities& whole, bool best);

// The maximum flow from a problem's sources to its sink, by Dinic's method, for one state after another.
class MaximumFlow {
 public:
  explicit MaximumFlow(const Problem& problem);

  // A failed node passes nothing, be it a terminal, nor does a member of a risk that has struck. The search
  // stops once `enough` gets through, and returns no more than that.
  Units solve(const FlowState& own, Units enough);
  bool carries(const FlowState& state, Units demand) { return solve(state, demand) == demand; }

  // Of the last solution. It is negative where a two-way arc is used from `to` to `from`.
  [[nodiscard]] Units flow(ArcId arc) const { return offered_[arc] - room_[2 * std::size_t{arc}]; }

  // Whether each part carries any of the last solution. A risk does if one of its members does.
  [[nodiscard]] ByPart<std::uint8_t> carriers() const;

  // These two hold after a solution that fell short of `enough`. The minimum cut is the one nearest to the
  // sources: the arcs that lead off their side, in arc order, be they full, failed or stopped by a failed
  // node.
  [[nodiscard]] bool on_source_side(NodeId node) const { return levels_[node] != kUnreached; }
  [[nodiscard]] std::vector<ArcId> minimum_cut() const;

  // Edges looked at so far, in all solutions.
  [[nodiscard]] std::uint64_t spent() const { return spent_; }

 private:
  static constexpr std::uint32_t kUnreached = UINT32_MAX;

  const FlowState& without_struck(const FlowState& state);
  bool find_levels(std::span<const Units> nodes);
  Units push_from(NodeId source, Units wanted);

  std::vector<NodeId> sources_;
  NodeId sink_;
  std::vector<Risk> risks_;
  FlowState unstruck_;
  std::vector<bool> directed_;
  // Arc a is the edges 2a, as it is written, and 2a + 1.
  std::vector<NodeId> heads_;
  std::vector<Units> room_;
  std::vector<Units> offered_;
  // The edges out of each node.
  Lists<std::uint32_t> edges_;
  std::vector<std::uint32_t> untried_;
  std::vector<std::uint32_t> levels_;
  std::vector<NodeId> queue_;
  std::vector<std::uint32_t> path_;
  std::uint64_t spent_ = 0;
};

}  // namespace layercut
