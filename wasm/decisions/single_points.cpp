#include "decisions/single_points.hpp"

#include <cstdint>
#include <utility>

#include "cuts/damage.hpp"
#include "cuts/lone_risks.hpp"
#include "decisions/dominators.hpp"
#include "network/risks.hpp"

namespace layercut {
namespace {

std::vector<Part> marked(const ByPart<std::uint8_t>& marks) {
  std::vector<Part> parts;
  for (const Part part : marks.parts()) {
    if (marks[part] != 0) parts.push_back(part);
  }
  return parts;
}

// With a vertex for every part, and a root that feeds the sources, the arcs and nodes are the sinks'
// dominators.
ByPart<std::uint8_t> on_every_path(const Problem& problem) {
  const Network& network = problem.network();
  const Parts parts = network.parts();
  const auto present = by_part(
      parts, [&](Part part) -> std::uint8_t { return with_its_risks(network, part).works > 0 ? 1 : 0; });
  const Part root{parts.count()};
  const auto vertex = [](Part part) { return static_cast<std::uint32_t>(part); };
  std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;
  const auto join = [&](Part from, Part to) {
    if (present[to] != 0) edges.emplace_back(vertex(from), vertex(to));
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
    if (dominator[vertex(parts.node(sink))] == kUnreached) return ByPart<std::uint8_t>(parts);
    for (Part part = parts.node(sink); part != root && needed[part] == 0;
         part = Part{dominator[vertex(part)]})
      needed[part] = 1;
  }
  for (const Part risk : lone_risks(problem, present)) needed[risk] = 1;
  return needed;
}

// Any flow that meets the demand clears every part that it does not use, so few parts have to be tried.
ByPart<std::uint8_t> in_every_flow(const Problem& problem) {
  const Parts parts = problem.network().parts();
  Damage damage(problem);
  const auto in_use = [&] {
    ByPart<std::uint8_t> used(parts);
    for (const Part part : damage.relied_on()) used[part] = 1;
    return used;
  };
  if (!damage.works()) return ByPart<std::uint8_t>(parts);
  ByPart<std::uint8_t> suspect = in_use();
  const ByPart<std::uint8_t> certain = on_every_path(problem);
  for (const Part part : parts) {
    if (suspect[part] == 0 || certain[part] != 0) continue;
    damage.fail(part);
    if (damage.works()) {
      const ByPart<std::uint8_t> used = in_use();
      for (const Part other : parts) suspect[other] &= used[other];
    }
    damage.mend(part);
  }
  return suspect;
}

}  // namespace

std::vector<Part> single_points_of_failure(const Problem& problem) {
  return marked(problem.match(when<Connection>(&on_every_path), when<Demand>(&in_every_flow))(problem));
}

}  // namespace layercut
