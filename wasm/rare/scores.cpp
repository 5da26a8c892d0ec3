#include "rare/scores.hpp"

#include <algorithm>
#include <cmath>

namespace layercut {

namespace {

// With y a score: 1, y, 1 - y, y(y - 1), y^3, y^4 and y times the cost. Scores of 0 and 1 then cancel
// nothing.
enum Sum { kCount, kScore, kShortfall, kExcess, kCube, kFourth, kCost };

// The fourth power of any larger score would overflow.
constexpr double kMostScore = 1e70;

}  // namespace

void Scores::add(double score, double deciding_cost, double* sums) {
  score = std::min(score, kMostScore);
  const double cube = score * score * score;
  sums[kCount] += 1;
  sums[kScore] += score;
  sums[kShortfall] += 1 - score;
  sums[kExcess] += score * (score - 1);
  sums[kCube] += cube;
  sums[kFourth] += cube * score;
  sums[kCost] += score * deciding_cost;
}

Scores::Scores(const double* sums)
    : count(std::max(sums[kCount], 1.0)),
      mean(sums[kScore] / count),
      sum_of_squares(std::max(0.0, sums[kExcess] + mean * sums[kShortfall])),
      large(sums[kCube] > 0 ? sums[kFourth] / sums[kCube] : 0),
      deciding_cost(mean > 0 ? sums[kCost] / sums[kScore] : 0) {}

double Scores::standard_error(double stake) const {
  const double reach = std::max(mean, std::max(stake, large) - mean);
  return std::sqrt(sum_of_squares + kUnseenTrials * reach * reach) / count;
}

}  // namespace layercut
