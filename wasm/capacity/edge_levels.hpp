#pragma once

#include <cstdint>
#include <vector>

#include "capacity/cut_capacity.hpp"
#include "edges/edge_graph.hpp"

namespace layercut {

// What each edge of a flow problem's graph may carry. An edge across a node carries the demand or nothing.
class EdgeLevels {
 public:
  explicit EdgeLevels(const Problem& problem);

  // The edge also fails whenever something independent of it does, which has this chance.
  void put_in_series(EdgeId edge, Probability other);

  [[nodiscard]] const EdgeGraph& graph() const { return graph_; }
  [[nodiscard]] Units demand() const { return demand_; }
  // Rising, from the failed state. An absent edge has only that.
  [[nodiscard]] const std::vector<Level>& of(EdgeId edge) const { return levels_[edge]; }

 private:
  EdgeGraph graph_;
  Units demand_;
  std::vector<std::vector<Level>> levels_;
};

// The same graph with chances that let the searches for likely cuts serve a demand. It is Chernoff's bound: a
// cut falls short with at most e^`allowance` times the chance that all its edges fail here.
struct StandIn {
  EdgeGraph graph;
  double allowance = 0;
};

// The ways to fall short that a stand-in bounds: all together, or the likeliest in which edges fail whole and
// the others are at their best.
enum class Shortfall : std::uint8_t { kAnyWay, kLikeliestOutage };

// Of the stand-ins, the one with the tightest bound on its worst cut. It looks at about `effort` edges.
StandIn stand_in_for(const EdgeLevels& levels, Shortfall shortfall, std::uint64_t effort);

}  // namespace layercut
