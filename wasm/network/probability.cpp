#include "network/probability.hpp"

#include <cmath>

#include "basics/refusal.hpp"

namespace layercut {

Probability Probability::of(double p) {
  if (!(p >= 0 && p <= 1)) throw Refusal("A probability must lie from 0 to 1.");
  constexpr double kScale = 1e15;
  const double digits = std::round(p * kScale);
  return {p, digits / kScale == p ? (kScale - digits) / kScale : 1 - p};
}

Probability Probability::availability(double mtbf, double mttr) {
  const double cycle = mtbf + mttr;
  if (!(mtbf > 0 && mttr >= 0 && std::isfinite(cycle))) {
    throw Refusal("An MTBF must be above 0, and an MTTR 0 or more.");
  }
  return {mtbf / cycle, mttr / cycle};
}

}  // namespace layercut
