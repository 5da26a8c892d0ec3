#include "sampling/sampling_plan.hpp"

#include <utility>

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

std::vector<double> superfamily(const Problem& problem, const std::vector<Part>& parts) {
  std::vector<double> probabilities{1};
  for (const Part part : parts) {
    std::vector<double> longer;
    for (const CapacityState state : problem.states(part)) {
      for (const double shorter : probabilities) longer.push_back(shorter * state.probability);
    }
    probabilities = std::move(longer);
  }
  return probabilities;
}

std::uint32_t most_listed(const Problem& problem, const std::vector<Part>& parts, std::uint64_t most) {
  std::uint32_t listed = 0;
  for (std::uint64_t count = 1; listed < parts.size(); ++listed) {
    count *= problem.states(parts[listed]).size();
    if (count > most) break;
  }
  return listed;
}

std::vector<std::uint32_t> state_counts_of(const Problem& problem, const std::vector<Part>& parts) {
  std::vector<std::uint32_t> counts;
  problem.match(when<Connection>([] {}), when<Demand>([&] {
                  for (const Part part : parts)
                    counts.push_back(static_cast<std::uint32_t>(problem.states(part).size()));
                }));
  return counts;
}

}  // namespace layercut
