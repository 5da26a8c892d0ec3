#pragma once

// Which trials a run draws, and for how long. These are pure functions of what a pilot saw.

#include <vector>

#include "rare/source.hpp"

namespace layercut {

// The seconds of sampling by which methods are compared.
constexpr double kUsualSeconds = 4;

// What a short run showed of some trials. Those of one source add up.
struct Tried {
  Source source;
  // The chance that they measure, and the standard deviation of one trial's estimate of that.
  double chance = 0;
  double deviation = 0;
  // For each trial.
  double effort = 1;
  // Of trials that measure all: the most that they could find, and the chance that is known beside it.
  double scale = 0;
  double known = 0;
};

struct Plan {
  // For each of the trials, its part of a run's time; 0 for those that are left out.
  std::vector<double> times;
  // What to expect of a run of usual length. The error is marked up where scores have no bound.
  double chance = 0;
  double error = 0;
};

// Whether these trials, which measure all, meet the outcome so often that nothing else is worth trying.
bool suffices(const Tried& tried);

// Either the best of the trials that measure all, of which there must be one; or the listed cuts and the
// opinions. `least` is a guaranteed bound on the chance.
Plan plan_for(const std::vector<Tried>& tried, double least);

// The standard error of a count of `trials`, each of which adds `scale` / `trials` if it hits, where the hits
// come to `chance`. It allows for hits that were not drawn.
double counting_error(double chance, double scale, double trials);

}  // namespace layercut
