#include "estimators/cbat_mcs.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "estimators/mcs.hpp"
#include "sampling/allocation.hpp"
#include "search/super_cut.hpp"

namespace layercut {
namespace {

// Of the arcs that are fixed in every trial. More would stratify a little better, and cost time in every
// batch.
constexpr std::uint64_t kMostSupervectors = 1024;

SamplingPlan flow_plan(const Problem& problem, const std::vector<ArcId>& arcs) {
  const std::vector<Part> parts = parts_of(arcs);
  SamplingPlan plan{parts, most_listed(problem, parts, kMostSupervectors), {0, 0}, {}};
  const std::vector<Part> listed(parts.begin(), parts.begin() + plan.listed);
  plan.state_counts = state_counts_of(problem, listed);
  const WholeCapacities whole(problem);
  SamplingPlan::Carrying carrying{
      superfamily(problem, listed), {}, {problem, whole, std::span(arcs).subspan(plan.listed)}};
  for (std::uint32_t id = 0; id < plan.group_count(); ++id) {
    const std::vector<std::uint32_t> x = plan.supervector(id);
    Units need = whole.demand();
    for (std::size_t i = 0; i < x.size(); ++i) need -= whole.of(arcs[i])[x[i]];
    carrying.needs.push_back(need);
    const Probability rest = carrying.rest.carries(need);
    double& probability = carrying.probabilities[id];
    plan.mass.fails += probability * rest.fails;
    plan.mass.works += probability *= rest.works;
  }
  plan.mass = {std::min(plan.mass.works, 1.0), std::min(plan.mass.fails, 1.0)};
  plan.strata = allocate_at_random(carrying.probabilities);
  plan.carrying = std::make_shared<const SamplingPlan::Carrying>(std::move(carrying));
  return plan;
}

SamplingPlan connection_plan(const Problem& problem, const Cut& cut) {
  if (cut.arcs.empty() && cut.probability.works > 0) return crude_plan();
  const std::vector<Part> parts = parts_of(cut.arcs);
  std::vector<Probability> chances;
  chances.reserve(parts.size());
  for (const Part part : parts) chances.push_back(problem.network().probability(part));
  const std::uint32_t listed = most_listed(problem, parts, kMostSupervectors);
  return {parts, listed, cut.probability, allocate_at_random(std::move(chances), listed)};
}

}  // namespace

SamplingPlan cbat_mcs_plan(const Problem& problem, const Cut& cut) {
  return problem.match(when<Connection>([&] { return connection_plan(problem, cut); }),
                       when<Demand>([&] { return flow_plan(problem, cut.arcs); }));
}

SamplingPlan cbat_mcs_plan(const Problem& problem) {
  const std::vector<Cut> cuts = find_layer_cuts(problem);
  const auto best = select_super_cut(problem, cuts);
  return cbat_mcs_plan(problem, best ? cuts[*best] : super_cut(problem));
}

}  // namespace layercut
