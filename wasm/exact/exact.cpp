#include "exact/exact.hpp"

#include "exact/job.hpp"

namespace layercut {

ExactCost predict_exact(const Problem& problem) {
  const ExactLimits limits;
  const ExactJob job(problem, ExactGoal::kForecast, limits);
  const double bytes = job.base.bytes + job.forecast.pass.bytes;
  return {bytes <= limits.bytes,
          job.base.seconds + job.forecast.pass.seconds,
          bytes,
          job.forecast.states,
          job.forecast.width,
          job.arcs_left};
}

Probability solve_exact(const Problem& problem, ExactLimits limits, const Progress& progress) {
  Meter meter(limits, progress);
  const ExactJob job(problem, ExactGoal::kValue, limits);
  job.start(meter, job.forecast.pass);
  return job.solve({job.reduced.formula.evaluate(problem.network())}, meter, job.base.bytes)[0];
}

}  // namespace layercut
