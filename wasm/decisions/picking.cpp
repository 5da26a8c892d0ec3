#include "decisions/picking.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "basics/timings.hpp"
#include "cuts/likeliest_cuts.hpp"
#include "decisions/prospects.hpp"

namespace layercut {
namespace {

// More rounds choose better, and take longer.
constexpr double kRounds = 5;
// All that a small network needs, however little time is left.
constexpr double kLeastRankingSeconds = 0.1;
// More cuts tell more parts apart, and take longer to list.
constexpr std::size_t kCutsConsulted = 100;
// Samples tell nothing of a twin that never works. More of it is measured better, and hides more of what the
// other parts would gain.
constexpr double kPresence = 0.05;

// A stand-in for importances, good only for picking: for each part, the chances that the rest of a cut has
// failed, summed over the likeliest cuts that hold it.
ByPart<double> importance_from_cuts(const Problem& problem) {
  ByPart<double> importance(problem.network().parts());
  for (const MinimalCut& cut : likeliest_cuts(problem, kCutsConsulted)) {
    for (const Part part : cut.parts)
      importance[part] += cut.all_fail / problem.network().probability(part).fails;
  }
  return importance;
}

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
  const Prospects prospects(problem, before.parts, candidates, route, kPresence);
  const Problem& doubled = prospects.problem();
  const double affordable = std::floor(left * (1 + 1e-9) / *std::min_element(costs.begin(), costs.end()));
  if (before.rounds >= kRounds || affordable < 1) return std::nullopt;
  const double fitting =
      std::floor(settings.left.value_or(HUGE_VAL) / timing::picking_round(problem.network().arc_count()));
  const double rounds = std::clamp(fitting, 1.0, kRounds - before.rounds);
  // A round has a ranking and an answer.
  const double shares = 2 * std::min(rounds, affordable);

  Picked next = std::move(before);
  ByPart<Measured> measured;
  if (!next.withheld) {
    const double seconds =
        settings.left ? std::max(*settings.left / shares, kLeastRankingSeconds) : settings.seconds;
    // Picking has no use for an exact value.
    FoundImportance found = find_importance(doubled, answer == AnswerIs::kInDoubt ? answer : AnswerIs::kExact,
                                            settings.seed, seconds);
    measured = std::move(found.values.parts);
    next.withheld = found.values.withheld;
  }
  const ByPart<double> importance =
      next.withheld ? importance_from_cuts(doubled)
                    : by_part(measured.parts(), [&](Part part) { return measured[part].value; });
  ByPart<double> gains(costs.parts());
  for (const Part part : candidates) gains[part] = prospects.of(part, importance).gain;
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
