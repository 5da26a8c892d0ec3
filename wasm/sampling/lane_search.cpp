#include "sampling/lane_search.hpp"

#include <algorithm>

namespace layercut {
namespace {

// What it costs to start a lone search.
constexpr double kLeastLaneCost = 8;
// A stretch has at least this many layers, and this many for each node across. Shorter ones settle in fewer
// rounds, but more paths turn back out of them.
constexpr std::uint32_t kLeastLayers = 16;
constexpr std::uint32_t kLayersPerWidth = 4;
// Stretches, and the search from two ends, cost about this many rounds, so they wait until a pass has cost
// more.
constexpr double kDearRounds = 4;
// In a smaller network no search is dear enough to pay for folding.
constexpr std::uint32_t kLeastTwoEndedNodes = 256;
// More lanes than this collide so often in a fold that rounds over all of them are the quicker.
constexpr std::uint32_t kMostFolded = 256;
// Lanes that wind more than this in one stretch are left to the lone search.
constexpr int kMostRoundsAStretch = 32;

inline Lanes gather(Lanes sum, std::span<const SearchGraph::Step> steps, const Lanes* reached,
                    const Lanes* arcs) {
  for (const auto [node, row] : steps) sum = sum | (reached[node] & arcs[row]);
  return sum;
}

// Over the nodes from `begin` up to `end`, by the steps from earlier nodes. Afresh, it forgets what they
// held.
template <bool kAfresh>
void scan_forward(const SearchGraph::Steps& steps, const Lanes* arcs, Lanes* reached, std::uint32_t begin,
                  std::uint32_t end) {
  const std::uint32_t* const starts = steps.starts().data();
  const SearchGraph::Step* const all = steps.all().data();
  for (std::uint32_t node = begin; node < end; ++node)
    reached[node] = gather(kAfresh ? Lanes::none() : reached[node],
                           {all + starts[node], all + starts[node + 1]}, reached, arcs);
}

// The other way, by the steps from later nodes. Returns the lanes that reached a new node. After a scan
// forward, the others have reached all that they can.
Lanes scan_back(const SearchGraph::Steps& steps, const Lanes* arcs, Lanes* reached, std::uint32_t begin,
                std::uint32_t end) {
  const std::uint32_t* const starts = steps.starts().data();
  const SearchGraph::Step* const all = steps.all().data();
  Lanes grew = Lanes::none();
  for (std::uint32_t node = end; node-- > begin;) {
    const Lanes now = gather(reached[node], {all + starts[node], all + starts[node + 1]}, reached, arcs);
    grew = grew | (now - reached[node]);
    reached[node] = now;
  }
  return grew;
}

}  // namespace

std::vector<LaneSearch::Stretch> LaneSearch::stretches_of(const SearchGraph& graph) {
  const std::vector<std::uint32_t>& ends = graph.layer_ends();
  std::vector<Stretch> stretches{{1, 1, graph.node_count()}};
  std::uint32_t layers = 0;
  std::uint32_t width = 0;
  for (std::size_t layer = 1; layer + 1 < ends.size(); ++layer) {
    width = std::max(width, ends[layer] - ends[layer - 1]);
    if (++layers < std::max(kLeastLayers, kLayersPerWidth * width)) continue;
    stretches.back().end = ends[layer];
    stretches.push_back({ends[layer - layers / 4], ends[layer], graph.node_count()});
    layers = width = 0;
  }
  return stretches;
}

LaneSearch::LaneSearch(const SearchGraph& graph)
    : graph_(&graph),
      reached_(graph.node_count(), Lanes::all()),
      lone_search_(graph),
      stretches_(stretches_of(graph)),
      round_cost_(static_cast<double>(graph.in().all().size())),
      lane_cost_(kLeastLaneCost) {}

// Afterwards no step forward leads to anything new.
template <bool kAfresh>
void LaneSearch::advance(const Lanes* arcs) {
  const SearchGraph::Steps& forward = graph_->in_from_earlier();
  Lanes* const reached = reached_.data();
  if (!by_stretches_) return scan_forward<kAfresh>(forward, arcs, reached, 1, graph_->node_count());
  if (kAfresh) std::fill(reached_.begin() + 1, reached_.end(), Lanes::none());
  for (const auto [overlap, begin, end] : stretches_) {
    scan_forward<false>(forward, arcs, reached, begin, end);
    for (int round = 0; round < kMostRoundsAStretch &&
                        scan_back(graph_->in_from_later(), arcs, reached, overlap, end - 1).any();
         ++round)
      scan_forward<false>(forward, arcs, reached, overlap, end);
  }
}

// The lanes that have reached every sink.
Lanes LaneSearch::arrived() const {
  Lanes all = Lanes::all();
  for (const std::uint32_t sink : graph_->sinks()) all = all & reached_[sink];
  return all;
}

// Settles open lanes one by one, and gives up if they prove far dearer than expected. Returns the cost.
double LaneSearch::finish_apart(const Lanes* arcs, Lanes& open, Lanes& failed) {
  const double allowed = 4 * std::max(round_cost_, open.count() * lane_cost_);
  const bool lone_sink = graph_->sinks().size() == 1;
  const Lanes before = open;
  double cost = 0;
  double lanes = 0;
  before.each_while([&](std::uint32_t lane) {
    if (lone_sink) {
      failed.set(lane, !lone_search_.connected(lane, arcs, reached_.data()));
    } else {
      lone_search_.flood(lane, arcs, reached_.data());
    }
    open.set(lane, false);
    ++lanes;
    cost += static_cast<double>(lone_search_.steps_taken()) + kLeastLaneCost;
    return cost <= allowed;
  });
  if (!lone_sink) failed = failed | (before - open - arrived());
  lane_cost_ += (cost / lanes - lane_cost_) / (cost > allowed ? 1 : 4);
  return cost;
}

void LaneSearch::prepare_for_winding() {
  if (stretches_.size() > 1) {
    by_stretches_ = true;
  } else if (!two_ended_ && graph_->sinks().size() == 1 && graph_->node_count() >= kLeastTwoEndedNodes) {
    two_ended_.emplace(*graph_);
  }
}

Lanes LaneSearch::disconnected(std::span<const Lanes> rows, const Lanes& trials) {
  const Lanes* const arcs = rows.data();
  advance<true>(arcs);
  Lanes open = trials - arrived();
  Lanes failed = two_ended_ ? two_ended_->cut_off_nearby(arcs, open) : Lanes::none();
  open = open - failed;
  bool may_fold = true;
  double spent = round_cost_;
  while (open.any()) {
    const std::uint32_t count = open.count();
    if (two_ended_ && may_fold && count <= kMostFolded && count * lane_cost_ > kDearRounds * round_cost_) {
      spent += two_ended_->settle_folded(arcs, open, failed, lane_cost_);
      may_fold = 2 * open.count() < count;
    } else if (2 * spent > count * lane_cost_) {
      // Rounds may cost a share of what finishing apart would, which bounds the loss whichever is the better.
      spent += finish_apart(arcs, open, failed);
    } else {
      const Lanes grew =
          scan_back(graph_->in_from_later(), arcs, reached_.data(), 1, graph_->node_count() - 1);
      failed = failed | (open - grew);
      open = open & grew;
      if (!open.any()) break;
      advance<false>(arcs);
      open = open - arrived();
      spent += round_cost_;
    }
    if (spent > kDearRounds * round_cost_) prepare_for_winding();
  }
  spent_ += spent;
  return failed;
}

}  // namespace layercut
