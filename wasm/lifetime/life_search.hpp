#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "edges/edge_graph.hpp"
#include "lifetime/part_lives.hpp"

namespace layercut {

// The system's life in one random history after another. A path lasts as long as its shortest-lived edge, so
// the life is that of the path which lasts longest: one search finds it, going back in time from the end. A
// demand takes one such search for each augmenting path. The problem must outlive this.
class LifeSearch {
 public:
  explicit LifeSearch(const Problem& problem);

  // In hours. It is 0 where the system never works, and infinite where it never fails.
  double life(std::uint64_t key);

  // The effort so far.
  [[nodiscard]] double seconds() const;

 private:
  // The latest time, up to `now`, at which every sink is reached over edges that are open `until(edge)`.
  template <class Until>
  double last_reached(double now, Until until);
  void reach(NodeId node, EdgeId by);

  double life_of_flow();
  double has_room_until(EdgeId edge);
  Units room_at(EdgeId edge, double now);

  const Problem& problem_;
  EdgeGraph graph_;
  PartLives parts_;
  std::vector<std::uint8_t> is_sink_;

  std::uint64_t search_ = 0;
  // By node: the last search that reached it, and the edge by which it did.
  std::vector<std::uint64_t> reached_in_;
  std::vector<EdgeId> reached_by_;
  std::vector<NodeId> queue_;
  std::size_t sinks_left_ = 0;
  // A heap of the edges that closed before now, the latest first.
  std::vector<std::pair<double, EdgeId>> closed_;
  // By edge, and negative on its partner.
  std::vector<Units> flow_;
  std::uint64_t edges_seen_ = 0;
  std::uint64_t edges_heaped_ = 0;
};

}  // namespace layercut
