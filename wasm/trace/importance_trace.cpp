#include "trace/importance_trace.hpp"

#include <algorithm>

#include "importance/exact_importance.hpp"
#include "network/with_parts.hpp"

namespace layercut {
namespace {

// Importances are good to ten digits.
constexpr double kTie = 1e-9;

Problem with_part(const Problem& problem, std::size_t part, Probability p) {
  return problem.with_network(with_parts(
      problem.network(), [&](std::size_t each, Probability own) { return each == part ? p : own; }));
}

std::vector<std::size_t> greatest(const std::vector<ImportanceRow>& rows, double ImportanceRow::*measure) {
  double most = 0;
  for (const ImportanceRow& row : rows) most = std::max(most, row.*measure);
  std::vector<std::size_t> parts;
  for (std::size_t part = 0; part < rows.size(); ++part) {
    if (most > 0 && rows[part].*measure >= most * (1 - kTie)) parts.push_back(part);
  }
  return parts;
}

bool lists(const std::vector<std::size_t>& parts, std::size_t part) {
  return std::find(parts.begin(), parts.end(), part) != parts.end();
}

// The two conditional values are left for later. Their difference would lose the digits of a small
// importance.
ImportanceRanking rank(const Problem& problem, ExactLimits limits) {
  const Network& network = problem.network();
  const Importance importance = exact_importance(problem, limits);
  ImportanceRanking ranking{solve_exact(problem, limits), {}, {}, {}};
  for (std::size_t part = 0; part < coordinate_count(network); ++part) {
    const double birnbaum = part < network.arc_count()
                                ? importance.arcs[part]
                                : importance.nodes[network.failing_nodes()[part - network.arc_count()]];
    const Probability own = coordinate_probability(network, part);
    ranking.rows.push_back({own, {}, {}, birnbaum, own.fails * birnbaum});
  }
  ranking.most_important = greatest(ranking.rows, &ImportanceRow::birnbaum);
  ranking.best_to_mend = greatest(ranking.rows, &ImportanceRow::improvement);
  return ranking;
}

void condition(const Problem& problem, ExactLimits limits, ImportanceRanking& ranking) {
  for (std::size_t part = 0; part < ranking.rows.size(); ++part) {
    ranking.rows[part].if_works = solve_exact(with_part(problem, part, {1, 0}), limits);
    ranking.rows[part].if_failed = solve_exact(with_part(problem, part, {0, 1}), limits);
  }
}

}  // namespace

ImportanceTrace trace_importance(const Problem& problem, double seconds) {
  const ExactLimits limits{seconds};
  ImportanceTrace trace{rank(problem, limits), std::nullopt};
  condition(problem, limits, trace.given);
  const std::vector<std::size_t>& top = trace.given.most_important;
  const auto both = std::find_if(top.begin(), top.end(),
                                 [&](std::size_t part) { return lists(trace.given.best_to_mend, part); });
  if (both == top.end()) return trace;
  trace.mended_part = *both;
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
