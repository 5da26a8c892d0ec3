#pragma once

// From what the trials found to an answer and its interval. These are pure functions.

#include <vector>

#include "estimators/estimator.hpp"
#include "rare/source.hpp"

namespace layercut {

// What the trials of one source found.
struct Finding {
  Source source;
  double chance = 0;
  double error = 0;
  // See Trials::deciding_cost. 0 where it is not kept.
  double deciding_cost = 0;
};

// The chance of an outcome.
struct Verdict {
  double chance = 0;
  double error = 0;
  // Whether there are grounds to think that it is not far more.
  bool confirmed = true;
  // What each finding counts for in the chance. The opinions' weights sum to 1.
  std::vector<double> weights = {};
  // What the highest opinion found beyond the chance. It hints at more that none found.
  double beyond = 0;
};

// Bounded scores are taken at their word. Opinions are pooled, and confirm one another only if there are
// several, all are sharp, and all found the same chance in the same way. If they do not, the one that proves
// most stands, unconfirmed. No two findings have one source.
Verdict weigh(const std::vector<Finding>& findings);

// The chance within the guaranteed `bounds`, and some standard errors each way. If it is unconfirmed, or the
// lower bound belies it, the answer is "at least this much" and reaches to the upper bound.
Estimate estimate_of(const Verdict& verdict, Outcome outcome, Interval bounds);

// For the answer of a whole system: "at least" gains a warning that says why, unless the guaranteed bound is
// so near that the interval is narrow anyway, and the answer counts as sampled.
Estimate with_doubt_explained(Estimate estimate);

}  // namespace layercut
