#include "exact/job.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "basics/timings.hpp"
#include "exact/candidates.hpp"
#include "exact/tree/spread_risks.hpp"

namespace layercut {
namespace {

// For all blocks together. Longer finds better plans and surer forecasts, and delays every hard job.
constexpr double kSearchSeconds = 0.15;
constexpr double kPilotSeconds = 0.12;

// A glance is this share of a trial run. A solution goes on to the whole run only if the glance says that it
// will take this many times as long as the run.
constexpr double kGlanceShare = 0.15;
constexpr double kWorthATrial = 10;

// Below this, a wrong forecast costs less than a trial run.
constexpr double kQuickSeconds = 0.16;

// To read and reduce the network, and set up the blocks.
constexpr double kBaseBytesPerPart = 250;

void add(Expense& total, Expense more) {
  total.seconds += more.seconds;
  total.bytes = std::max(total.bytes, more.bytes);
}

void add(BlockForecast& total, const BlockForecast& more) {
  add(total.pass, more.pass);
  add(total.variant, more.variant);
  add(total.slopes, more.slopes);
  total.states = std::max(total.states, more.states);
  total.width = std::max(total.width, more.width);
}

bool needs_slopes(ExactGoal goal) { return goal == ExactGoal::kGains || goal == ExactGoal::kImportance; }

// Corrects the candidates' guesses by a glance and then, where more is at stake, by a longer trial run.
// Returns what a solution would spend on that.
double try_out(std::vector<Candidate>& candidates, double seconds, ExactGoal goal, ExactLimits limits) {
  double spent = 0;
  const auto run = [&](double pilot) {
    for (Candidate& each : candidates) {
      each.forecast = each.solver->forecast(pilot / static_cast<double>(candidates.size()));
      spent += std::min(pilot / static_cast<double>(candidates.size()), each.forecast.pass.seconds);
    }
    rank(candidates, needs_slopes(goal), limits.bytes);
  };
  run(kGlanceShare * seconds);
  if (candidates.front().forecast.pass.seconds > kWorthATrial * seconds) {
    run(seconds);
  } else if (goal == ExactGoal::kForecast) {
    candidates.front().forecast = candidates.front().solver->forecast(seconds);
  }
  return spent;
}

Using use_for(ExactGoal goal) {
  if (goal == ExactGoal::kImportance) return Using::kEveryPart;
  if (goal == ExactGoal::kCurve) return Using::kCertainties;
  return goal == ExactGoal::kGains ? Using::kShapeOnly : Using::kProbabilities;
}

}  // namespace

ExactJob::ExactJob(const Problem& problem, ExactGoal goal, ExactLimits limits)
    : reduced(reduce(problem, use_for(goal))) {
  const Network& network = problem.network();
  double spreading = 0;
  for (std::size_t block = 0; block < reduced.blocks.size(); ++block) {
    spreading += tree::spread_risks(reduced.blocks[block], reduced.block_terms[block]);
    arcs_left += reduced.blocks[block].network().arc_count();
  }
  base = {spreading + timing::kExactCall + timing::kReductionAnArc * (network.arc_count() + arcs_left),
          kBaseBytesPerPart * network.parts().count()};

  std::vector<std::vector<Candidate>> choices;
  BlockForecast guess;
  for (const Problem& block : reduced.blocks) {
    const double share = static_cast<double>(block.network().arc_count()) / arcs_left;
    auto& candidates =
        choices.emplace_back(plan_block(block, use_for(goal), kSearchSeconds * share, base.seconds));
    rank(candidates, needs_slopes(goal), limits.bytes);
    add(guess, candidates.front().forecast);
  }

  const bool quick = guess.pass.seconds < kQuickSeconds;
  const bool tried = guess.pass.bytes < kHopelessBytes && (!quick || goal == ExactGoal::kForecast);
  for (auto& candidates : choices) {
    const double seconds = candidates.front().forecast.pass.seconds;
    if (quick) candidates.resize(1);
    if (tried) {
      const double spent = try_out(candidates, kPilotSeconds * seconds / guess.pass.seconds, goal, limits);
      base.seconds += quick ? 0 : spent;
    }
    add(forecast, candidates.front().forecast);
    solvers.push_back(std::move(candidates.front().solver));
  }
}

void ExactJob::start(Meter& meter, Expense expected) const {
  // No limit lets a hopeless plan start.
  meter.expect(expected.seconds, forecast.pass.bytes < kHopelessBytes
                                     ? base.bytes + expected.bytes
                                     : std::numeric_limits<double>::infinity());
}

std::vector<Probability> ExactJob::solve(const std::vector<TermValues>& variants, Meter& meter,
                                         double other_bytes) const {
  std::vector<Probability> totals(variants.size());
  for (std::size_t i = 0; i < variants.size(); ++i) totals[i] = variants[i][reduced.factor_term];
  for (std::size_t block = 0; block < solvers.size(); ++block) {
    const auto each = solvers[block]->solve({reduced.block_terms[block], variants}, meter, other_bytes);
    for (std::size_t i = 0; i < variants.size(); ++i) totals[i] = in_series(totals[i], each[i]);
  }
  for (Probability& total : totals) total = {tidy(total.works), tidy(total.fails)};
  return totals;
}

double tidy(double probability) {
  return probability < std::numeric_limits<double>::min() ? 0 : std::min(probability, 1.0);
}

}  // namespace layercut
