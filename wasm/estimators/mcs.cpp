#include "estimators/mcs.hpp"

#include <algorithm>
#include <cmath>

#include "basics/refusal.hpp"

namespace layercut {

SamplingPlan crude_plan() {
  const auto all_alike = [](std::uint64_t /*seed*/, std::uint64_t begin, std::uint64_t end) {
    return std::vector<Stratum>{{0, 1, end - begin}};
  };
  return {{}, 0, {1, 0}, all_alike};
}

double critical_value(double confidence) {
  if (!(confidence > 0 && confidence < 1)) throw Refusal("The confidence must lie between 0 and 1.");
  double low = 0;
  double high = 10;
  for (int i = 0; i < 60; ++i) {
    const double z = (low + high) / 2;
    (std::erfc(z / std::sqrt(2.0)) > 1 - confidence ? low : high) = z;
  }
  return high;
}

double sample_size(double reliability, double relative_error, double confidence) {
  if (!(reliability > 0 && reliability <= 1))
    throw Refusal("Eq. 3 needs a reliability above 0 and at most 1.");
  if (!(relative_error > 0)) throw Refusal("The relative error must be above 0.");
  const double ratio = critical_value(confidence) / relative_error;
  return std::max(1.0, std::ceil(ratio * ratio * Probability::of(reliability).fails / reliability));
}

}  // namespace layercut
