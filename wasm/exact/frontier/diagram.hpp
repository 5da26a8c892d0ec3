#pragma once

#include <cstddef>
#include <vector>

#include "exact/block_solver.hpp"
#include "exact/frontier/state_table.hpp"
#include "exact/frontier/sweep_plan.hpp"

namespace layercut::frontier {

// A whole sweep, kept so that it can be walked backward. At a step, dR/dp is the sum over the states of a
// state's weight times what it gains if the part works.
class Diagram {
 public:
  // `parts` is by step.
  Diagram(const SweepPlan& plan, const std::vector<Probability>& parts, Meter& meter, double other_bytes);

  // What it adds to a sweep of this many states in all.
  static Expense expense(double states);

  [[nodiscard]] double reliability() const { return reliability_; }

  // dR/dp for each step, with as many digits as the smallest needs.
  std::vector<double> slopes(Meter& meter);

  // How far each setback makes R fall. They name steps, rising, in place of arcs. It must follow `slopes`.
  std::vector<double> losses(const std::vector<Setback>& setbacks, Meter& meter) const;

 private:
  struct Level {
    Probability part;
    std::vector<Branches> branches;
    // By state, what it gains if the part works.
    std::vector<double> gaps;
  };

  // Sets the gaps, and returns a bound on their absolute error from rounding.
  double walk_back(std::size_t digits, Meter& meter);
  // Moves the weights past a step whose part has these chances. Returns the part's slope under those weights.
  double follow(std::size_t step, Probability part, std::vector<double>& weights,
                std::vector<double>& spare) const;

  std::vector<Level> levels_;
  double bytes_;
  double widest_ = 0;
  double reliability_ = 0;
};

}  // namespace layercut::frontier
