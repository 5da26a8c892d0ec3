#include "exact/tree/elimination.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

#include "reduction/pair_table.hpp"
#include "sampling/random.hpp"

namespace layercut::tree {
namespace {

class Elimination {
 public:
  Elimination(const Network& block, const ShapeMaker& shapes, std::uint64_t seed, double& effort)
      : by_fill_(seed != 0),
        effort_(effort),
        widest_(kWidestTried + std::min<std::uint32_t>(block.risks().size(), kMostOpenRisks)),
        nodes_(shapes.end_count()),
        links_(2 * std::size_t{block.arc_count()}) {
    Random random(seed);
    for (Vertex& node : nodes_) node.tie = by_fill_ ? random.bits() % kTies : 0;
    // An arc ties together its ends and its risks.
    std::vector<NodeId> ends;
    for (ArcId arc = 0; arc < block.arc_count(); ++arc) {
      ends = {block.arcs()[arc].from, block.arcs()[arc].to};
      std::erase_if(ends, [&](NodeId node) { return shapes.is_pinned(node); });
      for (const RiskId risk : block.risks_of(Parts::arc(arc))) ends.push_back(block.node_count() + risk);
      each_pair(ends, [&](NodeId a, NodeId b) { link(b, a); });
    }
  }

  std::vector<NodeId> run() {
    for (NodeId node = 0; node < nodes_.size(); ++node) offer(node);
    std::vector<NodeId> order;
    while (!queue_.empty()) {
      const auto [score, node] = queue_.top();
      queue_.pop();
      if (nodes_[node].gone || nodes_[node].score != score) continue;
      order.push_back(node);
      eliminate(node);
    }
    if (order.size() < nodes_.size()) order.clear();
    return order;
  }

 private:
  static constexpr std::uint64_t kTies = 1024;
  static constexpr std::uint64_t kTooWide = ~std::uint64_t{0};
  // A turn in the queue, in look-ups of a link.
  static constexpr double kQueueEffort = 8;

  struct Vertex {
    // Those that are gone stay listed until the node is next looked at.
    std::vector<NodeId> neighbours;
    std::uint32_t degree = 0;
    std::uint64_t tie = 0;
    std::uint64_t score = kTooWide;
    bool gone = false;
  };

  bool linked(NodeId a, NodeId b) {
    ++effort_;
    return links_.find(a, b) != PairTable::kAbsent;
  }

  void link(NodeId a, NodeId b) {
    if (linked(a, b)) return;
    links_.set(a, b, 0);
    for (const auto& [from, to] : {std::pair(a, b), std::pair(b, a)}) {
      nodes_[from].neighbours.push_back(to);
      ++nodes_[from].degree;
    }
  }

  template <class Visit>
  static void each_pair(const std::vector<NodeId>& nodes, Visit visit) {
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) visit(nodes[i], nodes[j]);
    }
  }

  template <class Visit>
  void each_pair_around(NodeId node, Visit visit) {
    std::vector<NodeId>& around = nodes_[node].neighbours;
    std::erase_if(around, [&](NodeId other) { return nodes_[other].gone; });
    each_pair(around, visit);
  }

  void offer(NodeId id) {
    Vertex& node = nodes_[id];
    const std::uint64_t before = std::exchange(node.score, kTooWide);
    if (node.degree > widest_) return;
    std::uint64_t count = by_fill_ ? 0 : node.degree;
    if (by_fill_) each_pair_around(id, [&](NodeId a, NodeId b) { count += linked(a, b) ? 0 : 1; });
    node.score = count * kTies + node.tie;
    if (node.score == before) return;
    effort_ += kQueueEffort;
    queue_.emplace(node.score, id);
  }

  void eliminate(NodeId node) {
    each_pair_around(node, [&](NodeId a, NodeId b) { link(a, b); });
    nodes_[node].gone = true;
    for (const NodeId other : nodes_[node].neighbours) {
      --nodes_[other].degree;
      offer(other);
    }
  }

  bool by_fill_;
  double& effort_;
  std::uint32_t widest_;
  std::vector<Vertex> nodes_;
  PairTable links_;
  // A node is queued anew whenever its score changes, and stale entries are passed over.
  using Turn = std::pair<std::uint64_t, NodeId>;
  std::priority_queue<Turn, std::vector<Turn>, std::greater<>> queue_;
};

}  // namespace

std::vector<NodeId> elimination_order(const Network& block, const ShapeMaker& shapes, std::uint64_t seed,
                                      double& effort) {
  for (ArcId arc = 0; arc < block.arc_count(); ++arc) {
    if (block.risks_of(Parts::arc(arc)).size() <= kMostRisksOfArc) continue;
    effort += block.arc_count();
    return {};
  }
  return Elimination(block, shapes, seed, effort).run();
}

}  // namespace layercut::tree
