#pragma once

#include <cstdint>

#include "network/probability.hpp"

namespace layercut {

// How a part is made of like, independent units: it works while one of them does. The part's law is that of
// one unit, and this turns a unit's figures into the part's.
class Redundancy {
 public:
  Redundancy() = default;

  // Anything but a whole number from 1 to kMostUnits is refused.
  explicit Redundancy(double units);

  // As in web/network/law.ts.
  static constexpr std::uint32_t kMostUnits = 1'000'000;

  [[nodiscard]] Probability probability(Probability unit) const;

  // The mean hours from one failure of the part to the next, where each unit has its own repair crew.
  // Infinite where the units are never down together.
  [[nodiscard]] double cycle_hours(Probability unit, double unit_cycle_hours) const;

 private:
  std::uint32_t units_ = 1;
};

}  // namespace layercut
