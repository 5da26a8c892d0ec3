#pragma once

#include <cstdint>
#include <functional>

#include "max_flow/present_edges.hpp"
#include "sampling/random.hpp"

namespace layercut {

// Effort is counted in edges looked at, so that no choice depends on a clock. One thread does about this many
// a second in WebAssembly.
constexpr double kWorkPerSecond = 1.2e8;

// Hears of each state that adds to a trial's score, and how much it adds.
using StateListener = std::function<void(double score, const EdgeStates& states)>;

// Independent trials that measure one share of an outcome: its chance is scale() times the mean score.
class Trials {
 public:
  virtual ~Trials() = default;

  [[nodiscard]] virtual double scale() const = 0;
  // Whether no score can exceed 1. Only then does an error bar follow from the count alone.
  [[nodiscard]] virtual bool bounded() const = 0;
  // What one state usually adds to a score, if it adds anything.
  [[nodiscard]] virtual double stake() const { return 1; }
  // The same, for the states in which an edge decides the outcome.
  [[nodiscard]] virtual double stake_of(EdgeId /*edge*/) const { return stake(); }
  // How many states one trial goes through. Each counts as a sample.
  [[nodiscard]] virtual std::uint64_t samples() const { return 1; }

  // The listener may be empty.
  virtual double draw(Random& random, const StateListener& listener) = 0;

  // Edges looked at so far.
  [[nodiscard]] virtual std::uint64_t work() const = 0;
};

// Tells a listener, if there is one, of a state that is known through `works(edge)`. Returns the score.
template <class Works>
double scored(double score, const FlowGraph& graph, Works works, const StateListener& listener) {
  if (!listener) return score;
  EdgeStates states(graph.edge_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge)
    states[edge] = graph.present(edge) && works(edge) ? 1 : 0;
  listener(score, states);
  return score;
}

}  // namespace layercut
