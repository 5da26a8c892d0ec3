#pragma once

#include <istream>
#include <utility>
#include <vector>

#include "network/network.hpp"

namespace layercut::testing {

// As tests/support/native.ts writes it.
inline Network read_network(std::istream& input) {
  std::size_t node_count = 0;
  std::size_t arc_count = 0;
  NodeId source = 0;
  NodeId sink = 0;
  input >> node_count >> arc_count >> source >> sink;
  const auto probability = [&] {
    double p = 0;
    input >> p;
    return Probability::of(p);
  };
  std::vector<Probability> nodes(node_count);
  for (Probability& node : nodes) node = probability();
  std::vector<Arc> arcs(arc_count);
  for (Arc& arc : arcs) {
    input >> arc.from >> arc.to >> arc.directed;
    arc.probability = probability();
  }
  return {std::move(nodes), std::move(arcs), source, sink};
}

}  // namespace layercut::testing
