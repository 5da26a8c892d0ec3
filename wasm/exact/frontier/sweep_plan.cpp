#include "exact/frontier/sweep_plan.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

#include "exact/frontier/frontier_shape.hpp"
#include "exact/state_counts.hpp"

namespace layercut::frontier {
namespace {

// An arc as paths can use it: one at a terminal leads only from the source, or to the sink.
struct Passage {
  NodeId from;
  NodeId to;
  bool two_way;
};

Passage passage_of(const Network& block, const Step& step) {
  if (step.kind == Step::Kind::kNode) return {step.id, step.id, false};
  const Arc& arc = block.arcs()[step.id];
  if (arc.to == block.source() || arc.from == block.sink()) return {arc.to, arc.from, false};
  return {arc.from, arc.to, !arc.directed && arc.from != block.source() && arc.to != block.sink()};
}

std::vector<Step> list_steps(const Network& block, const NodeOrder& order) {
  std::vector<std::uint32_t> place(order.size());
  for (std::uint32_t i = 0; i < order.size(); ++i) place[order[i]] = i;
  // The place of each node's last neighbour.
  std::vector<std::uint32_t> last(order.size());
  for (const Arc& arc : block.arcs()) {
    last[arc.from] = std::max(last[arc.from], place[arc.to]);
    last[arc.to] = std::max(last[arc.to], place[arc.from]);
  }
  std::vector<Step> steps;
  steps.reserve(block.arc_count() + block.failing_nodes().size());
  std::vector<bool> decided(order.size());
  const auto decide = [&](NodeId node) {
    if (!decided[node] && block.nodes()[node].fails > 0) steps.push_back({node, Step::Kind::kNode});
    decided[node] = true;
  };
  std::vector<std::pair<std::uint32_t, ArcId>> arcs;
  for (const NodeId node : order) {
    arcs.clear();
    for (const Link link : block.in(node)) {
      if (place[link.node] < place[node]) arcs.emplace_back(last[link.node], link.arc);
    }
    for (const Link link : block.out(node)) {
      if (place[link.node] < place[node] && block.arcs()[link.arc].directed)
        arcs.emplace_back(last[link.node], link.arc);
    }
    // Arcs that let a neighbour leave the frontier go first.
    std::sort(arcs.begin(), arcs.end());
    for (const auto& entry : arcs) {
      const Arc& arc = block.arcs()[entry.second];
      decide(arc.from);
      decide(arc.to);
      steps.push_back({entry.second, Step::Kind::kTwoWay, arc.probability.fails == 0});
      if (!passage_of(block, steps.back()).two_way) steps.back().kind = Step::Kind::kOneWay;
    }
  }
  return steps;
}

// Follows the frontier through the steps, hands out slots, and guesses the number of states.
class Frontier {
 public:
  Frontier(const Network& block, SweepPlan& plan) : block_(block), plan_(plan), nodes_(block.node_count()) {
    for (std::uint32_t i = 0; i < plan.steps.size(); ++i) {
      if (plan.steps[i].kind == Step::Kind::kNode) continue;
      const auto [from, to, two_way] = passage_of(block, plan.steps[i]);
      ++nodes_[from].arcs_left;
      ++nodes_[to].arcs_left;
      nodes_[from].out_until = nodes_[to].in_until = i;
      if (two_way) nodes_[from].in_until = nodes_[to].out_until = i;
    }
    nodes_[block.source()].slot = kSourceSlot;
    nodes_[block.sink()].slot = kSinkSlot;
  }

  void take(std::uint32_t index) {
    Step& step = plan_.steps[index];
    const auto [from, to, two_way] = passage_of(block_, step);
    step.from = enter(from, step);
    step.to = enter(to, step);
    step.from_until = nodes_[from].until();
    step.to_until = nodes_[to].until();
    const bool is_arc = step.kind != Step::Kind::kNode;
    const bool one_way = is_arc && block_.arcs()[step.id].directed;
    plan_.directed = plan_.directed || one_way;
    update(from, index, is_arc, one_way);
    if (is_arc) update(to, index, is_arc, one_way);
    step.from_ends = ends(from);
    step.to_ends = ends(to);
    step.ways_in = ways_in_;
    step.ways_out = ways_out_;
    size_ = std::min(size_ + 1, tally_.size());
    step.size = static_cast<float>(size_);
    plan_.width = std::max(plan_.width, static_cast<std::uint32_t>(tally_.nodes()));
    plan_.cost += states_of_size(size_);
  }

 private:
  static constexpr std::uint32_t kNoSlot = ~0U;

  struct Node {
    std::uint32_t slot = kNoSlot;
    // The last steps that lead into it and out of it.
    std::uint32_t in_until = 0;
    std::uint32_t out_until = 0;
    std::uint32_t arcs_left = 0;
    NodeShape shape;

    [[nodiscard]] std::uint32_t until() const { return std::max(in_until, out_until); }
  };

  // Nothing for a slot past the limit: such a plan is only ever measured.
  static Slots bit(std::uint32_t slot) { return slot < kMostSlots ? slot_bit(slot) : 0; }

  [[nodiscard]] bool ends(NodeId id) const {
    return block_.nodes()[id].fails > 0 && nodes_[id].arcs_left == 1;
  }

  Slot enter(NodeId id, Step& step) {
    Node& node = nodes_[id];
    if (node.slot == kNoSlot) {
      if (free_.empty()) free_.push(plan_.slots++);
      node.slot = free_.top();
      free_.pop();
      step.fresh |= bit(node.slot);
    }
    return static_cast<Slot>(node.slot);
  }

  void update(NodeId id, std::uint32_t index, bool is_arc, bool one_way) {
    Node& node = nodes_[id];
    NodeShape& shape = node.shape;
    tally_.add(shape, -1);
    shape.terminal = node.slot <= kSinkSlot;
    shape.way_in = node.in_until > index;
    shape.way_out = node.out_until > index;
    node.arcs_left -= is_arc ? 1 : 0;
    shape.can_fail = block_.nodes()[id].fails > 0 && node.arcs_left > 1;
    shape.arcs += is_arc ? 1 : 0;
    shape.one_way_arcs += one_way ? 1 : 0;
    tally_.add(shape, 1);
    ways_in_ = shape.way_in ? ways_in_ | bit(node.slot) : ways_in_ & ~bit(node.slot);
    ways_out_ = shape.way_out ? ways_out_ | bit(node.slot) : ways_out_ & ~bit(node.slot);
    if (node.until() == index && !shape.terminal) free_.push(node.slot);
  }

  const Network& block_;
  SweepPlan& plan_;
  std::vector<Node> nodes_;
  std::priority_queue<std::uint32_t, std::vector<std::uint32_t>, std::greater<>> free_;
  Slots ways_in_ = slot_bit(kSinkSlot);
  Slots ways_out_ = slot_bit(kSourceSlot);
  FrontierShape tally_;
  double size_ = 0;
};

}  // namespace

SweepPlan make_plan(const Network& block, const NodeOrder& order) {
  SweepPlan plan{list_steps(block, order)};
  Frontier frontier(block, plan);
  for (std::uint32_t i = 0; i < plan.steps.size(); ++i) frontier.take(i);
  return plan;
}

}  // namespace layercut::frontier
