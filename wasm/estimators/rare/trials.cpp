#include "estimators/rare/trials.hpp"

#include <algorithm>
#include <cmath>

namespace layercut {
namespace {

// With y a score: 1, y, 1 - y, y(y - 1), y^3 and y^4. Scores of 0 and 1 then cancel nothing.
enum Sum { kCount, kScore, kShortfall, kExcess, kCube, kFourth, kSums };

constexpr double kTailStretch = 12;

}  // namespace

Tally no_scores() { return Tally(kSums); }

void add_score(double score, Tally& tally) {
  const double cube = score * score * score;
  tally[kCount] += 1;
  tally[kScore] += score;
  tally[kShortfall] += 1 - score;
  tally[kExcess] += score * (score - 1);
  tally[kCube] += cube;
  tally[kFourth] += cube * score;
}

Scores::Scores(const Tally& tally)
    : count(std::max(tally[kCount], 1.0)),
      mean(tally[kScore] / count),
      shortfall(tally[kShortfall] / count),
      sum_of_squares(std::max(0.0, tally[kExcess] + count * mean * shortfall)),
      large(tally[kCube] > 0 ? tally[kFourth] / tally[kCube] : 0) {}

double Scores::standard_error(double largest) const {
  // Scores above 1 have no ceiling, and the fewer have been drawn, the further the unseen ones may lie.
  const double excess = std::max({1.0, largest, large}) - 1;
  const double ceiling = 1 + excess * (1 + kTailStretch / std::sqrt(std::max(effective_count(), 1.0)));
  const double reach = std::max(mean, ceiling - mean);
  return std::sqrt(sum_of_squares + kUnseenTrials * reach * reach) / count;
}

}  // namespace layercut
