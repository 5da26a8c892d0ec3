#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "exact/frontier/state_table.hpp"
#include "network/probability.hpp"

namespace layercut::frontier {

// For each state of a step, the chance of going on to join the terminals, in fixed point of any length. Two
// states' chances can agree to hundreds of digits, and importance is their difference.
class LongFractions {
 public:
  // Each number has this many digits of 32 bits.
  explicit LongFractions(std::size_t digits) : digits_(digits), gap_(digits), product_(digits + kExtra) {}

  // The value of the last bit. A step rounds by no more.
  [[nodiscard]] double resolution() const;

  // Sets the outcomes' chances to 0 and 1, and makes room for `count` states.
  void start(std::size_t count);

  // Sets a state's chance from those of its branches in `after`, and returns by how much they differ.
  double blend(StateId state, const LongFractions& after, Branches branches, Probability part);

 private:
  using Digit = std::uint32_t;
  static constexpr std::size_t kExtra = 3;

  [[nodiscard]] double gap_value() const;
  void scale_gap(double factor);

  std::size_t digits_;
  // The lowest digit of each number comes first.
  std::vector<Digit> numbers_;
  std::vector<Digit> gap_;
  std::vector<Digit> product_;
};

}  // namespace layercut::frontier
