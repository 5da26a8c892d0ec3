#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "edges/edge_graph.hpp"

namespace layercut {

// A flow from the nodes placed on the source's side to those placed on the sink's, with costs as capacities.
// No cut that keeps them apart costs less than its value, whether or not the flow is a maximum yet.
// Searches start at the nodes placed last, so a small change costs little. The graph must outlive the flow.
class CostFlow {
 public:
  // Only the source is placed.
  explicit CostFlow(const EdgeGraph& graph);
  // With other capacities, by edge, of which every last unit is used.
  CostFlow(const EdgeGraph& graph, std::vector<Cost> capacities);

  [[nodiscard]] Cost value() const { return state_.value; }
  // Every cut that is left holds an edge that cannot fail.
  [[nodiscard]] bool unbreakable() const { return value() >= kNeverFails / 2; }
  // The cost of the edges that already lead from one side straight to the other.
  [[nodiscard]] Cost paid() const { return state_.paid; }
  [[nodiscard]] Side side(NodeId node) const { return sides_[node]; }
  [[nodiscard]] const std::vector<NodeId>& placed(Side side) const { return front(side).placed; }
  [[nodiscard]] bool has_room(EdgeId edge) const { return room_[edge] > least_room_; }
  [[nodiscard]] Cost room(EdgeId edge) const { return room_[edge]; }
  // Edges looked at so far.
  [[nodiscard]] std::uint64_t spent() const { return spent_; }

  void place(NodeId node, Side side);
  // The edge can no longer fail. This is not undone.
  void protect(EdgeId edge) { room_[edge] = kNeverFails; }
  // Changes an edge's capacity. Nor is this undone. Flow that no longer fits must be withdrawn.
  void widen(EdgeId edge, Cost amount) { room_[edge] += amount; }
  // Takes some flow off a path from one side to the other, or off a cycle.
  void withdraw(const std::deque<EdgeId>& edges, Cost amount);

  // How many edges one search may look at, and all of them together; and a value that is enough.
  struct Effort {
    std::uint64_t each;
    std::uint64_t all;
    Cost enough = kNeverFails;
  };
  void augment(Effort effort);

  // Where the flow has just been found to be a maximum: the side whose search ran out, and the undecided
  // nodes that it met. A minimum cut parts those, and the side, from the rest.
  [[nodiscard]] std::pair<Side, const std::vector<NodeId>&> enclosed() const {
    const Side side = front(Side::kSource).exhausted() ? Side::kSource : Side::kSink;
    return {side, front(side).queue};
  }

  // The undecided nodes of a path from one side to the other that has any. Empty if there is no such path.
  std::vector<NodeId> undecided_path();

  struct Mark {
    Cost value = 0;
    Cost paid = 0;
    std::size_t pushes = 0;
    std::array<std::size_t, 2> placed = {};
  };
  [[nodiscard]] Mark mark() const;
  void undo(const Mark& mark);

 private:
  // Chasing less than this would take many searches and change no cut's chance by much.
  static constexpr Cost kLeastRoom = kCostPerNat / 64;

  struct Front {
    std::vector<NodeId> placed;
    std::vector<NodeId> queue;
    std::size_t unused_placed = 0;
    std::size_t next = 0;
    std::uint64_t spent = 0;
    std::uint64_t stamp = 0;

    [[nodiscard]] bool exhausted() const { return next == queue.size() && unused_placed == 0; }
  };
  struct Push {
    EdgeId edge;
    Cost amount;
  };

  [[nodiscard]] const Front& front(Side side) const { return fronts_[static_cast<std::size_t>(side)]; }
  Front& front(Side side) { return fronts_[static_cast<std::size_t>(side)]; }

  // Searches from both sides at once, and leaves the edges of the path that it finds in `path_`.
  template <class Passable>
  bool search(std::uint64_t effort, Passable passable);
  template <Side from, class Passable>
  bool advance(Passable passable);
  void trace(EdgeId meeting);
  void shift(EdgeId edge, Cost amount);

  const EdgeGraph* graph_;
  Mark state_;
  Cost least_room_ = 0;
  std::vector<Cost> room_;
  std::vector<Side> sides_;
  std::vector<Push> pushes_;
  std::array<Front, 2> fronts_;
  std::vector<std::uint64_t> stamps_;
  std::vector<EdgeId> reached_by_;
  std::vector<EdgeId> path_;
  std::uint64_t tick_ = 0;
  std::uint64_t spent_ = 0;
};

}  // namespace layercut
