#pragma once

// Multi-state BAT: every vector of capacities, with its maximum flow.

#include <cstddef>
#include <optional>
#include <vector>

#include "network/problem.hpp"
#include "network/state_vector.hpp"

namespace layercut {

struct FlowVector {
  // For an arc, its place in Problem::states; for a node that can fail or a risk, 0 or 1.
  StateVector x;
  // The coordinate that was raised to make it. The first vector has none.
  std::optional<std::size_t> raised;
  double probability = 0;
  // Infinite along a path of unlimited arcs; the next two are then empty.
  double maximum = 0;
  // By arc; negative from `to` to `from`.
  std::vector<double> flows;
  std::vector<ArcId> minimum_cut;
  bool meets = false;
  // Pr(X) summed over the vectors that meet the demand, up to and including this one.
  double sum = 0;
};

// A value that the maximum flow can take.
struct FlowLevel {
  double amount = 0;
  double exactly = 0;
  double at_least = 0;
  bool meets = false;
};

struct FlowTrace {
  // By coordinate. A node or a risk has capacity 0 or 1, for failed or working.
  std::vector<std::vector<CapacityState>> states;
  std::size_t count = 0;
  std::optional<std::size_t> first_to_meet;
  // Rising.
  std::vector<FlowLevel> levels;
};

// Refuses a problem without a demand, or with more than `most` vectors.
FlowTrace trace_flow(const Problem& problem, std::size_t most);

// Vectors `begin` to `end` in BAT order, from 0. It works through those before them too.
std::vector<FlowVector> trace_flow_vectors(const Problem& problem, std::size_t begin, std::size_t end);

}  // namespace layercut
