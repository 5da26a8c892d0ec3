#include "decisions/picking.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "basics/timings.hpp"
#include "decisions/cut_gains.hpp"
#include "decisions/prospects.hpp"

namespace layercut {
namespace {

// More rounds choose better, and take longer.
constexpr double kRounds = 5;
// All that a small network needs, however little time is left.
constexpr double kLeastRankingSeconds = 0.1;
// Samples tell nothing of a twin that never works, and those of a flow see it only while it does. More of it
// is measured better, and credits it with more of what it gains only together with another.
constexpr double kPresence = 1e-9;
constexpr double kPresenceInAFlow = 0.05;

// The parts with the most gain for their cost, by gains that are taken to stay as they are. It picks until
// `enough` is spent, and never past `budget`.
std::vector<Part> pick_by_gain(const ByPart<double>& gains, const ByPart<double>& costs, double budget,
                               double enough) {
  std::vector<Part> order;
  for (const Part part : gains.parts()) {
    if (gains[part] > 0) order.push_back(part);
  }
  std::stable_sort(order.begin(), order.end(),
                   [&](Part a, Part b) { return gains[a] / costs[a] > gains[b] / costs[b]; });
  std::vector<Part> picked;
  double spent = 0;
  for (const Part part : order) {
    if (!within_budget(spent + costs[part], budget)) continue;
    picked.push_back(part);
    spent += costs[part];
    if (spent >= enough) break;
  }
  return picked;
}

}  // namespace

std::optional<Picked> pick_further(const Problem& problem, ByPart<double> costs, double budget, Picked before,
                                   AnswerIs answer, PickingSettings settings, Route route) {
  const double left = budget - before.cost;
  std::vector<Part> candidates;
  for (const Part part : costs.parts()) {
    if (std::binary_search(before.parts.begin(), before.parts.end(), part)) costs[part] = HUGE_VAL;
    if (within_budget(costs[part], left)) candidates.push_back(part);
  }
  const double affordable = std::floor(left * (1 + 1e-9) / *std::min_element(costs.begin(), costs.end()));
  if (before.rounds >= kRounds || affordable < 1) return std::nullopt;
  const double fitting =
      std::floor(settings.left.value_or(HUGE_VAL) / timing::picking_round(problem.network().arc_count()));
  const double rounds = std::clamp(fitting, 1.0, kRounds - before.rounds);
  // A round has a ranking and an answer.
  const double shares = 2 * std::min(rounds, affordable);

  Picked next = std::move(before);
  ByPart<double> gains(costs.parts());
  if (!next.withheld) {
    const double seconds =
        settings.left ? std::max(*settings.left / shares, kLeastRankingSeconds) : settings.seconds;
    const Prospects prospects(problem, next.parts, candidates, route,
                              problem.match(when<Connection>(kPresence), when<Demand>(kPresenceInAFlow)));
    // Picking has no use for an exact value.
    const EstimatedImportance found =
        find_importance(prospects.problem(), answer == AnswerIs::kInDoubt ? answer : AnswerIs::kExact,
                        settings.seed, seconds)
            .values;
    next.withheld = found.withheld;
    const auto importance = by_part(found.parts.parts(), [&](Part part) { return found.parts[part].value; });
    if (!next.withheld) gains = prospects.gains(candidates, importance);
  }
  if (next.withheld) gains = gains_from_cuts(problem, next.parts, candidates, route);
  for (const Part part : pick_by_gain(gains, costs, left, left / rounds)) {
    next.parts.push_back(part);
    next.cost += costs[part];
  }
  std::sort(next.parts.begin(), next.parts.end());
  ++next.rounds;
  next.shares = static_cast<std::uint32_t>(shares) - 1;
  return next;
}

}  // namespace layercut
