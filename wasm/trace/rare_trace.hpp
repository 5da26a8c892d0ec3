#pragma once

// Crude sampling against drawing cuts (Karp and Luby), on a network whose failures are rare. A seed gives the
// same trials for ever: they rest on the full list of minimal cuts in its fixed order, and on nothing tuned.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "network/state_vector.hpp"
#include "trace/minimal_sets.hpp"

namespace layercut {

struct RareLessonSettings {
  std::uint64_t seed;
  std::size_t runs;
  std::size_t trials;
  // Of the first run that draws cuts.
  std::size_t trials_shown;
  std::size_t most_cuts;
};

// A state in which a cut was made to fail.
struct ForcedFailure {
  std::size_t cut;
  StateVector x;
  // The cuts that have failed whole, that one included.
  std::vector<std::size_t> down;
  // The sum of the cuts' chances over how many are down; and the mean of the run's scores so far.
  double score;
  double mean;
};

struct ErrorBar {
  Interval range;
  bool holds_truth;
};

// An estimate of the unreliability, with two 95% intervals.
struct RareRun {
  // Crude trials that failed, or drawn ones with more than one cut down.
  std::size_t events;
  double estimate;
  // 1.96 standard errors each way; and `binomial_interval`, which allows for what was not seen.
  ErrorBar usual;
  ErrorBar careful;
};

struct RareTrace {
  // Every chance of failing but 1 is divided by this: the least of 1, 2, 5, 10, 20, ... that gives four
  // nines.
  double divisor = 1;
  std::vector<Probability> chances;
  Probability exact;
  // The failures that a crude run can expect, and its chance of seeing none.
  double expected_failures = 0;
  double sees_none = 0;
  // For a standard error of a tenth of the unreliability.
  double crude_trials_needed = 0;

  // The minimal cuts that can fail, the sum of their chances, and each one's share of it.
  std::vector<MinimalSet> cuts;
  double total = 0;
  std::vector<double> shares;
  std::size_t likeliest = 0;
  // The state in which the likeliest cut and one other have failed, and nothing else.
  std::optional<ForcedFailure> overlap;
  std::vector<ForcedFailure> shown;

  std::vector<RareRun> crude;
  std::vector<RareRun> all_cuts;
  // From a list that holds the likeliest cut alone.
  std::vector<RareRun> one_cut;
};

// Refuses a network that never fails or never works.
RareTrace trace_rare(const Network& network, const RareLessonSettings& settings);

}  // namespace layercut
