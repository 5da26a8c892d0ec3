#include "network/counts.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace layercut {
namespace {

// Outwards from the likeliest number, so that nothing overflows and no factorial is rounded. `rise(n)` is the
// chance of n + 1 over that of n.
template <class Rise>
Counts around(std::uint32_t mode, std::uint32_t most, Rise rise) {
  constexpr double kLeast = std::numeric_limits<double>::min();
  Counts counts{mode, {1}};
  std::vector<double>& chances = counts.chances;
  while (counts.least > 0 && chances.back() >= kLeast)
    chances.push_back(chances.back() / rise(--counts.least));
  std::reverse(chances.begin(), chances.end());
  for (std::uint32_t n = mode; n < most && chances.back() >= kLeast; ++n)
    chances.push_back(chances.back() * rise(n));
  const double total = std::accumulate(chances.begin(), chances.end(), 0.0);
  for (double& chance : chances) chance /= total;
  return counts;
}

}  // namespace

double Counts::exactly(std::uint32_t failures) const {
  return failures >= least && failures - least < chances.size() ? chances[failures - least] : 0;
}

Probability Counts::at_most(std::uint32_t failures) const {
  Probability sums{0, 0};
  for (std::uint32_t i = 0; i < chances.size(); ++i)
    (least + i <= failures ? sums.works : sums.fails) += chances[i];
  const double total = sums.works + sums.fails;
  return {sums.works / total, sums.fails / total};
}

Counts binomial(std::uint32_t units, Probability unit) {
  const double odds = unit.fails / unit.works;
  return around(std::min(units, static_cast<std::uint32_t>((units + 1) * unit.fails)), units,
                [&](std::uint32_t n) { return odds * (units - n) / (n + 1); });
}

Counts poisson(double mean) {
  return around(static_cast<std::uint32_t>(mean), std::numeric_limits<std::uint32_t>::max(),
                [&](std::uint32_t n) { return mean / (n + 1); });
}

}  // namespace layercut
