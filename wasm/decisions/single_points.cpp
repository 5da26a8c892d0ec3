#include "decisions/single_points.hpp"

#include <cstdint>
#include <utility>

#include "capacity/maximum_flow.hpp"
#include "decisions/dominators.hpp"

namespace layercut {
namespace {

std::vector<Part> marked(const ByPart<std::uint8_t>& marks) {
  std::vector<Part> parts;
  for (const Part part : marks.parts()) {
    if (marks[part] != 0) parts.push_back(part);
  }
  return parts;
}

// With a vertex for every part, and a root that feeds the sources, these are the sinks' dominators.
std::vector<Part> on_every_path(const Problem& problem) {
  const Network& network = problem.network();
  const Parts parts = network.parts();
  const Part root{parts.count()};
  const auto vertex = [](Part part) { return static_cast<std::uint32_t>(part); };
  std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;
  const auto join = [&](Part from, Part to) {
    if (network.probability(to).works > 0) edges.emplace_back(vertex(from), vertex(to));
  };
  for (const NodeId source : problem.terminals().sources) join(root, parts.node(source));
  for (NodeId node = 0; node < network.node_count(); ++node) {
    for (const Link link : network.out(node)) {
      join(parts.node(node), Parts::arc(link.arc));
      join(Parts::arc(link.arc), parts.node(link.node));
    }
  }
  const std::vector<std::uint32_t> dominator = immediate_dominators(vertex(root) + 1, edges, vertex(root));
  ByPart<std::uint8_t> needed(parts);
  for (const NodeId sink : problem.terminals().sinks) {
    if (dominator[vertex(parts.node(sink))] == kUnreached) return {};
    for (Part part = parts.node(sink); part != root && needed[part] == 0;
         part = Part{dominator[vertex(part)]})
      needed[part] = 1;
  }
  return marked(needed);
}

// Any flow that meets the demand clears every part that it does not use, so few parts have to be tried.
std::vector<Part> in_every_flow(const Problem& problem) {
  const WholeCapacities whole(problem);
  FlowState state = extreme_state(problem, whole, true);
  MaximumFlow flow(problem);
  if (!flow.carries(state, whole.demand())) return {};
  ByPart<std::uint8_t> suspect = flow.carriers();
  for (const Part part : suspect.parts()) {
    if (suspect[part] == 0) continue;
    const Units before = std::exchange(state[part], 0);
    if (flow.carries(state, whole.demand())) {
      const ByPart<std::uint8_t> used = flow.carriers();
      for (const Part other : used.parts()) suspect[other] &= used[other];
    }
    state[part] = before;
  }
  return marked(suspect);
}

}  // namespace

std::vector<Part> single_points_of_failure(const Problem& problem) {
  return problem.match(when<Connection>(&on_every_path), when<Demand>(&in_every_flow))(problem);
}

}  // namespace layercut
