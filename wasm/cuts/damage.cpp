#include "cuts/damage.hpp"

#include <algorithm>
#include <utility>

namespace layercut {

Damage::Damage(const Problem& problem)
    : problem_(&problem),
      causes_(problem.network().parts()),
      reached_by_(problem.network().node_count()),
      is_sink_(problem.network().node_count()),
      listed_(problem.network().parts()) {
  for (const NodeId sink : problem.terminals().sinks) is_sink_[sink] = true;
  problem.match(when<Connection>([] {}), when<Demand>([&](const Demand& demand) {
                  const WholeCapacities whole(demand);
                  const FlowState best = extreme_state(problem, whole, true);
                  flow_.emplace(Flow{MaximumFlow(problem), whole.demand(), best, best});
                  for (const Part part : causes_.parts()) {
                    if (problem.network().probability(part).works == 0) fail(part);
                  }
                }));
}

void Damage::change(Part part, int causes) {
  ++spent_;
  causes_[part] += causes;
  const Network& network = problem_->network();
  if (const auto risk = network.parts().as_risk(part)) {
    for (const ArcId arc : network.risks()[*risk].arcs) change(Parts::arc(arc), causes);
    for (const NodeId node : network.risks()[*risk].nodes) change(network.parts().node(node), causes);
  } else if (flow_) {
    flow_->state[part] = is_out(part) ? 0 : flow_->best[part];
  }
}

bool Damage::works() { return flow_ ? flow_->solver.carries(flow_->state, flow_->demand) : reaches_sinks(); }

// Breadth first, for short paths. A source is reached from itself.
bool Damage::reaches_sinks() {
  const Network& network = problem_->network();
  for (const NodeId node : queue_) reached_by_[node].reset();
  queue_.clear();
  std::size_t missing = problem_->terminals().sinks.size();
  const auto reach = [&](NodeId node, Link way) {
    if (reached_by_[node] || is_out(network.parts().node(node))) return;
    reached_by_[node] = way;
    queue_.push_back(node);
    missing -= is_sink_[node] ? 1 : 0;
  };
  for (const NodeId source : problem_->terminals().sources) reach(source, {source, 0});
  for (std::size_t next = 0; next < queue_.size() && missing > 0; ++next) {
    const NodeId node = queue_[next];
    spent_ += network.out(node).size() + 1;
    for (const Link link : network.out(node)) {
      if (!is_out(Parts::arc(link.arc))) reach(link.node, {node, link.arc});
    }
  }
  return missing == 0;
}

void Damage::add_paths(std::vector<Part>& parts) {
  const Parts all = causes_.parts();
  for (NodeId node : problem_->terminals().sinks) {
    while (std::exchange(listed_.node(node), 1) == 0) {
      parts.push_back(all.node(node));
      const Link way = reached_by_[node].value_or(Link{node, 0});
      if (std::exchange(node, way.node) != way.node) parts.push_back(Parts::arc(way.arc));
    }
  }
}

std::vector<Part> Damage::relied_on() {
  const Network& network = problem_->network();
  std::vector<Part> parts;
  if (flow_) {
    const ByPart<std::uint8_t> used = flow_->solver.carriers();
    spent_ += network.parts().count();
    for (const Part part : used.parts()) {
      if (used[part] != 0 && !network.parts().as_risk(part)) parts.push_back(part);
    }
  } else {
    add_paths(parts);
  }
  for (std::size_t i = 0; i < parts.size(); ++i) {
    spent_ += network.risks_of(parts[i]).size() + 1;
    for (const RiskId risk : network.risks_of(parts[i])) {
      if (std::exchange(listed_.risk(risk), 1) == 0) parts.push_back(network.parts().risk(risk));
    }
  }
  for (const Part part : parts) listed_[part] = 0;
  return parts;
}

bool Damage::needs_each(std::span<const Part> failed) {
  return std::all_of(failed.begin(), failed.end(), [&](Part part) {
    mend(part);
    const bool mended = works();
    fail(part);
    return mended;
  });
}

bool Damage::works_with(ArcId arc) {
  const int causes = causes_.arc(arc);
  change(Parts::arc(arc), -causes);
  const bool mended = works();
  change(Parts::arc(arc), causes);
  return mended;
}

}  // namespace layercut
