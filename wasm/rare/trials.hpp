#pragma once

#include <cstdint>
#include <functional>
#include <limits>

#include "edges/present_edges.hpp"
#include "sampling/random.hpp"

namespace layercut {

// Random bits fall below this with the given chance.
inline std::uint64_t threshold_of(double chance) {
  return chance < 1 ? static_cast<std::uint64_t>(chance * 0x1p64) : std::numeric_limits<std::uint64_t>::max();
}

// Hears of each state that adds to a trial's score, and how much it adds.
using StateListener = std::function<void(double score, const EdgeStates& states)>;

// Independent trials that measure one share of an outcome: its chance is scale() times the mean score.
class Trials {
 public:
  virtual ~Trials() = default;

  [[nodiscard]] virtual double scale() const = 0;
  // What one state usually adds to a score, if it adds anything.
  [[nodiscard]] virtual double stake() const { return 1; }
  // The same, for the states in which an edge decides the outcome.
  [[nodiscard]] virtual double stake_of(EdgeId /*edge*/) const { return stake(); }
  // How many states one trial goes through. Each counts as a sample.
  [[nodiscard]] virtual std::uint64_t samples() const { return 1; }

  // The listener may be empty.
  virtual double draw(Random& random, const StateListener& listener) = 0;
  // In the states that the last trial scored, the mean of -ln of the chance that the parts which decided the
  // outcome were as they were. It tells one way to the outcome from another. 0 where it is not kept.
  [[nodiscard]] virtual double deciding_cost() const { return 0; }

  // Edges looked at so far.
  [[nodiscard]] virtual std::uint64_t spent() const = 0;
};

}  // namespace layercut
