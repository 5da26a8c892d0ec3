#include "network/skeleton.hpp"

#include <utility>

namespace layercut {

Skeleton::Skeleton(std::uint32_t node_count, Formula& formula)
    : formula_(&formula), first_(node_count, kNoWay), degree_(node_count) {}

Skeleton::Way Skeleton::skip_unlinked(Way way) const {
  while (way != kNoWay && !linked(way)) way = ways_[way].next;
  return way;
}

void Skeleton::join(NodeId a, NodeId b, Term forward, Term backward) {
  if (a == b || (forward == kNever && backward == kNever)) return;
  if (a > b) {
    std::swap(a, b);
    std::swap(forward, backward);
  }
  const auto [place, is_new] = by_ends_.try_emplace(std::uint64_t{a} * node_count() + b, way_count());
  const Way way = place->second;
  if (is_new) {
    ways_.push_back({b, kNever, std::exchange(first_[a], way)});
    ways_.push_back({a, kNever, std::exchange(first_[b], opposite(way))});
  }
  if (!linked(way)) {
    ++degree_[a];
    ++degree_[b];
  }
  Term& there = ways_[way].term;
  Term& back = ways_[opposite(way)].term;
  const bool two_way = there == back && forward == backward;
  there = formula_->parallel(there, forward);
  back = two_way ? there : formula_->parallel(back, backward);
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
