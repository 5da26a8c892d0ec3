#include "reduction/series.hpp"

#include <numeric>

namespace layercut {
namespace {

using Way = Skeleton::Way;

class SeriesMerger {
 public:
  SeriesMerger(Skeleton& graph, BlockTree& tree, const std::vector<Term>& node_terms, Formula& formula)
      : graph_(graph),
        tree_(tree),
        node_terms_(node_terms),
        formula_(formula),
        first_entry_(graph.node_count()) {}

  Term run() {
    detach_entries();
    std::vector<NodeId> waiting(first_entry_);
    std::iota(waiting.rbegin(), waiting.rend(), 0);
    while (!waiting.empty()) {
      const NodeId node = waiting.back();
      waiting.pop_back();
      if (graph_.degree(node) == 0 || graph_.degree(node) > 2 || is_entry(node)) continue;
      graph_.compact(node);
      const Way left = graph_.first(node);
      const Way right = graph_.next(left);
      if (tree_.required[node]) {
        if (!absorb(node, left, right)) continue;
      } else if (right != Skeleton::kNoWay) {
        if (!graph_.can_bypass(node_terms_[node], left, right)) continue;
        graph_.bypass(node_terms_[node], left, right);
      }
      waiting.push_back(graph_.to(left));
      if (right != Skeleton::kNoWay) waiting.push_back(graph_.to(right));
      graph_.isolate(node);
    }
    for (Way way = 0; way < graph_.way_count(); ++way) {
      if (tree_.ends_block(graph_.from(way))) graph_.close(way);
    }
    return factor_;
  }

 private:
  [[nodiscard]] bool is_entry(NodeId node) const { return node >= first_entry_; }
  [[nodiscard]] Term back(Way way) const { return graph_.term(Skeleton::opposite(way)); }
  [[nodiscard]] bool two_way(Way way) const { return graph_.term(way) == back(way); }

  void detach_entries() {
    for (std::uint32_t block = 1; block < tree_.entries.size(); ++block) {
      tree_.entries[block] = graph_.add_node();
      tree_.block.push_back(block);
      tree_.required.push_back(false);
      tree_.turn.push_back(0);
    }
    for (Way way = 0, end = graph_.way_count(); way < end; ++way) {
      const std::uint32_t block = tree_.block[graph_.to(way)];
      const Term term = graph_.term(way);
      if (term == kNever || tree_.block[graph_.from(way)] == block) continue;
      graph_.close(way);
      graph_.join(tree_.entries[block], graph_.to(way), term, kNever);
    }
  }

  // A required node whose neighbours are reached in any case needs one of its links. Given that, it passes
  // paths on if both work. Returns whether the node is of that kind.
  bool absorb(NodeId node, Way left, Way right) {
    const auto is_reached = [&](Way way) {
      return is_entry(graph_.to(way)) || tree_.required[graph_.to(way)];
    };
    // With a one-way link the new link would get worse as a part got better, and importances would cancel.
    const auto is_plain = [&](Way way) {
      return !formula_.is_exposed(back(way)) &&
             (is_entry(graph_.to(way)) || (is_reached(way) && two_way(way)));
    };
    if (right == Skeleton::kNoWay) {
      if (!is_reached(left)) return false;
      factor_ = formula_.series(factor_, back(left));
    } else {
      if (!is_plain(left) || !is_plain(right)) return false;
      if (!graph_.can_join(graph_.to(left), graph_.to(right), kAlways, kAlways)) return false;
      factor_ = formula_.series(factor_, formula_.parallel(back(left), back(right)));
      const Term both = formula_.both_given_either(back(left), back(right));
      const auto toward = [&](Way way) { return is_entry(graph_.to(way)) ? kNever : both; };
      graph_.join(graph_.to(left), graph_.to(right), toward(right), toward(left));
    }
    tree_.required[node] = false;
    --tree_.required_count[tree_.block[node]];
    return true;
  }

  Skeleton& graph_;
  BlockTree& tree_;
  const std::vector<Term>& node_terms_;
  Formula& formula_;
  NodeId first_entry_;
  Term factor_ = kAlways;
};

}  // namespace

Term merge_in_series(Skeleton& graph, BlockTree& tree, const std::vector<Term>& node_terms,
                     Formula& formula) {
  return SeriesMerger(graph, tree, node_terms, formula).run();
}

}  // namespace layercut
