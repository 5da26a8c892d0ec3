#include "trace/lifetime_trace.hpp"

#include <cmath>

#include "exact/exact.hpp"
#include "network/variants.hpp"

namespace layercut {

LifetimeTrace trace_lifetime(const Problem& problem, double step_hours, std::uint32_t strips,
                             double seconds) {
  const ExactLimits limits{seconds};
  LifetimeTrace trace{{}, 0, closed_form(problem, limits)};
  for (std::uint32_t i = 0; i <= strips; ++i) {
    const double hours = i * step_hours;
    trace.times.push_back({hours, work_out(variant_at(problem, Axis::kTime, hours), limits)});
    trace.strips +=
        (i == 0 || i == strips ? step_hours / 2 : step_hours) * trace.times.back().system.value.works;
  }
  return trace;
}

std::vector<TwinMission> trace_twin(const Problem& problem, const std::vector<double>& missions) {
  std::vector<TwinMission> twins;
  for (const double hours : missions) {
    const Probability one = solve_exact(variant_at(problem, Axis::kTime, hours));
    const Probability two = in_parallel(one, one);
    if (std::isnormal(two.fails) && one.fails < 1) twins.push_back({hours, one, two, one.fails / two.fails});
  }
  return twins;
}

}  // namespace layercut
