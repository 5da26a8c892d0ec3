#include "trace/frontier_trace.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <string>

#include "network/state_vector.hpp"
#include "trace/risks_refused.hpp"
#include "trace/small_set.hpp"

namespace layercut {
namespace {

using To = DiagramArrow::To;

// Each node's place in a breadth-first search from the source that ignores direction.
std::vector<std::size_t> places(const Network& network) {
  std::vector<std::size_t> place(network.node_count(), network.node_count());
  std::vector<NodeId> queue{network.source()};
  place[network.source()] = 0;
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const auto links : {network.out(queue[i]), network.in(queue[i])}) {
      for (const Link link : links) {
        if (place[link.node] < queue.size()) continue;
        place[link.node] = queue.size();
        queue.push_back(link.node);
      }
    }
  }
  return place;
}

struct Decision {
  Part part;
  SmallSet nodes;
};

// The arcs node by node, so that nodes leave the frontier early. A failing node comes before its first arc.
std::vector<Decision> decisions_of(const Network& network) {
  const std::vector<std::size_t> place = places(network);
  std::vector<ArcId> arcs(network.arc_count());
  std::iota(arcs.begin(), arcs.end(), 0);
  const auto rank = [&](ArcId id) {
    return std::minmax(place[network.arcs()[id].from], place[network.arcs()[id].to]);
  };
  std::stable_sort(arcs.begin(), arcs.end(), [&](ArcId a, ArcId b) { return rank(a) < rank(b); });
  std::vector<Decision> decisions;
  SmallSet seen = 0;
  for (const ArcId id : arcs) {
    const SmallSet ends = only(network.arcs()[id].from) | only(network.arcs()[id].to);

    for (const NodeId node : network.failing_nodes()) {
      if (holds(ends & ~seen, node)) decisions.push_back({network.parts().node(node), only(node)});
    }
    seen |= ends;
    decisions.push_back({Parts::arc(id), ends});
  }
  return decisions;
}

// A state as sets. What can no longer matter is left out, so that equal futures are equal values.
struct Joins {
  SmallSet reached;
  SmallSet leading;
  SmallSet failed;
  // For each of the other nodes: the others that it reaches.
  std::vector<SmallSet> onward;

  void follow(NodeId from, NodeId to) {
    if (((only(from) | only(to)) & failed) != 0) return;
    const SmallSet gained = only(to) | onward[to];
    const bool leads = holds(leading, to);
    if (holds(reached, from)) reached |= gained;
    for (NodeId node = 0; node < onward.size(); ++node) {
      if (node != from && !holds(onward[node], from)) continue;
      onward[node] |= gained;
      if (leads) leading |= only(node);
    }
  }

  To keep_only(SmallSet frontier) {
    if ((reached & leading) != 0) return To::kConnected;
    failed &= frontier;
    reached &= frontier & ~failed;
    leading &= frontier & ~failed;
    const SmallSet others = frontier & ~(reached | leading | failed);
    for (NodeId node = 0; node < onward.size(); ++node)
      onward[node] &= holds(others, node) ? others & ~only(node) : 0;
    return reached == 0 || leading == 0 ? To::kCutOff : To::kState;
  }

  [[nodiscard]] std::vector<SmallSet> key() const {
    std::vector<SmallSet> words = onward;
    words.insert(words.end(), {reached, leading, failed});
    return words;
  }
};

Joins decided(const Network& network, Joins joins, const Decision& decision, bool works) {
  const auto id = network.parts().as_arc(decision.part);
  if (!id) {
    if (!works) joins.failed |= decision.nodes;
  } else if (works) {
    const Arc& arc = network.arcs()[*id];
    joins.follow(arc.from, arc.to);
    if (!arc.directed) joins.follow(arc.to, arc.from);
  }
  return joins;
}

DiagramState describe(const Joins& joins, SmallSet frontier) {
  DiagramState state{members_of(joins.reached), members_of(joins.leading), members_of(joins.failed), {}, {}};
  const auto reaches = [&](NodeId from, NodeId to) { return holds(joins.onward[from], to); };
  for (const NodeId node : members_of(frontier & ~(joins.reached | joins.leading | joins.failed))) {
    const auto group = std::find_if(state.groups.begin(), state.groups.end(), [&](const auto& nodes) {
      return reaches(node, nodes.front()) && reaches(nodes.front(), node);
    });
    (group == state.groups.end() ? state.groups.emplace_back() : *group).push_back(node);
  }
  for (std::size_t a = 0; a < state.groups.size(); ++a) {
    for (std::size_t b = 0; b < state.groups.size(); ++b) {
      if (reaches(state.groups[a].front(), state.groups[b].front())) state.one_way.emplace_back(a, b);
    }
  }
  return state;
}

// The states of one level, as arrows arrive at them.
struct Arrivals {
  SmallSet frontier;
  Probability settled;
  std::vector<Joins> joins = {};
  std::vector<DiagramState> states = {};
  std::map<std::vector<SmallSet>, std::size_t> numbers = {};

  DiagramArrow receive(Joins next, double probability, double vectors) {
    const To to = next.keep_only(frontier);
    if (to == To::kState) return merge(next, probability, vectors);
    double& sum = to == To::kConnected ? settled.works : settled.fails;
    sum += probability;
    return {to, 0, false, probability, sum};
  }

  DiagramArrow merge(const Joins& next, double probability, double vectors) {
    const auto [entry, first] = numbers.emplace(next.key(), states.size());
    if (first) {
      states.push_back(describe(next, frontier));
      joins.push_back(next);
    }
    DiagramState& state = states[entry->second];
    state.probability += probability;
    state.vectors += vectors;
    return {To::kState, entry->second, first, probability, state.probability};
  }
};

}  // namespace

std::vector<DiagramLevel> trace_frontier(const Network& network, std::size_t most) {
  refuse_risks(network);
  check_fits_small_set(network.node_count());
  const std::vector<Decision> decisions = decisions_of(network);
  std::vector<SmallSet> to_come(decisions.size() + 1);
  for (std::size_t i = decisions.size(); i-- > 0;) to_come[i] = to_come[i + 1] | decisions[i].nodes;

  SmallSet touched = only(network.source()) | only(network.sink());
  Arrivals here{touched, {0, 0}};
  here.merge({only(network.source()), only(network.sink()), 0, std::vector<SmallSet>(network.node_count())},
             1, 1);
  std::vector<DiagramLevel> levels;
  std::size_t count = 0;
  for (std::size_t i = 0; i < decisions.size() && !here.states.empty(); ++i) {
    count += here.states.size();
    if (count > most) {
      throw Refusal("Its diagram has more than " + std::to_string(most) +
                    " states, which is as many as this lesson can show.");
    }
    touched |= decisions[i].nodes;
    Arrivals next{touched & to_come[i + 1], here.settled};
    const Probability p = network.probability(decisions[i].part);
    for (std::size_t k = 0; k < here.states.size(); ++k) {
      DiagramState& state = here.states[k];
      for (const bool works : {false, true}) {
        (works ? state.works : state.fails) =
            next.receive(decided(network, here.joins[k], decisions[i], works),
                         state.probability * p.of_state(works), state.vectors);
      }
    }
    levels.push_back({coordinate_of(network, decisions[i].part), members_of(here.frontier),
                      std::move(here.states), next.settled});
    here = std::move(next);
  }
  return levels;
}

}  // namespace layercut
