#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "network/state_vector.hpp"

namespace layercut {

// The network in which each coordinate has the probability `change(coordinate, its own)`.
template <class Change>
Network with_parts(const Network& network, Change change) {
  std::vector<Probability> nodes = network.nodes();
  std::vector<Arc> arcs = network.arcs();
  for (std::size_t i = 0; i < coordinate_count(network); ++i) {
    Probability& p = i < arcs.size() ? arcs[i].probability : nodes[network.failing_nodes()[i - arcs.size()]];
    p = change(i, p);
  }
  return {std::move(nodes), std::move(arcs), network.source(), network.sink()};
}

}  // namespace layercut
