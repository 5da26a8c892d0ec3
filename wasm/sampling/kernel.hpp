#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "network/network.hpp"
#include "sampling/bernoulli.hpp"
#include "sampling/lanes.hpp"
#include "sampling/reachability.hpp"
#include "sampling/search_graph.hpp"

namespace layercut {

// Draws and judges kLanes trials at a time.
class Kernel {
 public:
  // The `undrawn` arcs come out working in every lane, for the caller to set.
  Kernel(const Network& network, std::span<const ArcId> undrawn);
  Kernel(const Kernel&) = delete;
  Kernel& operator=(const Kernel&) = delete;

  void start_stream(std::uint64_t key) { source_.start_stream(key); }

  // Gives every coordinate of X a new state in every lane.
  void draw() { source_.draw(rows_); }

  // The lanes in which a coordinate works. Those that cannot matter are not drawn, and share a row.
  Lanes& state(std::size_t coordinate) { return rows_[graph_.rows()[coordinate]]; }

  // Those of `trials` in which the source misses the sink. It may change the states.
  Lanes disconnected(const Lanes& trials);

 private:
  // An arc is no use while a node at its end has failed.
  struct Dependence {
    std::uint32_t arc_row;
    std::uint32_t node_row;
  };

  SearchGraph graph_;
  std::vector<Lanes> rows_;
  std::vector<Dependence> dependences_;
  BernoulliRows source_;
  Reachability search_;
};

}  // namespace layercut
