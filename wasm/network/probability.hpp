#pragma once

#include <cstdint>

namespace layercut {

enum class Outcome : std::uint8_t { kFails, kWorks };

// The chances of working and of failing. Both are kept, because 1 - works loses the digits of a rare failure.
struct Probability {
  double works = 1;
  double fails = 0;

  // Reads p as the decimal that it was written as, so that 0.999999999 fails with 1e-9 to every digit.
  static Probability of(double p);

  // The long-run share of time that a repaired part works: MTBF / (MTBF + MTTR).
  static Probability availability(double mtbf, double mttr);

  [[nodiscard]] double of_state(bool working) const { return working ? works : fails; }
  [[nodiscard]] double of_outcome(Outcome outcome) const { return of_state(outcome == Outcome::kWorks); }

  bool operator==(const Probability&) const = default;
};

// A range that holds a probability.
struct Interval {
  double low = 0;
  double high = 1;
};

// Both of two independent things work.
inline Probability in_series(Probability a, Probability b) {
  return {a.works * b.works, a.fails + a.works * b.fails};
}

// At least one of two independent things works.
inline Probability in_parallel(Probability a, Probability b) {
  return {a.works + a.fails * b.works, a.fails * b.fails};
}

}  // namespace layercut
