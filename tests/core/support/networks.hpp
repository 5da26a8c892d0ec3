#pragma once

// Networks for tests, and a slow solver that shares no code with the core.

#include <cstdint>

#include "network/network.hpp"

namespace layercut::testing {

// Figure 1 with Table 1's probabilities; R = 0.766.
Network bridge();

// Corner to corner.
Network grid(std::uint32_t rows, std::uint32_t columns, double p);

// Perfect nodes, the first being the source and the last the sink.
Network network_of(std::uint32_t node_count, std::vector<Arc> arcs);

// Up to this many nodes and arcs, with loops, parallel and one-way arcs, probabilities of 0 and 1, and in
// some networks up to three failing nodes.
Network random_network(std::uint64_t seed, std::uint32_t most_nodes, std::uint32_t most_arcs);

// Sums over every state of the arcs and the failing nodes.
Probability brute_force(const Network& network);

}  // namespace layercut::testing
