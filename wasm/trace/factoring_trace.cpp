#include "trace/factoring_trace.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "basics/refusal.hpp"

namespace layercut {
namespace {

std::vector<FactoringPivot> open_parts(const SmallerNetwork& network) {
  std::vector<FactoringPivot> open;
  std::uint32_t number = 0;
  const auto offer = [&](bool is_node, std::uint32_t index, Probability p) {
    ++number;
    if (p.works > 0 && p.fails > 0) open.push_back({number, is_node, index, p});
  };
  for (std::uint32_t arc = 0; arc < network.arcs.size(); ++arc)
    offer(false, arc, network.arcs[arc].probability);
  for (const NodeId node : network.nodes_left()) {
    if (network.nodes[node].fails > 0) offer(true, node, network.nodes[node]);
  }
  return open;
}

// Failing nodes stand in the way of merging, so they go first; then arcs whose ends can merge. Among equals,
// the part with most arcs around it.
std::pair<int, std::size_t> merit(const SmallerNetwork& network, const FactoringPivot& pivot) {
  if (pivot.is_node) return {2, network.arcs_at(pivot.index).size()};
  const Arc& arc = network.arcs[pivot.index];
  return {network.can_merge_ends(arc) ? 1 : 0, network.arcs_around(arc)};
}

FactoringCase settle(SmallerNetwork network, const FactoringPivot& pivot, bool works) {
  const bool merged = works && !pivot.is_node && network.can_merge_ends(network.arcs[pivot.index]);
  if (merged) {
    network.merge_ends(pivot.index);
  } else if (works) {
    (pivot.is_node ? network.nodes[pivot.index] : network.arcs[pivot.index].probability) = {1, 0};
  } else if (pivot.is_node) {
    network.nodes[pivot.index] = {0, 1};
    std::erase_if(network.arcs,
                  [&](const Arc& arc) { return arc.from == pivot.index || arc.to == pivot.index; });
  } else {
    network.arcs.erase(network.arcs.begin() + pivot.index);
  }
  return {reduce_fully(std::move(network)), merged};
}

class FactoringTree {
 public:
  FactoringTree(const std::vector<std::uint32_t>& choices, std::size_t most)
      : choices_(choices), most_(most) {}

  std::size_t grow(FactoringCase next, bool must_fork = false) {
    const std::size_t id = cases.size();
    if (id == most_) {
      throw Refusal("Its tree has more than " + std::to_string(most_) +
                    " networks, which is as many as this lesson can show.");
    }
    const std::optional<Probability> value = must_fork ? std::nullopt : next.reduced.networks.back().value();
    cases.push_back(std::move(next));
    if (value) {
      cases[id].value = *value;
    } else {
      fork(id);
    }
    return id;
  }

  std::vector<FactoringCase> cases;

 private:
  // Where every part is sure, the reductions finish the network. So one that is stuck has a pivot.
  void fork(std::size_t id) {
    const SmallerNetwork network = cases[id].reduced.networks.back();
    const std::vector<FactoringPivot> open = open_parts(network);
    const std::uint32_t wanted = forks_ < choices_.size() ? choices_[forks_] : 0;
    ++forks_;
    FactoringPivot pivot = open.at(0);
    for (const FactoringPivot& each : open) {
      if (pivot.number == wanted) break;
      if (each.number == wanted || merit(network, each) > merit(network, pivot)) pivot = each;
    }
    const std::size_t working = grow(settle(network, pivot, true));
    const std::size_t failed = grow(settle(network, pivot, false));
    const auto [p, q] = pivot.probability;
    FactoringCase& here = cases[id];
    here.pivots = open;
    here.pivot = pivot;
    here.children = {working, failed};
    here.value = {p * cases[working].value.works + q * cases[failed].value.works,
                  p * cases[working].value.fails + q * cases[failed].value.fails};
  }

  const std::vector<std::uint32_t>& choices_;
  std::size_t most_;
  std::size_t forks_ = 0;
};

}  // namespace

std::vector<FactoringCase> trace_factoring(const Network& network, const std::vector<std::uint32_t>& choices,
                                           std::size_t most) {
  const SmallerNetwork whole(network);
  FactoringTree tree(choices, most);
  const bool must_fork = !open_parts(whole).empty();
  tree.grow({must_fork ? ReductionTrace{{whole}, {}} : reduce_fully(whole)}, must_fork);
  return std::move(tree.cases);
}

}  // namespace layercut
