#include "lifetime/life_search.hpp"

#include <algorithm>
#include <cmath>

#include "basics/timings.hpp"
#include "network/risks.hpp"
#include "network/variants.hpp"

namespace layercut {

// Only the graph's shape is used. It has an edge for every node that may fail, by a risk or by itself.
LifeSearch::LifeSearch(const Problem& problem)
    : problem_(problem),
      graph_(failing_alone(any_variant(problem, Axis::kTime))),
      parts_(problem),
      is_sink_(graph_.node_count()),
      reached_in_(graph_.node_count()),
      reached_by_(graph_.node_count()) {
  for (const NodeId sink : graph_.sinks()) is_sink_[sink] = 1;
}

double LifeSearch::seconds() const {
  return parts_.seconds() + timing::kLifeSearch * static_cast<double>(search_) +
         timing::kLifeEdge * static_cast<double>(edges_seen_) +
         timing::kLifeHeapedEdge * static_cast<double>(edges_heaped_);
}

void LifeSearch::reach(NodeId node, EdgeId by) {
  if (reached_in_[node] == search_) return;
  reached_in_[node] = search_;
  reached_by_[node] = by;
  sinks_left_ -= is_sink_[node];
  queue_.push_back(node);
}

template <class Until>
double LifeSearch::last_reached(double now, Until until) {
  ++search_;
  queue_.clear();
  closed_.clear();
  sinks_left_ = graph_.sinks().size();
  reach(graph_.source(), 0);
  const auto look = [&](Link link) {
    ++edges_seen_;
    const double hours = reached_in_[link.node] == search_ ? 0 : until(link.arc);
    if (hours >= now) return reach(link.node, link.arc);
    if (hours == 0) return;
    closed_.emplace_back(hours, link.arc);
    std::push_heap(closed_.begin(), closed_.end());
    ++edges_heaped_;
  };
  for (std::size_t next = 0; sinks_left_ > 0;) {
    if (next < queue_.size()) {
      for (const Link link : graph_.around(queue_[next++])) look(link);
      continue;
    }
    if (closed_.empty()) return 0;
    std::pop_heap(closed_.begin(), closed_.end());
    now = closed_.back().first;
    reach(graph_.head(closed_.back().second), closed_.back().second);
    closed_.pop_back();
  }
  return now;
}

double LifeSearch::has_room_until(EdgeId edge) {
  if (flow_[edge] < 0) return HUGE_VAL;
  if (!graph_.present(edge)) return 0;
  if (graph_.part(edge) == kNoPart) return HUGE_VAL;
  for (const auto [until, units] : parts_.steps_of(graph_.part(edge))) {
    if (units > flow_[edge]) return until;
    ++edges_seen_;
  }
  return 0;
}

Units LifeSearch::room_at(EdgeId edge, double now) {
  if (!graph_.present(edge)) return -flow_[edge];
  if (graph_.part(edge) == kNoPart) return parts_.demand();
  Units carries = 0;
  for (const auto [until, units] : parts_.steps_of(graph_.part(edge)))
    carries = until >= now ? units : carries;
  return carries - flow_[edge];
}

// Capacities only grow as the time goes back, so the flow that has been found always stays possible.
double LifeSearch::life_of_flow() {
  flow_.assign(graph_.edge_count(), 0);
  double now = HUGE_VAL;
  for (Units lacking = parts_.demand(); lacking > 0;) {
    now = last_reached(now, [&](EdgeId edge) { return has_room_until(edge); });
    if (now == 0) break;
    const auto along_path = [&](auto visit) {
      for (NodeId node = graph_.sink(); node != graph_.source(); node = graph_.tail(reached_by_[node]))
        visit(reached_by_[node]);
    };
    Units more = lacking;
    along_path([&](EdgeId edge) { more = std::min(more, room_at(edge, now)); });
    along_path([&](EdgeId edge) { flow_[edge ^ 1] = -(flow_[edge] += more); });
    lacking -= more;
  }
  return now;
}

double LifeSearch::life(std::uint64_t key) {
  parts_.renew(key);
  const auto until = [&](EdgeId edge) -> double {
    if (!graph_.present(edge)) return 0;
    return graph_.part(edge) == kNoPart ? HUGE_VAL : parts_.end_of(graph_.part(edge));
  };
  return problem_.match(when<Connection>([&] { return last_reached(HUGE_VAL, until); }), when<Demand>([&] {
                          // A demand of 0 takes no search, and must still use up the time.
                          ++search_;
                          return life_of_flow();
                        }));
}

}  // namespace layercut
