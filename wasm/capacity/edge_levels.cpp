#include "capacity/edge_levels.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "edges/cost_flow.hpp"

namespace layercut {

namespace {

// The price of a unit of capacity, in nats, lies between this over the demand and the most that a double
// holds.
constexpr double kLeastPrice = 0.05;
constexpr double kMostPrice = 700;
// Each round of the search for the price costs two maximum flows, and narrows its range to about a half.
constexpr int kRounds = 8;

// An edge that carries the demand by itself rules a shortfall out.
double chance_at(const std::vector<Level>& levels, Units demand, Shortfall shortfall, double price) {
  const auto discount = [&](Level level) {
    if (level.units >= demand) return 0.0;
    return std::max(std::exp(-price * static_cast<double>(level.units)), std::numeric_limits<double>::min());
  };
  if (shortfall == Shortfall::kLikeliestOutage)
    return std::max(levels.front().chance, discount(levels.back()));
  double sum = 0;
  for (const Level level : levels) sum += level.chance * discount(level);
  return std::min(sum, 1.0);
}

}  // namespace

EdgeLevels::EdgeLevels(const Problem& problem) : graph_(problem), levels_(graph_.edge_count()) {
  const WholeCapacities whole(problem);
  demand_ = whole.demand();
  for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
    const auto [works, fails] = graph_.probability(edge);
    if (!graph_.present(edge)) {
      levels_[edge] = {{0, 1}};
    } else if (const auto arc = problem.network().parts().as_arc(graph_.part(edge))) {
      levels_[edge] = levels_of(problem, whole, *arc);
    } else {
      levels_[edge] = {{0, fails}, {demand_, works}};
    }
  }
}

void EdgeLevels::put_in_series(EdgeId edge, Probability other) {
  graph_.set_probability(edge, in_series(graph_.probability(edge), other));
  for (Level& level : levels_[edge]) level.chance *= other.works;
  levels_[edge].front().chance += other.fails;
}

StandIn stand_in_for(const EdgeLevels& levels, Shortfall shortfall, std::uint64_t effort) {
  StandIn stand_in{levels.graph()};
  EdgeGraph& graph = stand_in.graph;
  const auto set_price = [&](double log_price) {
    const double price = std::exp(log_price);
    stand_in.allowance = price * static_cast<double>(levels.demand() - 1);
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      if (!graph.present(edge)) continue;
      const double fails = chance_at(levels.of(edge), levels.demand(), shortfall, price);
      graph.set_probability(edge, {1 - fails, fails});
    }
  };
  // -ln of the bound. It is concave in the price.
  const auto tightness = [&](double log_price) {
    set_price(log_price);
    CostFlow flow(graph);
    flow.place(graph.sink(), Side::kSink);
    flow.augment({effort, effort / kRounds / 2});
    return static_cast<double>(flow.value()) / kCostPerNat - stand_in.allowance;
  };
  double low = std::log(kLeastPrice / static_cast<double>(levels.demand()));
  double high = std::log(kMostPrice);
  for (int round = 0; round < kRounds; ++round) {
    const double lower = (11 * low + 9 * high) / 20;
    const double higher = low + high - lower;
    if (tightness(lower) > tightness(higher)) {
      high = higher;
    } else {
      low = lower;
    }
  }
  set_price((low + high) / 2);
  return stand_in;
}

}  // namespace layercut
