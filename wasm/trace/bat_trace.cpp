#include "trace/bat_trace.hpp"

#include <utility>

#include "basics/refusal.hpp"
#include "exact/exact.hpp"
#include "search/bat.hpp"
#include "search/plsa.hpp"

namespace layercut {
namespace {

void check_range(std::size_t length, std::uint64_t begin, std::uint64_t end) {
  if (length >= 64 || begin > end || end > std::uint64_t{1} << length) {
    throw Refusal("BAT has no such vectors on this network.");
  }
}

// Pr(the network works and has x's states from coordinate `first` on).
double connected_mass(const Network& network, const StateVector& x, std::size_t first) {
  double mass = 1;
  ByPart<Probability> held = network.probabilities();
  for (std::size_t i = first; i < x.size(); ++i)
    mass *= std::exchange(held[part_at(network, i)], Probability::of(x[i])).of_state(x[i] != 0);
  return mass == 0 ? 0 : mass * solve_exact(network.with(held)).works;
}

// A vector comes before x when it has a 0 at the last coordinate in which they differ. So the earlier vectors
// fall into one family for each 1 of x, and each family is a network with some coordinates fixed.
double sum_before(const Network& network, StateVector x) {
  double sum = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (x[i] == 0) continue;
    x[i] = 0;
    sum += connected_mass(network, x, i);
  }
  return sum;
}

}  // namespace

std::vector<BatRow> trace_bat(const Network& network, std::uint64_t begin, std::uint64_t end) {
  const std::size_t length = coordinate_count(network);
  check_range(length, begin, end);
  StateVector x = bat_vector(length, begin);
  double sum = sum_before(network, x);
  Plsa search(network);
  std::vector<BatRow> rows;
  for (; begin < end; ++begin) {
    BatRow row{x, std::nullopt, vector_probability(network, x), search.connected(x)};
    if (row.connected) sum += row.probability;
    row.sum = sum;
    row.first_failed = bat_step(x);
    rows.push_back(std::move(row));
  }
  return rows;
}

std::vector<Supervector> trace_supervectors(const Network& network, const std::vector<ArcId>& arcs,
                                            std::uint64_t begin, std::uint64_t end) {
  check_range(arcs.size(), begin, end);
  std::vector<Supervector> supervectors;
  for (; begin < end; ++begin) {
    const StateVector x = bat_vector(arcs.size(), begin);
    supervectors.push_back({x, supervector_probability(network, parts_of(arcs), x)});
  }
  return supervectors;
}

}  // namespace layercut
