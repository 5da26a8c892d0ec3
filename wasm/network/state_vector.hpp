#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "network/network.hpp"

namespace layercut {

// X: 1 for working and 0 for failed. Its coordinates are the arcs in order, then the nodes that can fail.
using StateVector = std::vector<std::uint8_t>;

inline std::size_t coordinate_count(const Network& network) {
  return network.arc_count() + network.failing_nodes().size();
}

inline Probability coordinate_probability(const Network& network, std::size_t coordinate) {
  if (coordinate < network.arc_count()) return network.arcs()[coordinate].probability;
  return network.nodes()[network.failing_nodes()[coordinate - network.arc_count()]];
}

// Pr(X) of a supervector over the first so many of these arcs.
inline double supervector_probability(const Network& network, const std::vector<ArcId>& arcs,
                                      const StateVector& x) {
  double product = 1;
  for (std::size_t i = 0; i < x.size(); ++i)
    product *= network.arcs().at(arcs[i]).probability.of_state(x[i] != 0);
  return product;
}

// Pr(X), by Eq. 5. A short X is a supervector over the first coordinates.
inline double vector_probability(const Network& network, const StateVector& x) {
  double product = 1;
  for (std::size_t i = 0; i < x.size(); ++i)
    product *= coordinate_probability(network, i).of_state(x[i] != 0);
  return product;
}

}  // namespace layercut
