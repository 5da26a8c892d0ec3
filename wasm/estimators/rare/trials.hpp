#pragma once

#include <cstdint>

#include "estimators/estimator.hpp"
#include "sampling/random.hpp"

namespace layercut {

// Effort is counted in edges looked at, so that no choice depends on a clock. One thread does about this many
// a second in WebAssembly.
constexpr double kWorkPerSecond = 1.2e8;

// Independent trials with a score of 0 or more, mostly 0 or 1. With y the mean score,
// unreliability = fails + scale · y and reliability = works + scale · (1 - y).
class Trials {
 public:
  struct Frame {
    double fails;
    double works;
    double scale;
  };

  virtual ~Trials() = default;
  [[nodiscard]] virtual Frame frame() const = 0;
  virtual double draw(Random& random) = 0;
  [[nodiscard]] virtual std::uint64_t work() const = 0;
};

// Sums over scores, as a Tally.
Tally no_scores();
void add_score(double score, Tally& tally);

struct Scores {
  explicit Scores(const Tally& tally);

  // The standard error of the mean, as if a few more trials had given the most surprising score that is in
  // sight: 0, 1, or somewhat beyond `largest` and the large ones drawn. It is never 0.
  [[nodiscard]] double standard_error(double largest) const;

  // How many equal scores would carry as much evidence as those above 0 do.
  [[nodiscard]] double effective_count() const {
    return mean > 0 ? count * count * mean * mean / (sum_of_squares + count * mean * mean) : 0;
  }

  double count;
  double mean;
  // 1 - mean.
  double shortfall;
  // Of the scores about their mean.
  double sum_of_squares;
  // The size of the scores that carry the higher moments.
  double large;
};

// How many trials of the most surprising score an error allows for. With three, an interval of 1.96 standard
// errors covers a count of rare events 95% of the time or more, also when the count is 0.
constexpr double kUnseenTrials = 3;

}  // namespace layercut
