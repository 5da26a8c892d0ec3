#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "network/network.hpp"

namespace layercut {

// The paper's X: 1 for working and 0 for failed. It has a coordinate for each arc, in order, then for
// each node that can fail by itself, and then for each risk. Only BAT, PLSA and the lessons go by
// coordinates.
using StateVector = std::vector<std::uint8_t>;

inline std::size_t coordinate_count(const Network& network) {
  return network.arc_count() + network.failing_nodes().size() + network.risks().size();
}

// Of a part that has one.
inline std::uint32_t coordinate_of(const Network& network, Part part) {
  const std::vector<NodeId>& nodes = network.failing_nodes();
  return network.parts().match(
      part, [](ArcId arc) { return arc; },
      [&](NodeId node) {
        return network.arc_count() +
               static_cast<std::uint32_t>(std::lower_bound(nodes.begin(), nodes.end(), node) - nodes.begin());
      },
      [&](RiskId risk) { return network.arc_count() + static_cast<std::uint32_t>(nodes.size()) + risk; });
}

inline Part part_at(const Network& network, std::size_t coordinate) {
  if (coordinate < network.arc_count()) return Parts::arc(static_cast<ArcId>(coordinate));
  const std::vector<NodeId>& nodes = network.failing_nodes();
  const std::size_t past_arcs = coordinate - network.arc_count();
  return past_arcs < nodes.size() ? network.parts().node(nodes[past_arcs])
                                  : network.parts().risk(static_cast<RiskId>(past_arcs - nodes.size()));
}

// The parts that have coordinates, in their order.
inline std::vector<Part> coordinates(const Network& network) {
  std::vector<Part> parts(coordinate_count(network));
  for (std::size_t i = 0; i < parts.size(); ++i) parts[i] = part_at(network, i);
  return parts;
}

inline Probability coordinate_probability(const Network& network, std::size_t coordinate) {
  return network.probability(part_at(network, coordinate));
}

// Pr(X) of a supervector over the first so many of these parts.
inline double supervector_probability(const Network& network, const std::vector<Part>& parts,
                                      const StateVector& x) {
  double product = 1;
  for (std::size_t i = 0; i < x.size(); ++i) product *= network.probability(parts[i]).of_state(x[i] != 0);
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
