#include "trace/reduction_trace.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "trace/risks_refused.hpp"
#include "trace/small_set.hpp"

namespace layercut {
namespace {

using Rule = TracedReduction::Rule;

SmallSet reached_from(const std::vector<SmallSet>& next, NodeId start, SmallSet barred) {
  SmallSet reached = only(start) & ~barred;
  for (SmallSet waiting = reached; waiting != 0;) {
    const SmallSet fresh = next[std::countr_zero(waiting)] & ~reached & ~barred;
    waiting = (waiting & (waiting - 1)) | fresh;
    reached |= fresh;
  }
  return reached;
}

// Which way a path from the source to the sink might cross an arc. It must get to the near end without the
// far one, and on from the far end without the near one.
class Crossings {
 public:
  explicit Crossings(const SmallerNetwork& network)
      : before_(network.nodes.size()), after_(network.nodes.size()) {
    std::vector<SmallSet> out(network.nodes.size());
    std::vector<SmallSet> in(network.nodes.size());
    for (const Arc& arc : network.arcs) {
      out[arc.from] |= only(arc.to);
      in[arc.to] |= only(arc.from);
      if (arc.directed) continue;
      out[arc.to] |= only(arc.from);
      in[arc.from] |= only(arc.to);
    }
    for (const NodeId node : network.nodes_left()) {
      before_[node] = reached_from(out, network.source, only(node) | only(network.sink));
      after_[node] = reached_from(in, network.sink, only(node) | only(network.source));
    }
  }

  // The ends by which it might be entered.
  [[nodiscard]] SmallSet entrances(const Arc& arc) const {
    return entrance(arc.from, arc.to) | (arc.directed ? 0 : entrance(arc.to, arc.from));
  }

 private:
  [[nodiscard]] SmallSet entrance(NodeId near, NodeId far) const {
    return holds(before_[far], near) && holds(after_[near], far) ? only(near) : 0;
  }

  std::vector<SmallSet> before_;
  std::vector<SmallSet> after_;
};

template <class Goes>
std::optional<TracedReduction> drop_arcs(SmallerNetwork& network, Rule rule, Goes goes) {
  TracedReduction reduction{rule, {}};
  std::copy_if(network.arcs.begin(), network.arcs.end(), std::back_inserter(reduction.taken), goes);
  if (reduction.taken.empty()) return std::nullopt;
  std::erase_if(network.arcs, goes);
  return reduction;
}

// The new arc takes the first one's place in the list.
TracedReduction replace_arcs(SmallerNetwork& network, Rule rule, const std::vector<std::size_t>& arcs,
                             const Arc& made, std::vector<NodeId> nodes = {}) {
  TracedReduction reduction{rule, {}, std::move(nodes), NamedArc{made, network.next_name++}};
  for (const std::size_t arc : arcs) reduction.taken.push_back(network.arcs[arc]);
  network.arcs[arcs.front()] = *reduction.made;
  if (arcs.size() > 1) network.arcs.erase(network.arcs.begin() + static_cast<std::ptrdiff_t>(arcs.back()));
  return reduction;
}

SmallSet ends_of(const Arc& arc) { return only(arc.from) | only(arc.to); }

std::optional<TracedReduction> merge_parallel(SmallerNetwork& network, const Crossings& crossings) {
  for (std::size_t i = 0; i < network.arcs.size(); ++i) {
    for (std::size_t j = i + 1; j < network.arcs.size(); ++j) {
      const Arc& a = network.arcs[i];
      const Arc& b = network.arcs[j];
      if (ends_of(a) != ends_of(b) || crossings.entrances(a) != crossings.entrances(b)) continue;
      Arc made = b.directed ? b : a;
      made.probability = in_parallel(a.probability, b.probability);
      return replace_arcs(network, Rule::kParallel, {i, j}, made);
    }
  }
  return std::nullopt;
}

std::optional<TracedReduction> merge_series(SmallerNetwork& network) {
  for (const NodeId node : network.nodes_left()) {
    const std::vector<std::size_t> pair = network.arcs_at(node);
    if (pair.size() != 2 || node == network.source || node == network.sink) continue;
    const Arc& a = network.arcs[pair[0]];
    const Arc& b = network.arcs[pair[1]];
    const auto far_end = [&](const Arc& arc) { return arc.from == node ? arc.to : arc.from; };
    Arc made{far_end(a), far_end(b), in_series(in_series(a.probability, network.nodes[node]), b.probability),
             a.directed || b.directed};
    // Arcs that point against each other lead nowhere, and have gone already.
    if ((a.directed && a.from == node) || (b.directed && b.to == node)) std::swap(made.from, made.to);
    return replace_arcs(network, Rule::kSeries, pair, made, {node});
  }
  return std::nullopt;
}

std::optional<TracedReduction> merge_sure(SmallerNetwork& network) {
  for (std::size_t i = 0; i < network.arcs.size(); ++i) {
    const NamedArc arc = network.arcs[i];
    if (arc.probability.fails > 0 || !network.can_merge_ends(arc)) continue;
    network.merge_ends(i);
    return TracedReduction{Rule::kSure, {arc}};
  }
  return std::nullopt;
}

TracedReduction take_in_terminals(SmallerNetwork& network) {
  Arc made = network.arcs.front();
  std::vector<NodeId> failing;
  for (const NodeId node : {network.source, network.sink}) {
    if (network.nodes[node].fails == 0) continue;
    failing.push_back(node);
    made.probability = in_series(made.probability, std::exchange(network.nodes[node], Probability{}));
  }
  return replace_arcs(network, Rule::kTerminals, {0}, made, failing);
}

std::optional<TracedReduction> reduce_once(SmallerNetwork& network) {
  if (network.value()) return std::nullopt;
  const auto never_works = [&](const Arc& arc) {
    return arc.probability.works == 0 || network.nodes[arc.from].works == 0 ||
           network.nodes[arc.to].works == 0;
  };
  if (auto done = drop_arcs(network, Rule::kNeverWorks, never_works)) return done;
  const Crossings crossings(network);
  const auto leads_nowhere = [&](const Arc& arc) { return crossings.entrances(arc) == 0; };
  if (auto done = drop_arcs(network, Rule::kLeadsNowhere, leads_nowhere)) return done;
  if (auto done = merge_parallel(network, crossings)) return done;
  if (auto done = merge_series(network)) return done;
  if (auto done = merge_sure(network)) return done;
  if (network.arcs.size() == 1) return take_in_terminals(network);
  return std::nullopt;
}

}  // namespace

SmallerNetwork::SmallerNetwork(const Network& network)
    : nodes(network.nodes()),
      home(network.node_count()),
      source(network.source()),
      sink(network.sink()),
      next_name(network.arc_count()) {
  refuse_risks(network);
  check_fits_small_set(network.node_count());
  std::iota(home.begin(), home.end(), 0);
  for (ArcId id = 0; id < network.arc_count(); ++id) arcs.push_back({network.arcs()[id], id});
}

std::vector<NodeId> SmallerNetwork::nodes_left() const {
  SmallSet left = only(source) | only(sink);
  for (const Arc& arc : arcs) left |= ends_of(arc);
  return members_of(left);
}

std::vector<std::size_t> SmallerNetwork::arcs_at(NodeId node) const {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    if (holds(ends_of(arcs[i]), node)) found.push_back(i);
  }
  return found;
}

std::optional<Probability> SmallerNetwork::value() const {
  if (source == sink) return Probability{1, 0};
  if (arcs.empty()) return Probability{0, 1};
  const Arc& arc = arcs.front();
  const bool joins = ends_of(arc) == (only(source) | only(sink)) && (!arc.directed || arc.from == source);
  if (arcs.size() == 1 && joins && nodes[source].fails == 0 && nodes[sink].fails == 0) return arc.probability;
  return std::nullopt;
}

bool SmallerNetwork::can_merge_ends(const Arc& arc) const {
  return nodes[arc.from].fails == 0 && nodes[arc.to].fails == 0 &&
         (!arc.directed || arc.from == source || arc.to == sink);
}

void SmallerNetwork::merge_ends(std::size_t arc) {
  NodeId kept = arcs[arc].from;
  NodeId gone = arcs[arc].to;
  if (gone == source || gone == sink) std::swap(kept, gone);
  const auto move = [&](NodeId& node) { node = node == gone ? kept : node; };
  for (NodeId& node : home) move(node);
  for (Arc& each : arcs) {
    move(each.from);
    move(each.to);
  }
  move(source);
  move(sink);
  std::erase_if(arcs, [&](const Arc& each) { return each.from == each.to || source == sink; });
}

ReductionTrace reduce_fully(SmallerNetwork left) {
  ReductionTrace trace{{left}, {}};
  while (auto reduction = reduce_once(left)) {
    trace.reductions.push_back(std::move(*reduction));
    trace.networks.push_back(left);
  }
  return trace;
}

SeriesParallelTrace trace_series_parallel(const Network& network) {
  SeriesParallelTrace trace{reduce_fully(SmallerNetwork(network)), std::nullopt, {}};
  SmallerNetwork left = trace.whole.networks.back();
  if (left.value()) return trace;
  const auto busiest = std::max_element(left.arcs.begin(), left.arcs.end(), [&](const Arc& a, const Arc& b) {
    return left.arcs_around(a) < left.arcs_around(b);
  });
  trace.in_the_way = busiest - left.arcs.begin();
  left.arcs.erase(busiest);
  trace.without = reduce_fully(std::move(left));
  return trace;
}

}  // namespace layercut
