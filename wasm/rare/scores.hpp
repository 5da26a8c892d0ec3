#pragma once

#include <array>
#include <cstddef>

namespace layercut {

// How many trials of the most surprising score an error allows for. With three, an interval of 1.96 standard
// errors covers a count of rare events 95% of the time or more, also when the count is 0.
constexpr double kUnseenTrials = 3;

// What some scores of 0 or more say of their mean. They are kept as sums, which can be added up.
struct Scores {
  static constexpr std::size_t kSums = 6;
  using Sums = std::array<double, kSums>;

  static void add(double score, double* sums);

  explicit Scores(const double* sums);

  // The standard error of the mean, as if a few more trials had given the most surprising score that is in
  // sight: 0, `stake`, or somewhat beyond `largest` and the large ones drawn. It is never 0.
  [[nodiscard]] double standard_error(double stake, double largest) const;

  // How many equal scores would carry as much evidence as those above 0 do.
  [[nodiscard]] double effective_count() const {
    return mean > 0 ? count * count * mean * mean / (sum_of_squares + count * mean * mean) : 0;
  }

  double count;
  double mean;
  // Of the scores about their mean.
  double sum_of_squares;
  // The size of the scores that carry the higher moments.
  double large;
};

}  // namespace layercut
