#include "exact/candidates.hpp"

#include <algorithm>
#include <utility>

#include "basics/timings.hpp"
#include "exact/frontier/sweep_solver.hpp"
#include "exact/tree/tree_search.hpp"
#include "exact/tree/tree_solver.hpp"

namespace layercut {
namespace {

// A sweep that takes longer than this risks planning a tree sooner.
constexpr double kSlowSeconds = 1;

// The share of the best plan's cost that goes to the search for a better tree, when the tree is in the lead
// and when it is not.
constexpr double kLeaderShare = 0.25;
constexpr double kOutsiderShare = 0.02;
// Of the time for searching, the most that a tree gets to take the lead in.
constexpr double kOutsiderShareOfSearch = 0.15;

// A tree needs little memory however slow it is. Past this, a refusal serves better than the wait.
constexpr double kLongestTreeSeconds = 1000;

// Guesses are seldom out by more than this, so a solver guessed this much slower gets no trial run.
constexpr double kClearLead = 10;

Candidate guessed(std::unique_ptr<BlockSolver> solver) {
  const BlockForecast forecast = solver->forecast(0);
  return {std::move(solver), forecast};
}

bool is_worth_a_tree(double seconds, const Network& network) {
  return seconds >
         (seconds > kSlowSeconds ? timing::kSlowSweepWorthATreeAnArc : timing::kSweepWorthATreeAnArc) *
             network.arc_count();
}

std::vector<ArcId> arc_order(const frontier::SweepPlan& plan) {
  std::vector<ArcId> arcs;
  for (const frontier::Step& step : plan.steps) {
    if (step.kind != frontier::Step::Kind::kNode) arcs.push_back(step.id);
  }
  return arcs;
}

std::vector<Candidate> plan_two_terminals(const Problem& block, Using use, double seconds, double& spent) {
  frontier::SweepPlan sweep = frontier::first_plan(block.network());
  tree::TreeSearch trees(block);
  if (is_worth_a_tree(sweep.seconds(), block.network())) trees.eliminate();
  frontier::improve_plan(sweep, block.network(), seconds, trees.best_seconds());
  if (trees.best_seconds() >= sweep.seconds())
    trees.improve(std::min(kOutsiderShareOfSearch * seconds, kOutsiderShare * sweep.seconds()), kLeaderShare);
  if (trees.best_seconds() < sweep.seconds()) trees.improve(seconds, kLeaderShare);
  spent += sweep.search_seconds + trees.spent();

  std::vector<Candidate> candidates;
  candidates.push_back(guessed(frontier::sweep_solver(block.network(), std::move(sweep), use)));
  if (trees.best_seconds() < kLongestTreeSeconds)
    candidates.push_back(guessed(tree::tree_solver(block, trees.best_plan(), use)));
  return candidates;
}

// The sweep's states hold two terminals only, and no risks, but its order makes a tree too: one that joins an
// arc at a time.
std::vector<Candidate> plan_wider(const Problem& block, Using use, double seconds, double& spent) {
  tree::TreeSearch trees(block);
  trees.eliminate();
  std::uint32_t width = 0;
  if (is_worth_a_tree(trees.best_seconds(), block.network())) {
    frontier::SweepPlan sweep = frontier::first_plan(block.network());
    frontier::improve_plan(sweep, block.network(), seconds / 2, trees.best_seconds());
    spent += sweep.search_seconds;
    width = sweep.width;
    if (width <= tree::kWidestTried) trees.follow(arc_order(sweep));
    trees.improve(seconds, kLeaderShare);
  }
  spent += trees.spent();
  tree::TreePlan plan = trees.best_plan();
  if (plan.steps.empty()) plan.width = width;
  std::vector<Candidate> candidates;
  candidates.push_back(guessed(tree::tree_solver(block, std::move(plan), use)));
  return candidates;
}

}  // namespace

std::vector<Candidate> plan_block(const Problem& block, Using use, double seconds, double& spent) {
  const bool can_sweep =
      block.network().risks().empty() &&
      block.match(when<Connection>(block.terminals().sinks.size() == 1), when<Demand>(false));
  return (can_sweep ? plan_two_terminals : plan_wider)(block, use, seconds, spent);
}

void rank(std::vector<Candidate>& candidates, bool with_slopes, double most_bytes) {
  const auto standing = [&](const Candidate& each) {
    const Expense more = with_slopes ? each.forecast.slopes : Expense{};
    return std::pair(each.forecast.pass.bytes + more.bytes > most_bytes,
                     each.forecast.pass.seconds + more.seconds);
  };
  std::stable_sort(candidates.begin(), candidates.end(),
                   [&](const Candidate& a, const Candidate& b) { return standing(a) < standing(b); });
  const double leading = candidates.front().forecast.pass.seconds;
  std::erase_if(candidates,
                [&](const Candidate& each) { return each.forecast.pass.seconds > kClearLead * leading; });
}

}  // namespace layercut
