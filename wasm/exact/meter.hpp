#pragma once

#include <limits>

#include "basics/progress.hpp"

namespace layercut {

struct ExactLimits {
  // Counted in effort, not by a clock, so that a request has the same outcome on every machine.
  double seconds = std::numeric_limits<double>::infinity();
  double bytes = 1e9;
  // Work of many solutions is not begun where one alone takes longer.
  double solution_seconds = std::numeric_limits<double>::infinity();
};

// Holds a computation to its limits, by throwing OverBudget, and reports its progress.
class Meter {
 public:
  Meter(ExactLimits limits, Progress progress);

  // Declines a job whose forecast is too far past a limit to be a mistake.
  void expect(double seconds, double bytes);
  void spend(double seconds);
  // Call it before taking the memory, with all that will then be held.
  void hold(double bytes) const;

 private:
  ExactLimits limits_;
  Progress progress_;
  double expected_ = 0;
  double spent_ = 0;
  double reported_ = 0;
};

}  // namespace layercut
