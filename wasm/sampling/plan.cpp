#include "sampling/plan.hpp"

#include "search/bat.hpp"

namespace layercut {

StateVector Plan::supervector(const Stratum& stratum) const {
  if (stratum.id < group_count()) return bat_vector(listed, stratum.id);
  StateVector x(listed + stratum.id - group_count());
  x.push_back(1);
  return x;
}

std::vector<double> superfamily(const Network& network, const std::vector<ArcId>& arcs) {
  std::vector<double> probabilities;
  StateVector x(arcs.size());
  do {
    probabilities.push_back(supervector_probability(network, arcs, x));
  } while (bat_step(x));
  return probabilities;
}

}  // namespace layercut
