#pragma once

#include <cstdint>
#include <memory>

#include "rare/annealing/temperature.hpp"
#include "rare/witness.hpp"

namespace layercut {

// Takes a state that has the outcome to a colder temperature, an edge at a time. An edge that alone decides
// the outcome is pinned; any other is drawn afresh. So the state keeps its outcome, and it weighs less by
// just how much less likely its pinned edges have become.
class Mover {
 public:
  struct Sweep {
    // The summed costs of the edges that were pinned.
    double pinned = 0;
    // ln of a further factor on the state's weight.
    double correction = 0;
  };

  virtual ~Mover() = default;

  virtual Sweep sweep(EdgeStates& states, const Temperature& temperature, Random& random) = 0;

  // Of the state that was swept last.
  virtual Witness witness(const EdgeStates& states) = 0;

  // Edges looked at so far.
  [[nodiscard]] virtual std::uint64_t work() const = 0;
};

// The edges must outlive the mover.
std::unique_ptr<Mover> make_failure_mover(const PresentEdges& edges);
std::unique_ptr<Mover> make_success_mover(const PresentEdges& edges);

}  // namespace layercut
