#pragma once

// How long the system lasts without repair. docs/methods.md explains. Times are in hours.

#include <cstdint>
#include <string>
#include <vector>

namespace layercut {

// A figure, which may be infinite, and a range that holds it: a 95% interval where it is sampled. The value
// is NaN where only the range is known.
struct Measure {
  double value = 0;
  double low = value;
  double high = value;
};

// The shares that have failed at the B10 life and at the median.
constexpr double kB10Share = 0.1;
constexpr double kMedianShare = 0.5;
// The share of its whole fall that a curve has made by the end of its span.
constexpr double kSpanShare = 0.99;

struct SystemLife {
  // Infinite where the system may last for ever.
  Measure mttf;
  // When R(t) is first down to 0.9 and to 0.5: at 0 if it starts there or below, and never if it stays above.
  Measure b10;
  Measure median;
  // 0 where R(t) never falls.
  double span = 0;
  std::uint64_t samples = 0;
  std::vector<std::string> warnings = {};
};

}  // namespace layercut
