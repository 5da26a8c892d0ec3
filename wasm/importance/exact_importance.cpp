// R is linear in each p, so Birnbaum's importance is dR/dp. Each block's solver gives that for the block, and
// the chain rule does the rest.

#include "importance/exact_importance.hpp"

#include "exact/job.hpp"
#include "importance/perfect_nodes.hpp"
#include "network/timeline.hpp"

namespace layercut {
namespace {

Importance differentiate(const Problem& problem, ExactGoal goal, ExactLimits limits,
                         const Progress& progress) {
  Meter meter(limits, progress);
  const ExactJob job(problem, goal, limits);
  const BlockForecast& forecast = job.forecast;
  job.start(meter,
            {forecast.pass.seconds + forecast.slopes.seconds, forecast.pass.bytes + forecast.slopes.bytes});
  const Network& network = problem.network();
  const Formula& formula = job.reduced.formula;
  const std::vector<TermValues> variants{formula.evaluate(network)};
  const auto chances = [&](std::size_t block) {
    return PartChances(job.reduced.block_terms[block], variants);
  };

  const PerfectNodes perfect = goal == ExactGoal::kImportance
                                   ? PerfectNodes(problem, job.reduced, variants[0], meter)
                                   : PerfectNodes(job.reduced);
  std::vector<BlockSlopes> blocks;
  // The product of the blocks before each one. Dividing the whole product instead would fail at R = 0.
  std::vector<double> before{1};
  for (const auto& solver : job.solvers) {
    blocks.push_back(solver->differentiate(chances(blocks.size()), perfect.setbacks(blocks.size()), meter,
                                           job.base.bytes));
    before.push_back(before.back() * blocks.back().reliability);
  }

  std::vector<double> slopes(variants[0].size());
  slopes[job.reduced.factor_term] = before.back();
  double after = job.reduced.factor.works;
  for (std::size_t block = blocks.size(); block-- > 0; after *= blocks[block].reliability) {
    for (const Part part : chances(block).parts())
      slopes[chances(block).term(part)] += before[block] * after * blocks[block].parts[part];
  }
  formula.differentiate(variants[0], slopes);
  perfect.add_slopes(blocks, slopes);

  return by_part(network.parts(), [&](Part part) {
    return problem.timeline(part).carries_nothing ? 0 : tidy(slopes[Formula::of(part)]);
  });
}

}  // namespace

Importance exact_importance(const Problem& problem, ExactLimits limits, const Progress& progress) {
  return differentiate(problem, ExactGoal::kImportance, limits, progress);
}

Importance importance_for_gains(const Problem& problem, ExactLimits limits) {
  return differentiate(problem, ExactGoal::kGains, limits, {});
}

}  // namespace layercut
