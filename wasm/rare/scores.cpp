#include "rare/scores.hpp"

#include <algorithm>
#include <cmath>

namespace layercut {

namespace {

// With y a score: 1, y, 1 - y, y(y - 1), y^3 and y^4. Scores of 0 and 1 then cancel nothing.
enum Sum { kCount, kScore, kShortfall, kExcess, kCube, kFourth };

// How far beyond the largest scores the unseen ones are put, over the root of the effective count. More
// widens the intervals of short runs; less lets them miss.
constexpr double kTailStretch = 12;
// The fourth power of any larger score would overflow.
constexpr double kMostScore = 1e70;

}  // namespace

void Scores::add(double score, double* sums) {
  score = std::min(score, kMostScore);
  const double cube = score * score * score;
  sums[kCount] += 1;
  sums[kScore] += score;
  sums[kShortfall] += 1 - score;
  sums[kExcess] += score * (score - 1);
  sums[kCube] += cube;
  sums[kFourth] += cube * score;
}

Scores::Scores(const double* sums)
    : count(std::max(sums[kCount], 1.0)),
      mean(sums[kScore] / count),
      sum_of_squares(std::max(0.0, sums[kExcess] + mean * sums[kShortfall])),
      large(sums[kCube] > 0 ? sums[kFourth] / sums[kCube] : 0) {}

double Scores::standard_error(double stake, double largest) const {
  // Scores have no ceiling, and the fewer have been drawn, the further the unseen ones may lie.
  const double usual = std::max(stake, mean);
  const double excess = std::max({usual, largest, large}) - usual;
  const double ceiling = usual + excess * (1 + kTailStretch / std::sqrt(std::max(effective_count(), 1.0)));
  const double reach = std::max(mean, ceiling - mean);
  return std::sqrt(sum_of_squares + kUnseenTrials * reach * reach) / count;
}

}  // namespace layercut
