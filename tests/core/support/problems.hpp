#pragma once

// Random questions of every kind, and a slow solver for them that shares no code with the core.

#include <array>
#include <cstdint>
#include <vector>

#include "network/problem.hpp"

namespace layercut::testing {

enum class Asking : std::uint8_t { kTwoTerminals, kSeveralSources, kSeveralSinks, kEveryNode, kFlow };

inline constexpr std::array kEveryAsking{Asking::kTwoTerminals, Asking::kSeveralSources,
                                         Asking::kSeveralSinks, Asking::kEveryNode, Asking::kFlow};

inline bool is_flow(const Problem& problem) {
  return problem.match(when<Connection>(false), when<Demand>(true));
}

// Every arc gets p, with both its chances as they are.
inline Network with_common_p(const Network& network, Probability p) {
  return with_parts(network,
                    [&](Part part, Probability own) { return network.parts().as_arc(part) ? p : own; });
}

Problem every_node(const Network& network);

// A question of that kind about a network. The last three kinds have several sources for some seeds. A flow's
// capacities and demand are whole tenths; up to three arcs have several states, and some are unlimited.
Problem random_question(const Network& network, Asking asking, std::uint64_t seed);

// The same, about random_network(seed, most_nodes, most_arcs).
Problem random_problem(std::uint64_t seed, Asking asking, std::uint32_t most_nodes, std::uint32_t most_arcs);

// The seed picks the kind of question too.
inline Problem any_problem(std::uint64_t seed, std::uint32_t most_nodes, std::uint32_t most_arcs) {
  return random_problem(seed, kEveryAsking.at(seed % kEveryAsking.size()), most_nodes, most_arcs);
}

// The source must reach 19 nodes, with which it forms a complete graph at 0.01. It also has an arc of chance
// `p`, the first, to a hub that feeds each of them at 0.9.
Problem clique_with_hub(double p);

// The same problem, with these risks in place of any that it has.
Problem with_risks(const Problem& problem, std::vector<Risk> risks);

// With at least one risk. Most have two to four members, nodes and terminals among them; some have one or
// none, and some always strike or never do.
Problem with_random_risks(const Problem& problem, std::uint64_t seed, std::uint32_t most_risks);

// Sums over every state of the parts. A flow is the least of all cuts, in whole millionths.
Probability brute_force(const Problem& problem);

// The same problem with one part given another probability.
Problem with_part(const Problem& problem, Part part, Probability probability);

}  // namespace layercut::testing
