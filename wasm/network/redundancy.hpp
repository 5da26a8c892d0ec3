#pragma once

#include <cstdint>

#include "network/lifetime.hpp"
#include "network/probability.hpp"

namespace layercut {

// What a part's spare units do until they are needed: run and age, or wait as good as new.
enum class Spares : std::uint8_t { kActive, kCold };

// How a part is made of like, independent units: it works while `needs` of them do. The part's law is that of
// one unit, and this turns a unit's figures into the part's.
class Redundancy {
 public:
  Redundancy() = default;

  // Both are whole numbers from 1 to kMostUnits, and no more are needed than there are; the rest is refused.
  explicit Redundancy(double units, double needs = 1, Spares spares = Spares::kActive);

  // As in web/network/law.ts.
  static constexpr std::uint32_t kMostUnits = 1'000'000;

  [[nodiscard]] std::uint32_t units() const { return units_; }
  [[nodiscard]] std::uint32_t needs() const { return needs_; }
  [[nodiscard]] Spares spares() const { return spares_; }

  // Where each unit has this chance, whether it runs or waits.
  [[nodiscard]] Probability probability(Probability unit) const;

  // The chance of lasting so long. Switching to a cold spare never fails; its unit must have a constant rate.
  [[nodiscard]] Probability survival(const law::Lifetime& unit, double hours) const;

  // The mean hours from one failure of the part to the next, where each unit has its own repair crew.
  // Infinite where too many units are never down together.
  [[nodiscard]] double cycle_hours(Probability unit, double unit_cycle_hours) const;

 private:
  std::uint32_t units_ = 1;
  std::uint32_t needs_ = 1;
  Spares spares_ = Spares::kActive;
};

}  // namespace layercut
