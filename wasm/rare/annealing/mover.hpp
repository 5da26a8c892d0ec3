#pragma once

#include <cstdint>
#include <vector>

#include "rare/annealing/temperature.hpp"

namespace layercut {

// Takes a state that has the outcome to a colder temperature, a switch at a time. A switch that alone decides
// the outcome is pinned; any other is drawn afresh. So the state keeps its outcome, and it weighs less by
// just how much less likely its pinned switches have become.
class Mover {
 public:
  virtual ~Mover() = default;

  // Adds the pinned switches to `pinned`. Returns ln of any further factor on the state's weight. The
  // temperature is left as it was.
  virtual double round(EdgeStates& states, Temperature& temperature, Random& random,
                       std::vector<SwitchId>& pinned) = 0;

  // The key of the witness of the state that was swept last, or 0 if that state works.
  virtual std::uint64_t witness() { return 0; }

  // Edges looked at so far.
  [[nodiscard]] virtual std::uint64_t spent() const = 0;
};

}  // namespace layercut
