#pragma once

#include <istream>
#include <utility>
#include <vector>

#include "network/law.hpp"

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

// The network, then its further sinks, its demand (negative for none) and its arcs' states.
inline Problem read_problem(std::istream& input) {
  const Network network = read_network(input);
  std::size_t sink_count = 0;
  input >> sink_count;
  Terminals terminals{{}, std::vector<NodeId>(sink_count)};
  for (NodeId& sink : terminals.sinks) input >> sink;
  double demand = -1;
  input >> demand;
  std::vector<std::vector<CapacityState>> states(network.arc_count());
  CapacityState state{};
  for (ArcId arc = 0; input >> arc >> state.capacity >> state.probability;) states.at(arc).push_back(state);
  std::vector<Arc> arcs = network.arcs();
  std::vector<Capacities> capacities;
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    if (!states[i].empty()) arcs[i].probability = chance_of(law::States{states[i]}).value_or(Probability{});
    capacities.push_back(capacities_of(states[i]));
  }
  return {Network(network.nodes(), arcs, network.source(), network.sink()), terminals,
          demand >= 0 ? Question(Demand{demand, capacities}) : Connection{}};
}

}  // namespace layercut::testing
