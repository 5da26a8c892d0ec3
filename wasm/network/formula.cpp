#include "network/formula.hpp"

namespace layercut {

Formula::Formula(const Network& network)
    : first_node_(arc(network.arc_count())), first_operation_(first_node_ + network.node_count()) {}

Term Formula::record(Operation operation) {
  operations_.push_back(operation);
  return first_operation_ + static_cast<Term>(operations_.size()) - 1;
}

Term Formula::series(Term a, Term b) {
  if (a == kNever || b == kAlways) return a;
  if (b == kNever || a == kAlways) return b;
  return record({a, b, true});
}

Term Formula::parallel(Term a, Term b) {
  if (b == kNever) return a;
  if (a == kNever) return b;
  return record({a, b, false});
}

std::vector<Probability> Formula::evaluate(const Network& network) const {
  std::vector<Probability> values{{0, 1}, {1, 0}};
  values.reserve(first_operation_ + operations_.size());
  for (const Arc& each : network.arcs()) values.push_back(each.probability);
  values.insert(values.end(), network.nodes().begin(), network.nodes().end());
  for (const auto [a, b, series] : operations_)
    values.push_back(series ? in_series(values[a], values[b]) : in_parallel(values[a], values[b]));
  return values;
}

void Formula::differentiate(const std::vector<Probability>& values, std::vector<double>& slopes) const {
  for (std::size_t i = operations_.size(); i-- > 0;) {
    const auto [a, b, series] = operations_[i];
    const double slope = slopes[first_operation_ + i];
    // One part matters when its partner works, in series, or fails, in parallel.
    slopes[a] += slope * values[b].of_state(series);
    slopes[b] += slope * values[a].of_state(series);
  }
}

}  // namespace layercut
