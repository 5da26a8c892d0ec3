#pragma once

#include <cstdint>
#include <vector>

#include "reduction/formula.hpp"
#include "reduction/pair_table.hpp"

namespace layercut {

// The graph that the reductions work on. Two nodes share at most one link, which is two opposite ways, each
// with a term. The ways count as independent even where they share arcs: a search from the source needs a
// link only from the end that it reaches first, so R is the same.
class Skeleton {
 public:
  using Way = std::uint32_t;
  static constexpr Way kNoWay = ~Way{0};

  Skeleton(std::uint32_t node_count, std::uint32_t expected_links, Formula& formula);

  [[nodiscard]] static Way opposite(Way way) { return way ^ 1U; }
  [[nodiscard]] std::uint32_t node_count() const { return static_cast<std::uint32_t>(first_.size()); }
  [[nodiscard]] Way way_count() const { return static_cast<Way>(ways_.size()); }
  [[nodiscard]] NodeId to(Way way) const { return ways_[way].to; }
  [[nodiscard]] NodeId from(Way way) const { return to(opposite(way)); }
  [[nodiscard]] Term term(Way way) const { return ways_[way].term; }
  // Whether a way or its opposite is open.
  [[nodiscard]] bool linked(Way way) const { return term(way) != kNever || term(opposite(way)) != kNever; }
  [[nodiscard]] std::uint32_t degree(NodeId node) const { return degree_[node]; }

  // The linked ways out of a node, one after another, then kNoWay.
  [[nodiscard]] Way first(NodeId node) const { return skip_unlinked(first_[node]); }
  [[nodiscard]] Way next(Way way) const { return skip_unlinked(ways_[way].next); }

  // Whether a way from one node to another is open.
  [[nodiscard]] bool leads(NodeId from, NodeId to) const { return term_between(from, to) != kNever; }

  // Whether `join` would set no exposed term in parallel with another term.
  [[nodiscard]] bool can_join(NodeId a, NodeId b, Term forward, Term backward) const {
    return !formula_->any_exposed() || (can_merge(a, b, forward) && can_merge(b, a, backward));
  }
  // The same for `bypass`, which must not set two exposed terms in series either: a long chain of them is
  // narrow, and one arc with all their risks is not.
  [[nodiscard]] bool can_bypass(Term node, Way left, Way right) const {
    return !formula_->any_exposed() ||
           (can_pass(opposite(left), node, right) && can_pass(opposite(right), node, left));
  }

  NodeId add_node();
  // Forgets a node's closed links, so that `first` and `next` need not pass over them again.
  void compact(NodeId node);
  // Adds a link, in parallel with any that is there. A loop is dropped.
  void join(NodeId a, NodeId b, Term forward, Term backward);
  // Adds a link that is as good as two ways out of one node, whose own term is given.
  void bypass(Term node, Way left, Way right);
  void close(Way way);
  void isolate(NodeId node);

 private:
  struct Entry {
    NodeId to;
    Term term;
    Way next;
  };

  [[nodiscard]] Way skip_unlinked(Way way) const;
  // Of the way from one node to another, which is kNever where there is none.
  [[nodiscard]] Term term_between(NodeId from, NodeId to) const;
  [[nodiscard]] bool can_merge(NodeId from, NodeId to, Term added) const;
  [[nodiscard]] bool can_pass(Way in, Term node, Way on) const;

  Formula* formula_;
  std::vector<Entry> ways_;
  std::vector<Way> first_;
  std::vector<std::uint32_t> degree_;
  // The way from the lower node to the higher.
  PairTable by_ends_;
};

}  // namespace layercut
