#include "trace/importance_trace.hpp"

#include <algorithm>

#include "importance/exact_importance.hpp"
#include "network/state_vector.hpp"
#include "network/timeline.hpp"

namespace layercut {
namespace {

// Importances are good to ten digits.
constexpr double kTie = 1e-9;

Problem with_part(const Problem& problem, std::size_t coordinate, Probability p) {
  const Part part = part_at(problem.network(), coordinate);
  if (problem.timeline(part).carries_nothing) return problem;
  ByPart<Probability> chances = problem.network().probabilities();
  chances[part] = p;
  return problem.with_network(problem.network().with(chances));
}

std::vector<std::size_t> greatest(const std::vector<ImportanceRow>& rows, double ImportanceRow::*measure) {
  double most = 0;
  for (const ImportanceRow& row : rows) most = std::max(most, row.*measure);
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (most > 0 && rows[i].*measure >= most * (1 - kTie)) places.push_back(i);
  }
  return places;
}

bool lists(const std::vector<std::size_t>& places, std::size_t i) {
  return std::find(places.begin(), places.end(), i) != places.end();
}

// The two conditional values are left for later. Their difference would lose the digits of a small
// importance.
ImportanceRanking rank(const Problem& problem, ExactLimits limits) {
  const Network& network = problem.network();
  const Importance importance = exact_importance(problem, limits);
  ImportanceRanking ranking{solve_exact(problem, limits), {}, {}, {}};
  for (const Part part : coordinates(network)) {
    const Probability own = network.probability(part);
    ranking.rows.push_back({own, {}, {}, importance[part], own.fails * importance[part]});
  }
  ranking.most_important = greatest(ranking.rows, &ImportanceRow::birnbaum);
  ranking.best_to_mend = greatest(ranking.rows, &ImportanceRow::improvement);
  return ranking;
}

void condition(const Problem& problem, ExactLimits limits, ImportanceRanking& ranking) {
  for (std::size_t i = 0; i < ranking.rows.size(); ++i) {
    ranking.rows[i].if_works = solve_exact(with_part(problem, i, {1, 0}), limits);
    ranking.rows[i].if_failed = solve_exact(with_part(problem, i, {0, 1}), limits);
  }
}

}  // namespace

ImportanceTrace trace_importance(const Problem& problem, double seconds) {
  const ExactLimits limits{seconds};
  ImportanceTrace trace{rank(problem, limits), std::nullopt};
  condition(problem, limits, trace.given);
  const std::vector<std::size_t>& top = trace.given.most_important;
  const auto both =
      std::find_if(top.begin(), top.end(), [&](std::size_t i) { return lists(trace.given.best_to_mend, i); });
  if (both == top.end()) return trace;
  trace.mended_coordinate = *both;
  for (const double p : {0.9, 0.99, 0.999, 0.9999, 0.99999, 0.999999}) {
    if (p <= trace.given.rows[*both].own.works) continue;
    const Problem mended = with_part(problem, *both, Probability::of(p));
    ImportanceRanking ranking = rank(mended, limits);
    if (!lists(ranking.most_important, *both) || lists(ranking.best_to_mend, *both)) continue;
    condition(mended, limits, ranking);
    trace.mended = std::move(ranking);
    break;
  }
  return trace;
}

}  // namespace layercut
