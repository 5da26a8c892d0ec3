#include "estimators/paper.hpp"

#include "basics/refusal.hpp"
#include "estimators/bat_mcs.hpp"
#include "estimators/cbat_mcs.hpp"
#include "estimators/mcs.hpp"
#include "estimators/plan_estimator.hpp"

namespace layercut {

SamplingPlan paper_plan(const Problem& problem, const SamplingSettings& settings) {
  const std::string& method = settings.method;
  if (method == "mcs") return crude_plan();
  if (method == "bat-mcs") {
    const std::uint32_t beta = settings.beta ? *settings.beta : default_beta(problem, settings.samples);
    return bat_mcs_plan(problem, beta, settings.samples);
  }
  if (method == "cbat-mcs") return cbat_mcs_plan(problem);
  throw Refusal("None of the paper's three methods is called " + method + ".");
}

std::unique_ptr<Estimator> paper_estimator(const Problem& problem, const SamplingSettings& settings) {
  return plan_estimator(problem, paper_plan(problem, settings));
}

}  // namespace layercut
