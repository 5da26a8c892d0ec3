#include "sampling/sampling_plan.hpp"

#include <utility>

#include "capacity/judge.hpp"

namespace layercut {

std::uint32_t SamplingPlan::group_count() const {
  std::uint32_t count = 1;
  for (std::uint32_t i = 0; i < listed; ++i) count *= state_count(i);
  return count;
}

std::vector<std::uint32_t> SamplingPlan::supervector(std::uint32_t id) const {
  if (id >= group_count()) {
    std::vector<std::uint32_t> x(listed + id - group_count());
    x.push_back(1);
    return x;
  }
  std::vector<std::uint32_t> x(listed);
  for (std::uint32_t i = 0; i < listed; id /= state_count(i++)) x[i] = id % state_count(i);
  return x;
}

std::vector<double> superfamily(const Problem& problem, const std::vector<ArcId>& arcs) {
  std::vector<double> probabilities{1};
  for (const ArcId arc : arcs) {
    std::vector<double> longer;
    for (const double chance : state_chances(problem, arc)) {
      for (const double shorter : probabilities) longer.push_back(shorter * chance);
    }
    probabilities = std::move(longer);
  }
  return probabilities;
}

std::uint32_t most_listed(const Problem& problem, const std::vector<ArcId>& arcs, std::uint64_t most) {
  std::uint32_t listed = 0;
  for (std::uint64_t count = 1; listed < arcs.size(); ++listed) {
    count *= state_chances(problem, arcs[listed]).size();
    if (count > most) break;
  }
  return listed;
}

std::vector<std::uint32_t> state_counts_of(const Problem& problem, const std::vector<ArcId>& arcs) {
  std::vector<std::uint32_t> counts;
  if (!problem.is_flow()) return counts;
  counts.reserve(arcs.size());
  for (const ArcId arc : arcs)
    counts.push_back(static_cast<std::uint32_t>(state_chances(problem, arc).size()));
  return counts;
}

}  // namespace layercut
