#pragma once

// The estimators that `rare` was chosen over, plainly written, for the benchmark alone. Each call is one
// unbiased trial of the unreliability. They take two-way arcs with 0 < p < 1, and nodes that cannot fail.

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numeric>
#include <vector>

#include "network/network.hpp"
#include "sampling/random.hpp"

namespace layercut::testing {

// Which arcs a trial has settled, and the likeliest cut among the others.
class PartialState {
 public:
  explicit PartialState(const Network& network) : network_(&network) {
    for (const Arc& arc : network.arcs()) costs_.push_back(-std::log(arc.probability.fails));
  }

  void settle(ArcId arc, bool works) { costs_[arc] = works ? kNeverFails : 0; }

  // The chance that the likeliest cut fails whole: 1 if one has, and 0 if none can.
  double likeliest_cut() {
    flow_.assign(costs_.size(), 0);
    double value = 0;
    while (value < kNeverFails / 2 && search()) value += push();
    return value < kNeverFails / 2 ? std::exp(-value) : 0;
  }

  // Whether an unsettled arc lies in the cut last found.
  [[nodiscard]] bool in_cut(ArcId arc) const {
    const Arc& ends = network_->arcs()[arc];
    return costs_[arc] > 0 && (came_[ends.from].node == kUnseen) != (came_[ends.to].node == kUnseen);
  }

 private:
  static constexpr double kNeverFails = 1e5;
  static constexpr NodeId kUnseen = std::numeric_limits<NodeId>::max();

  [[nodiscard]] double sign(NodeId from, ArcId arc) const {
    return network_->arcs()[arc].from == from ? 1 : -1;
  }
  [[nodiscard]] double room(NodeId from, ArcId arc) const {
    return costs_[arc] - sign(from, arc) * flow_[arc];
  }

  bool search() {
    came_.assign(network_->node_count(), {kUnseen, 0});
    came_[network_->source()].node = network_->source();
    queue_.assign(1, network_->source());
    for (std::size_t next = 0; next < queue_.size(); ++next) {
      const NodeId from = queue_[next];
      for (const auto [node, arc] : network_->out(from)) {
        if (came_[node].node != kUnseen || room(from, arc) < 1e-9) continue;
        came_[node] = {from, arc};
        if (node == network_->sink()) return true;
        queue_.push_back(node);
      }
    }
    return false;
  }

  double push() {
    double amount = kNeverFails;
    for (NodeId at = network_->sink(); at != network_->source(); at = came_[at].node)
      amount = std::min(amount, room(came_[at].node, came_[at].arc));
    for (NodeId at = network_->sink(); at != network_->source(); at = came_[at].node)
      flow_[came_[at].arc] += sign(came_[at].node, came_[at].arc) * amount;
    return amount;
  }

  const Network* network_;
  std::vector<double> costs_;
  std::vector<double> flow_;
  std::vector<Link> came_;
  std::vector<NodeId> queue_;
};

// Approximate zero-variance importance sampling: each arc is tilted by the likeliest cut after either
// outcome.
inline double zero_variance_trial(const Network& network, Random& random) {
  PartialState state(network);
  double weight = 1;
  for (ArcId arc = 0; arc < network.arc_count(); ++arc) {
    const auto [works, fails] = network.arcs()[arc].probability;
    state.settle(arc, true);
    const double if_works = state.likeliest_cut();
    if (if_works == 1) break;
    state.settle(arc, false);
    const double if_fails = state.likeliest_cut();
    const double either = works * if_works + fails * if_fails;
    const bool working = random.uniform() * either < works * if_works;
    state.settle(arc, working);
    weight *= either / (working ? if_works : if_fails);
  }
  return weight;
}

// Recursive variance reduction: count the likeliest cut exactly, draw its first working arc, and go on.
inline double recursive_trial(const Network& network, Random& random) {
  PartialState state(network);
  Probability so_far;
  for (double cut = 0; (cut = state.likeliest_cut()) > 0;) {
    so_far = in_series(so_far, {1 - cut, cut});
    if (cut == 1) break;
    const double bar = cut + (1 - cut) * random.uniform();
    double all_fail = 1;
    for (ArcId arc = 0; arc < network.arc_count() && all_fail >= bar; ++arc) {
      if (!state.in_cut(arc)) continue;
      all_fail *= network.arcs()[arc].probability.fails;
      state.settle(arc, all_fail < bar);
    }
  }
  return so_far.fails;
}

// The merge process: arcs come up at exponential times. Given the order in which they join parts, the chance
// that the terminals are still apart at time 1 is known.
inline double merge_trial(const Network& network, Random& random) {
  std::vector<NodeId> part(network.node_count());
  std::iota(part.begin(), part.end(), 0);
  std::vector<std::pair<Arc, double>> waiting;
  for (const Arc& arc : network.arcs()) waiting.emplace_back(arc, -std::log(arc.probability.fails));
  std::vector<long double> rates;
  while (part[network.source()] != part[network.sink()]) {
    double rate = 0;
    for (const auto& entry : waiting) rate += entry.second;
    rates.push_back(rate);
    auto next = waiting.begin();
    for (rate *= random.uniform(); (rate -= next->second) > 0 && next + 1 != waiting.end();) ++next;
    std::replace(part.begin(), part.end(), NodeId{part[next->first.from]}, NodeId{part[next->first.to]});
    std::erase_if(waiting, [&](const auto& entry) { return part[entry.first.from] == part[entry.first.to]; });
  }
  long double apart = 0;
  for (const long double rate : rates) {
    long double term = std::exp(-rate);
    for (const long double other : rates) term *= other == rate ? 1 : other / (other - rate);
    apart += term;
  }
  return static_cast<double>(apart);
}

}  // namespace layercut::testing
