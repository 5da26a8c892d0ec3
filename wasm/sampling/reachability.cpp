#include "sampling/reachability.hpp"

#include <bit>

namespace layercut {
namespace {

// Up to here, sweeping everything again is cheaper than keeping lists.
constexpr std::uint32_t kMostNodesToSweep = 24;

constexpr std::uint64_t bit(std::uint32_t node) { return std::uint64_t{1} << node % 64; }

template <class Visit>
void each_node(const std::vector<std::uint64_t>& set, Visit visit) {
  for (std::uint32_t word = 0; word < set.size(); ++word) {
    for (std::uint64_t bits = set[word]; bits != 0; bits &= bits - 1)
      visit(64 * word + std::countr_zero(bits));
  }
}

inline Lanes gather(Lanes sum, std::span<const SearchGraph::Step> steps, const Lanes* reached,
                    const Lanes* arcs) {
  for (const auto [node, row] : steps) sum = sum | (reached[node] & arcs[row]);
  return sum;
}

}  // namespace

Reachability::Side::Side(const SearchGraph::Steps& steps_onward, std::uint32_t node_count)
    : steps(&steps_onward),
      reached(node_count),
      fresh(node_count),
      waiting(node_count / 64 + 1),
      touched(waiting.size()) {}

void Reachability::Side::start(std::uint32_t terminal, const Lanes& lanes) {
  each_node(touched, [&](std::uint32_t node) { reached[node] = fresh[node] = Lanes::none(); });
  std::fill(touched.begin(), touched.end(), 0);
  std::fill(waiting.begin(), waiting.end(), 0);
  reached[terminal] = fresh[terminal] = lanes;
  waiting[terminal / 64] = touched[terminal / 64] = bit(terminal);
  at = terminal;
  ascending = terminal == 0;
}

inline bool Reachability::Side::next_waiting() {
  for (int turn = 0; turn < 2; ++turn, ascending = !ascending) {
    std::uint32_t word = at / 64;
    std::uint64_t bits = waiting[word] & (ascending ? ~(bit(at) - 1) : bit(at) | (bit(at) - 1));
    const auto last = static_cast<std::uint32_t>(ascending ? waiting.size() - 1 : 0);
    while (bits == 0 && word != last) bits = waiting[ascending ? ++word : --word];
    if (bits == 0) continue;
    at = 64 * word + (ascending ? std::countr_zero(bits) : 63 - std::countl_zero(bits));
    waiting[word] &= ~bit(at);
    return true;
  }
  return false;
}

inline void Reachability::Side::spread(const Lanes& lanes, const Lanes* arcs) {
  Lanes* const all_reached = reached.data();
  Lanes* const all_fresh = fresh.data();
  for (const auto [node, row] : steps->of(at)) {
    const Lanes gained = (lanes & arcs[row]) - all_reached[node];
    if (!gained.any()) continue;
    all_reached[node] = all_reached[node] | gained;
    all_fresh[node] = all_fresh[node] | gained;
    waiting[node / 64] |= bit(node);
    touched[node / 64] |= bit(node);
  }
}

Lanes Reachability::Side::still_spreading() const {
  Lanes lanes = Lanes::none();
  each_node(waiting, [&](std::uint32_t node) { lanes = lanes | fresh[node]; });
  return lanes;
}

Reachability::Reachability(const SearchGraph& graph)
    : graph_(&graph),
      swept_(graph.node_count(), Lanes::all()),
      forward_(graph.out(), graph.node_count()),
      backward_(graph.in(), graph.node_count()) {}

void Reachability::sweep(const Lanes* arcs) {
  Lanes* const swept = swept_.data();
  const SearchGraph::Steps& steps = graph_->in_from_earlier();
  for (std::uint32_t node = 1, end = graph_->node_count(); node < end; ++node) {
    swept[node] = gather(Lanes::none(), steps.of(node), swept, arcs);
  }
}

Lanes Reachability::sweep_until_still(const Lanes* arcs, const Lanes& trials) {
  Lanes* const swept = swept_.data();
  const std::uint32_t sink = graph_->sink();
  while (true) {
    const Lanes open = trials - swept[sink];
    bool grew = false;
    for (std::uint32_t node = sink - 1; node > 0; --node) {
      const Lanes gained =
          (gather(Lanes::none(), graph_->in_from_later().of(node), swept, arcs) - swept[node]) & open;
      if (!gained.any()) continue;
      swept[node] = swept[node] | gained;
      grew = true;
    }
    if (!grew) return open;
    for (std::uint32_t node = 1; node <= sink; ++node) {
      swept[node] = gather(swept[node], graph_->in_from_earlier().of(node), swept, arcs);
    }
  }
}

Lanes Reachability::search_from_both_ends(const Lanes* arcs, Lanes open) {
  forward_.start(0, open);
  backward_.start(graph_->sink(), open);
  Lanes failed = Lanes::none();
  for (std::uint32_t budget = 4; open.any(); budget += budget / 2) {
    budget = std::min(budget, graph_->node_count());
    for (Side* const side : {&backward_, &forward_}) {
      const bool forward = side == &forward_;
      const Lanes* const other = forward ? backward_.reached.data() : swept_.data();
      for (std::uint32_t visit = 0; visit < budget && side->next_waiting(); ++visit) {
        const std::uint32_t node = side->at;
        open = open - (side->fresh[node] & other[node]);
        const Lanes lanes = side->fresh[node] & open;
        side->fresh[node] = Lanes::none();
        if (forward) swept_[node] = swept_[node] | lanes;
        side->spread(lanes, arcs);
      }
      const Lanes dry = open - side->still_spreading();
      failed = failed | dry;
      open = open - dry;
    }
  }
  return failed;
}

Lanes Reachability::disconnected(std::span<const Lanes> arcs, const Lanes& trials) {
  sweep(arcs.data());
  const Lanes open = trials - swept_[graph_->sink()];
  if (!open.any()) return open;
  if (graph_->node_count() <= kMostNodesToSweep) return sweep_until_still(arcs.data(), trials);
  return search_from_both_ends(arcs.data(), open);
}

}  // namespace layercut
