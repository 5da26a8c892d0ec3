#include "exact/tree/join_tree.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "basics/timings.hpp"
#include "exact/state_counts.hpp"

namespace layercut::tree {
namespace {

// Joins this far below the mean cost are left alone. Lower lets cheap pieces move, to dear ones' gain, and
// spreads the search thinner.
constexpr double kNegligibleShare = 1e-3;

// Bits added for each node that a border has too many, so that the search mends those first.
constexpr double kOverflowBits = 12;

// Gives out slots from the root down. A risk first appears at the join that closes it, and meets
// there every risk that already has a slot and is ever open beside it.
class RiskSlots {
 public:
  explicit RiskSlots(const Network& block) : first_(block.node_count()), slots_(block.risks().size()) {}

  [[nodiscard]] Slots of(RiskId risk) const { return slots_[risk]; }
  [[nodiscard]] Slots of(const PieceShape& piece) const {
    Slots open = 0;
    for (const PieceShape::End end : piece.open_risks()) open |= slots_[end.node - first_];
    return open;
  }

  // Returns those of the risks that close in `joint`. Either of its pieces has them all.
  Slots close(const PieceShape& joint, const PieceShape& piece) {
    const Slots open = of(joint);
    Slots taken = open;
    for (const PieceShape::End end : piece.open_risks()) {
      Slots& slot = slots_[end.node - first_];
      if (slot == 0) taken |= slot = ~taken & (taken + 1);
    }
    return taken & ~open;
  }

 private:
  NodeId first_;
  std::vector<Slots> slots_;
};

}  // namespace

JoinTree::JoinTree(const Problem& block, const ShapeMaker& shapes)
    : block_(&block),
      shapes_(&shapes),
      costs_(block),
      most_border_(state_kind(block) == StateKind::kCuts ? kMostFlowBorder : kMostBorder) {
  pieces_.reserve(2 * std::size_t{block.network().arc_count()});
  for (ArcId arc = 0; arc < block.network().arc_count(); ++arc)
    pieces_.push_back({shapes.of_arc(arc), 0, 0, timing::kTable});
}

double JoinTree::measure(const PieceShape& a, const PieceShape& b, PieceShape& result) const {
  const Overlap overlap = shapes_->join(a, b, result);
  if (overlap.kept > most_border_) result.size += kOverflowBits * (overlap.kept - most_border_);
  const double states = states_of_size(result.size);
  // Two sizes can be too large to multiply.
  const double pairs = std::min(overlap.pairs(states_of_size(a.size), states_of_size(b.size)), 1e200);
  return timing::kTable + pairs * costs_.seconds_per_pair(overlap.nodes) +
         states * costs_.seconds_per_state(states);
}

JoinTree::PieceId JoinTree::join(PieceId a, PieceId b) {
  Piece piece{{}, a, b};
  piece.seconds = measure(pieces_[a].shape, pieces_[b].shape, piece.shape);
  pieces_.push_back(std::move(piece));
  return static_cast<PieceId>(pieces_.size()) - 1;
}

void JoinTree::join_by_nodes(const std::vector<NodeId>& order) {
  std::vector<std::size_t> turn(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) turn[order[i]] = i;
  // A piece waits for the first of its border's turns. The last list is for those with no border.
  std::vector<std::vector<PieceId>> waiting(order.size() + 1);
  const auto wait = [&](PieceId id) {
    std::size_t first = order.size();
    for (const PieceShape::End end : pieces_[id].shape.border) first = std::min(first, turn[end.node]);
    waiting[first].push_back(id);
  };
  for (PieceId id = 0; is_arc(id); ++id) wait(id);
  for (std::vector<PieceId>& list : waiting) {
    std::vector<PieceId> ids = std::exchange(list, {});
    if (ids.empty()) continue;
    std::sort(ids.begin(), ids.end(), [&](PieceId a, PieceId b) {
      return std::pair(pieces_[a].shape.size, a) < std::pair(pieces_[b].shape.size, b);
    });
    wait(std::accumulate(ids.begin() + 1, ids.end(), ids.front(),
                         [&](PieceId a, PieceId b) { return join(a, b); }));
  }
}

bool JoinTree::join_by_arcs(const std::vector<ArcId>& order) {
  PieceId whole = order.front();
  for (std::size_t i = 1; i < order.size(); ++i) {
    whole = join(whole, order[i]);
    if (pieces_[whole].shape.risks > kMostOpenRisks) return false;
  }
  return true;
}

void JoinTree::try_swap(Piece& top, double slack, std::uint64_t choice) {
  if (is_arc(top.left) || ((choice & 1U) != 0 && !is_arc(top.right))) std::swap(top.left, top.right);
  if (is_arc(top.left)) return;
  Piece& inner = pieces_[top.left];
  if ((choice & 2U) != 0) std::swap(inner.left, inner.right);
  const double most = (inner.seconds + top.seconds) * (1 + slack);
  const double below = measure(pieces_[inner.left].shape, pieces_[top.right].shape, trial_);
  if (below > most) return;
  const double above = measure(trial_, pieces_[inner.right].shape, trial_top_);
  if (below + above > most) return;
  std::swap(inner.right, top.right);
  std::swap(inner.shape, trial_);
  inner.seconds = below;
  top.seconds = above;
}

std::size_t JoinTree::rotate(double heat, Random& random) {
  const double least = kNegligibleShare * seconds() / static_cast<double>(pieces_.size());
  std::size_t tried = 0;
  for (PieceId id = block_->network().arc_count(); id < pieces_.size(); ++id) {
    if (pieces_[id].seconds < least) continue;
    const double slack = heat * random.uniform();
    try_swap(pieces_[id], slack, random.bits());
    ++tried;
  }
  return tried;
}

double JoinTree::seconds() const {
  return std::accumulate(pieces_.begin(), pieces_.end(), 0.0,
                         [](double sum, const Piece& piece) { return sum + piece.seconds; });
}

std::vector<TreeStep> JoinTree::leaves() const {
  const Network& network = block_->network();
  std::vector<TreeStep> steps;
  for (const Arc& arc : network.arcs()) {
    steps.push_back({Parts::arc(static_cast<ArcId>(steps.size())),
                     static_cast<float>(pieces_[steps.size()].shape.size),
                     {},
                     network.nodes()[arc.from].fails > 0,
                     network.nodes()[arc.to].fails > 0});
  }
  if (network.failing_nodes().empty()) return steps;
  const auto has = [](const PieceShape& shape, NodeId node) {
    return std::any_of(shape.border.begin(), shape.border.end(), [&](auto end) { return end.node == node; });
  };
  // Follows a node down from a piece that holds just one of its arcs.
  const auto excuse = [&](PieceId id, NodeId node) {
    while (!is_arc(id))
      id = has(pieces_[pieces_[id].left].shape, node) ? pieces_[id].left : pieces_[id].right;
    (network.arcs()[id].from == node ? steps[id].heeds_from : steps[id].heeds_to) = false;
  };
  std::vector<bool> excused(network.node_count());
  for (PieceId id = network.arc_count(); id < pieces_.size(); ++id) {
    for (const PieceId side : {pieces_[id].left, pieces_[id].right}) {
      for (const auto [node, arcs] : pieces_[side].shape.nodes()) {
        if (arcs > 1 || excused[node] || has(pieces_[id].shape, node)) continue;
        excused[node] = true;
        excuse(side, node);
      }
    }
  }
  return steps;
}

TreePlan JoinTree::plan() const {
  TreePlan plan;
  for (const Piece& piece : pieces_)
    plan.width = std::max(plan.width, static_cast<std::uint32_t>(piece.shape.nodes().size()));
  if (plan.width <= most_border_) plan.steps = steps();
  return plan;
}

// There are none where too many risks are open at once.
std::vector<TreeStep> JoinTree::steps() const {
  const Network& network = block_->network();
  std::vector<TreeStep> arcs = leaves();
  RiskSlots slots(network);
  // They are listed backward.
  std::vector<TreeStep> steps;
  // A failing node or a risk is joined to one of the arcs that heed it.
  ByPart<std::uint8_t> placed(network.parts());
  const auto place = [&](const TreeStep& part, const TreeStep& join) {
    if (std::exchange(placed[part.part], 1) == 0) steps.insert(steps.end(), {join, part});
  };
  const auto add_arc = [&](ArcId id) {
    TreeStep& arc = arcs[id];
    const TreeStep node_join{TreeStep::kJoin, arc.size + 1, {2, 2, 1}};
    if (arc.heeds_from) place({network.parts().node(network.arcs()[id].from), 1}, node_join);
    if (arc.heeds_to) place({network.parts().node(network.arcs()[id].to), 1}, node_join);
    for (const RiskId risk : network.risks_of(arc.part))
      place({.part = network.parts().risk(risk), .size = 1, .risks = slots.of(risk)},
            {TreeStep::kJoin, arc.size, {2, 2, 0, 1}});
    arc.risks = slots.of(pieces_[id].shape);
    steps.push_back(arc);
  };
  PieceShape joint;
  for (std::vector<PieceId> stack{static_cast<PieceId>(pieces_.size()) - 1}; !stack.empty();) {
    const PieceId id = stack.back();
    stack.pop_back();
    const Piece& piece = pieces_[id];
    if (is_arc(id)) {
      if (piece.shape.risks > kMostRisksOfArc) return {};
      add_arc(id);
      continue;
    }
    const Overlap overlap = shapes_->join(pieces_[piece.left].shape, pieces_[piece.right].shape, joint);
    if (overlap.risks > kMostOpenRisks) return {};
    steps.push_back({.size = static_cast<float>(piece.shape.size),
                     .overlap = overlap,
                     .risks = slots.close(piece.shape, pieces_[piece.left].shape)});
    // The larger piece is made first, which keeps the stack of tables short.
    const bool left_first = pieces_[piece.left].shape.arcs >= pieces_[piece.right].shape.arcs;
    stack.push_back(left_first ? piece.left : piece.right);
    stack.push_back(left_first ? piece.right : piece.left);
  }
  std::reverse(steps.begin(), steps.end());
  return steps;
}

}  // namespace layercut::tree
