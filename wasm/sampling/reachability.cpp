#include "sampling/reachability.hpp"

#include <bit>

namespace layercut {
namespace {

constexpr double kLeastLaneCost = 8;

inline Lanes gather(Lanes sum, std::span<const SearchGraph::Step> steps, const Lanes* reached,
                    const Lanes* arcs) {
  for (const auto [node, row] : steps) sum = sum | (reached[node] & arcs[row]);
  return sum;
}

}  // namespace

Reachability::Reachability(const SearchGraph& graph)
    : graph_(&graph),
      reached_(graph.node_count(), Lanes::all()),
      lone_search_(graph),
      round_cost_(static_cast<double>(graph.in().steps.size())),
      lane_cost_(kLeastLaneCost) {}

template <bool kAfresh>
void Reachability::sweep_forward(const Lanes* arcs) {
  Lanes* const reached = reached_.data();
  const SearchGraph::Steps& steps = graph_->in_from_earlier();
  for (std::uint32_t node = 1, end = graph_->node_count(); node < end; ++node) {
    reached[node] = gather(kAfresh ? Lanes::none() : reached[node], steps.of(node), reached, arcs);
  }
}

// Returns the lanes that reached a new node.
Lanes Reachability::sweep_back(const Lanes* arcs) {
  Lanes* const reached = reached_.data();
  const SearchGraph::Steps& steps = graph_->in_from_later();
  Lanes grew = Lanes::none();
  for (std::uint32_t node = graph_->sink() - 1; node > 0; --node) {
    const Lanes now = gather(reached[node], steps.of(node), reached, arcs);
    grew = grew | (now - reached[node]);
    reached[node] = now;
  }
  return grew;
}

// Returns those of `open` that are disconnected.
Lanes Reachability::finish_apart(const Lanes* arcs, const Lanes& open) {
  auto failed = open.halves();
  double cost = 0;
  for (std::uint32_t half = 0; half < failed.size(); ++half) {
    for (std::uint64_t left = failed[half]; left != 0; left &= left - 1) {
      const int bit = std::countr_zero(left);
      const bool connected = lone_search_.connected(64 * half + bit, arcs, reached_.data());
      failed[half] ^= static_cast<std::uint64_t>(connected) << bit;
      cost += static_cast<double>(lone_search_.steps_taken()) + kLeastLaneCost;
    }
  }
  lane_cost_ += (cost / open.count() - lane_cost_) / 4;
  return Lanes::from_halves(failed);
}

Lanes Reachability::disconnected(std::span<const Lanes> arcs, const Lanes& trials) {
  const Lanes& at_sink = reached_[graph_->sink()];
  sweep_forward<true>(arcs.data());
  Lanes open = trials - at_sink;
  Lanes failed = Lanes::none();
  // Rounds may cost a share of what finishing apart would, which bounds the loss whichever is the better.
  for (double spent = round_cost_; open.any(); spent += round_cost_) {
    if (2 * spent > open.count() * lane_cost_) return failed | finish_apart(arcs.data(), open);
    const Lanes grew = sweep_back(arcs.data());
    failed = failed | (open - grew);
    open = open & grew;
    if (!open.any()) break;
    sweep_forward<false>(arcs.data());
    open = open - at_sink;
  }
  return failed;
}

}  // namespace layercut
