#pragma once

#include <array>
#include <cstddef>

namespace layercut {

// How many trials of the most surprising score an error allows for. With three, an interval of 1.96 standard
// errors covers a count of rare events 95% of the time or more, also when the count is 0.
constexpr double kUnseenTrials = 3;

// What some scores of 0 or more say of their mean. They are kept as sums, which can be added up.
struct Scores {
  static constexpr std::size_t kSums = 7;
  using Sums = std::array<double, kSums>;

  static void add(double score, double deciding_cost, double* sums);

  explicit Scores(const double* sums);

  // The standard error of the mean, as if a few more trials had given the most surprising score that is in
  // sight: 0, `stake`, or the large ones drawn. It is never 0.
  [[nodiscard]] double standard_error(double stake) const;

  double count;
  double mean;
  // Of the scores about their mean.
  double sum_of_squares;
  // The size of the scores that carry the higher moments.
  double large;
  // The mean, weighted by the scores.
  double deciding_cost;
};

}  // namespace layercut
