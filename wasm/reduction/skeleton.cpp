#include "reduction/skeleton.hpp"

#include <utility>

namespace layercut {

Skeleton::Skeleton(std::uint32_t node_count, std::uint32_t expected_links, Formula& formula)
    : formula_(&formula), first_(node_count, kNoWay), degree_(node_count), by_ends_(expected_links) {}

Skeleton::Way Skeleton::skip_unlinked(Way way) const {
  while (way != kNoWay && !linked(way)) way = ways_[way].next;
  return way;
}

Term Skeleton::term_between(NodeId from, NodeId to) const {
  const Way way = by_ends_.find(from, to);
  return way == PairTable::kAbsent ? kNever : term(from < to ? way : opposite(way));
}

bool Skeleton::can_merge(NodeId from, NodeId to, Term added) const {
  const Term there = term_between(from, to);
  return there == kNever || added == kNever || !(formula_->is_exposed(there) || formula_->is_exposed(added));
}

bool Skeleton::can_pass(Way in, Term node, Way on) const {
  if (term(in) == kNever || term(on) == kNever) return true;
  Term exposed = kAlways;
  for (const Term each : {term(in), node, term(on)}) {
    if (formula_->is_exposed(each) && std::exchange(exposed, each) != kAlways) return false;
  }
  return can_merge(from(in), to(on), exposed);
}

NodeId Skeleton::add_node() {
  first_.push_back(kNoWay);
  degree_.push_back(0);
  return node_count() - 1;
}

void Skeleton::compact(NodeId node) {
  first_[node] = first(node);
  for (Way way = first_[node]; way != kNoWay; way = ways_[way].next) ways_[way].next = next(way);
}

void Skeleton::join(NodeId a, NodeId b, Term forward, Term backward) {
  if (a == b || (forward == kNever && backward == kNever)) return;
  if (a > b) {
    std::swap(a, b);
    std::swap(forward, backward);
  }
  Way way = by_ends_.find(a, b);
  if (way == PairTable::kAbsent || !linked(way)) {
    way = way_count();
    by_ends_.set(a, b, way);
    ways_.push_back({b, kNever, std::exchange(first_[a], way)});
    ways_.push_back({a, kNever, std::exchange(first_[b], opposite(way))});
    ++degree_[a];
    ++degree_[b];
  }
  Term& there = ways_[way].term;
  Term& back = ways_[opposite(way)].term;
  const bool two_way = there == back && forward == backward;
  there = formula_->parallel(there, forward);
  back = two_way ? there : formula_->parallel(back, backward);
}

void Skeleton::bypass(Term node, Way left, Way right) {
  const auto through = [&](Way in, Way on) {
    return formula_->series(formula_->series(term(opposite(in)), node), term(on));
  };
  const bool two_way = term(left) == term(opposite(left)) && term(right) == term(opposite(right));
  const Term forward = through(left, right);
  join(to(left), to(right), forward, two_way ? forward : through(right, left));
}

void Skeleton::close(Way way) {
  if (std::exchange(ways_[way].term, kNever) == kNever || linked(way)) return;
  --degree_[from(way)];
  --degree_[to(way)];
}

void Skeleton::isolate(NodeId node) {
  for (Way way = first(node); way != kNoWay; way = next(way)) {
    close(way);
    close(opposite(way));
  }
}

}  // namespace layercut
