#include "estimators/interval.hpp"

#include <algorithm>
#include <cmath>

namespace layercut {
namespace {

constexpr double kZ = 1.959963984540054;

// The 97.5% point (z = kZ) or the 2.5% point (z = -kZ) of the beta distribution, by Paulson's cube-root
// approximation to the F distribution. An upper end may be about 0.6% too low. A lower end errs outward, by
// half at one hit.
double beta_quantile(double a, double b, double z) {
  const double spread_a = 1 / (9 * a);
  const double spread_b = 1 / (9 * b);
  const double mean_a = 1 - spread_a;
  const double mean_b = 1 - spread_b;
  const double scatter =
      std::sqrt(mean_a * mean_a * spread_b + mean_b * mean_b * spread_a - z * z * spread_a * spread_b);
  const double root = (mean_a * mean_b + z * scatter) / (mean_b * mean_b - z * z * spread_b);
  const double odds = a * root * root * root;
  return odds / (odds + b);
}

}  // namespace

Interval binomial_interval(double hits, double misses) {
  return {hits < 1 ? 0 : beta_quantile(hits, misses + 1, -kZ),
          misses < 1 ? 1 : beta_quantile(hits + 1, misses, kZ)};
}

}  // namespace layercut
