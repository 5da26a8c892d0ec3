#include "bounds/disjoint_cuts.hpp"

#include <algorithm>
#include <deque>
#include <limits>
#include <utility>

#include "edges/cost_flow.hpp"

namespace layercut {
namespace {

constexpr std::uint32_t kUnreached = std::numeric_limits<std::uint32_t>::max();
// A cut with less than this share of the bound is not worth a flow.
constexpr double kNegligible = 1e-7;

void add(const EdgeGraph& graph, std::vector<EdgeId> cut, DisjointCuts& family) {
  family.bound = in_series(family.bound, graph.any_works(cut));
  family.cuts.push_back(std::move(cut));
}

// Each node's layer, counted from a terminal. Edges that no new cut may hold join nodes of one layer.
std::vector<std::uint32_t> find_layers(const EdgeGraph& graph, Side terminal,
                                       const std::vector<bool>& taken) {
  std::vector<std::uint32_t> layer(graph.node_count(), kUnreached);
  std::deque<NodeId> queue{terminal_node(graph, terminal)};
  layer[queue.front()] = 0;
  while (!queue.empty()) {
    const NodeId node = queue.front();
    queue.pop_front();
    for (const Link link : graph.around(node)) {
      const EdgeId edge = crossed_from(terminal, link);
      const bool level = taken[edge] || graph.cost(edge) == kNeverFails;
      const std::uint32_t next = layer[node] + (level ? 0 : 1);
      if (!graph.present(edge) || next >= layer[link.node]) continue;
      layer[link.node] = next;
      queue.insert(level ? queue.begin() : queue.end(), link.node);
    }
  }
  return layer;
}

std::vector<bool> edges_of(const EdgeGraph& graph, const DisjointCuts& family) {
  std::vector<bool> taken(graph.edge_count());
  for (const auto& cut : family.cuts) {
    for (const EdgeId edge : cut) taken[edge] = true;
  }
  return taken;
}

// The edges into a sink are a cut. Where there is only one, so are the edges into its tail.
DisjointCuts with_sink_cuts(const EdgeGraph& graph, DisjointCuts family) {
  const std::vector<bool> taken = edges_of(graph, family);
  std::vector<bool> seen(graph.node_count());
  seen[graph.source()] = true;
  for (NodeId node : graph.sinks()) {
    while (!seen[node]) {
      seen[node] = true;
      std::vector<EdgeId> cut;
      for (const Link link : graph.around(node)) {
        if (graph.present(link.arc ^ 1)) cut.push_back(link.arc ^ 1);
      }
      if (cut.size() == 1) node = graph.tail(cut.front());
      if (std::none_of(cut.begin(), cut.end(), [&](EdgeId edge) { return taken[edge]; }))
        add(graph, std::move(cut), family);
    }
  }
  return family;
}

// Works back from the far terminal, so that a cut leaves out the edges that lead only to dead ends.
DisjointCuts with_layer_cuts(const EdgeGraph& graph, Side terminal, DisjointCuts family) {
  const std::vector<std::uint32_t> layer = find_layers(graph, terminal, edges_of(graph, family));
  std::vector<NodeId> stack{terminal_node(graph, opposite(terminal))};
  std::vector<bool> seen(graph.node_count());
  for (std::uint32_t level = layer[stack.front()]; level > 0; --level) {
    std::vector<EdgeId> cut;
    std::vector<NodeId> behind;
    while (!stack.empty()) {
      const NodeId node = stack.back();
      stack.pop_back();
      if (seen[node]) continue;
      seen[node] = true;
      for (const Link link : graph.around(node)) {
        const EdgeId edge = crossed_from(opposite(terminal), link);
        if (!graph.present(edge) || layer[link.node] == kUnreached) continue;
        if (layer[link.node] < level) cut.push_back(edge);
        (layer[link.node] < level ? behind : stack).push_back(link.node);
      }
    }
    add(graph, std::move(cut), family);
    stack = std::move(behind);
  }
  return family;
}

// The edges out of the nodes to which the flow could still send more. Empty if a sink is among those.
std::vector<EdgeId> saturated_cut(const EdgeGraph& graph, const CostFlow& flow, std::uint64_t& spent) {
  std::vector<bool> inside(graph.node_count());
  std::vector<NodeId> order = flow.placed(Side::kSource);
  for (const NodeId node : order) inside[node] = true;
  std::vector<EdgeId> cut;
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const Link link : graph.around(order[i])) {
      ++spent;
      if (inside[link.node]) continue;
      if (flow.has_room(link.arc)) {
        inside[link.node] = true;
        order.push_back(link.node);
      } else if (graph.present(link.arc)) {
        cut.push_back(link.arc);
      }
    }
  }
  const std::vector<NodeId>& sinks = flow.placed(Side::kSink);
  if (std::any_of(sinks.begin(), sinks.end(), [&](NodeId sink) { return inside[sink]; })) return {};
  std::erase_if(cut, [&](EdgeId edge) { return inside[graph.head(edge)]; });
  return cut;
}

DisjointCuts likeliest_first(const EdgeGraph& graph, std::uint64_t effort) {
  DisjointCuts family;
  CostFlow flow(graph);
  flow.place(graph.sink(), Side::kSink);
  for (std::uint64_t spent = 0; spent + flow.spent() < effort;) {
    flow.augment({effort, effort - spent - flow.spent()});
    if (flow.unbreakable()) break;
    std::vector<EdgeId> cut = saturated_cut(graph, flow, spent);
    if (cut.empty() || graph.any_works(cut).fails <= kNegligible * family.bound.fails) break;
    for (const EdgeId edge : cut) flow.protect(edge);
    add(graph, std::move(cut), family);
  }
  return family;
}

// The likeliest cut between the nodes that have been placed, if there is one.
void add_likeliest(const EdgeGraph& graph, CostFlow& flow, std::uint64_t effort, std::uint64_t& spent,
                   std::vector<std::vector<EdgeId>>& cuts) {
  flow.augment({effort, effort});
  std::vector<EdgeId> cut = saturated_cut(graph, flow, spent);
  if (!cut.empty() && !flow.unbreakable()) cuts.push_back(std::move(cut));
}

// For each sink, the likeliest cut from the source and the sinks before it. It may take later sinks along.
std::vector<std::vector<EdgeId>> parting_cuts(const EdgeGraph& graph, std::uint64_t effort) {
  std::vector<std::vector<EdgeId>> cuts;
  CostFlow flow(graph);
  std::uint64_t spent = 0;
  for (const NodeId sink : graph.sinks()) {
    if (spent + flow.spent() >= effort) break;
    const CostFlow::Mark before = flow.mark();
    flow.place(sink, Side::kSink);
    add_likeliest(graph, flow, effort, spent, cuts);
    flow.undo(before);
    flow.place(sink, Side::kSource);
  }
  return cuts;
}

// For each terminal, the likeliest cut from all the others.
std::vector<std::vector<EdgeId>> isolating_cuts(const EdgeGraph& graph, std::uint64_t effort) {
  std::vector<NodeId> terminals{graph.source()};
  terminals.insert(terminals.end(), graph.sinks().begin(), graph.sinks().end());
  std::vector<std::vector<EdgeId>> cuts;
  CostFlow flow(graph);
  const CostFlow::Mark start = flow.mark();
  std::uint64_t spent = 0;
  for (const NodeId lone : terminals) {
    if (spent + flow.spent() >= effort) break;
    for (const NodeId sink : graph.sinks())
      flow.place(sink, sink == lone || lone == graph.source() ? Side::kSink : Side::kSource);
    add_likeliest(graph, flow, effort, spent, cuts);
    flow.undo(start);
  }
  return cuts;
}

}  // namespace

std::vector<DisjointCuts> find_disjoint_cuts(const EdgeGraph& graph, std::uint64_t effort) {
  const auto completed = [&](DisjointCuts family, Side terminal) {
    if (graph.sinks().size() > 1) family = with_sink_cuts(graph, std::move(family));
    return with_layer_cuts(graph, terminal, std::move(family));
  };
  std::vector families{completed(likeliest_first(graph, effort), Side::kSource)};
  for (const Side terminal : {Side::kSource, Side::kSink}) {
    families.push_back(completed({}, terminal));
    if (less_reliable(families.back().bound, families.front().bound))
      std::swap(families.front(), families.back());
  }
  return families;
}

std::vector<std::vector<EdgeId>> find_obvious_cuts(const EdgeGraph& graph,
                                                   const std::vector<DisjointCuts>& families,
                                                   std::uint64_t effort) {
  std::vector<std::vector<EdgeId>> cuts;
  if (graph.sinks().size() > 1) {
    cuts = isolating_cuts(graph, 2 * effort);
    for (std::vector<EdgeId>& cut : parting_cuts(graph, 4 * effort)) cuts.push_back(std::move(cut));
  }
  for (const DisjointCuts& family : families) cuts.insert(cuts.end(), family.cuts.begin(), family.cuts.end());
  for (std::vector<EdgeId>& cut : cuts) std::sort(cut.begin(), cut.end());
  std::sort(cuts.begin(), cuts.end());
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
  return cuts;
}

}  // namespace layercut
