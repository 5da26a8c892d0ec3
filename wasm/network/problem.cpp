#include "network/problem.hpp"

#include <cmath>
#include <limits>
#include <string>
#include <utility>

#include "basics/refusal.hpp"
#include "network/timeline.hpp"

namespace layercut {

namespace {

// `first`, then the others in order, each once.
std::vector<NodeId> distinct(NodeId first, const std::vector<NodeId>& others, std::uint32_t node_count) {
  std::vector<NodeId> nodes{first};
  std::vector<bool> listed(node_count);
  listed[first] = true;
  for (const NodeId node : others) {
    if (node >= node_count) throw Refusal("A terminal is not a node of the network.");
    if (!listed[node]) nodes.push_back(node);
    listed[node] = true;
  }
  return nodes;
}

Question checked(Demand demand, const Network& network, const Terminals& terminals) {
  if (!(demand.amount >= 0 && std::isfinite(demand.amount)))
    throw Refusal("A demand must be a number, 0 or more.");
  if (terminals.sinks.size() > 1) throw Refusal("A demand goes with one sink, not with several.");
  for (const NodeId source : terminals.sources) {
    if (source == network.sink()) throw Refusal("With a demand, the sink cannot also be a source.");
  }
  demand.capacities.resize(network.arc_count());
  for (Capacities& each : demand.capacities) {
    if (each.empty()) each.push_back({std::numeric_limits<double>::infinity(), 1});
  }
  return demand;
}

}  // namespace

Problem::Problem(Network network) : Problem(std::move(network), {}, Connection{}) {}

Problem::Problem(Network network, const Terminals& terminals, const Question& question)
    : network_(std::move(network)),
      terminals_{distinct(network_.source(), terminals.sources, network_.node_count()),
                 distinct(network_.sink(), terminals.sinks, network_.node_count())},
      question_(question.match(
          when<Connection>(Question(Connection{})),
          when<Demand>([&](const Demand& demand) { return checked(demand, network_, terminals_); }))) {}

Problem::Problem(Network network, const Terminals& terminals, const Question& question,
                 ByPart<Timeline> timelines)
    : Problem(std::move(network), terminals, question) {
  timelines_ = std::make_shared<const ByPart<Timeline>>(std::move(timelines));
}

const Timeline& Problem::timeline(Part part) const {
  static const Timeline kTimeless;
  return timelines_ ? (*timelines_)[part] : kTimeless;
}

Problem Problem::with_network(Network network, const Question& question) const {
  Problem variant(std::move(network), terminals_, question);
  variant.timelines_ = timelines_;
  return variant;
}

std::vector<CapacityState> Problem::states(Part part) const {
  const Probability own = network_.probability(part);
  std::vector<CapacityState> all{{0, own.fails}};
  const auto two_states = [&] { all.push_back({1, own.works}); };
  match(when<Connection>(two_states), when<Demand>([&](const Demand& demand) {
          const auto arc = network_.parts().as_arc(part);
          if (!arc) return two_states();
          for (const auto [capacity, share] : demand.capacities[*arc])
            all.push_back({capacity, own.works * share});
        }));
  return all;
}

Problem with_one_source(const Problem& problem) {
  const auto& [sources, sinks] = problem.terminals();
  if (sources.size() == 1) return problem;
  std::vector<Probability> nodes = problem.network().nodes();
  std::vector<Arc> arcs = problem.network().arcs();
  const auto feeder = static_cast<NodeId>(nodes.size());
  nodes.emplace_back();
  // Two-way, since no path needs to go back to the feeder, and a one-way arc would slow the exact solvers.
  for (const NodeId source : sources) arcs.push_back({feeder, source, {}});
  return {
      Network(std::move(nodes), std::move(arcs), feeder, problem.network().sink(), problem.network().risks()),
      {{feeder}, sinks},
      problem.question()};
}

const Network& two_terminal_network(const Problem& problem) {
  const auto& [sources, sinks] = problem.terminals();
  const char* several = sinks.size() > 1 ? "several sinks" : sources.size() > 1 ? "several sources" : "";
  const std::string wider = problem.match(when<Connection>(several), when<Demand>("a demand"));
  if (wider.empty()) return problem.network();
  throw Refusal("This is for one source and one sink, and the network has " + wider +
                R"(. The method "auto" answers that question.)");
}

}  // namespace layercut
