#include "solvers/automatic.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "basics/refusal.hpp"
#include "basics/timings.hpp"
#include "estimators/adaptive.hpp"
#include "exact/exact.hpp"
#include "network/joined.hpp"
#include "rare/rare.hpp"
#include "reduction/reduce.hpp"
#include "solvers/exact_blocks.hpp"
#include "solvers/pieces.hpp"
#include "solvers/series.hpp"
#include "verdicts/foregone.hpp"

namespace layercut {

namespace {

// An exact solution is tried if its forecast is within the first share of the budget, and given up at the
// second. Higher solves more networks, and leaves less for an estimate where the forecast was low.
constexpr double kForecastShare = 0.6;
constexpr double kGivingUpShare = 0.8;
// The share of the budget for solving some blocks exactly, where the rest must be sampled.
constexpr double kBlocksShare = 0.4;
// The seconds that each worker may spend on the pieces of its blocks, and that of `rare` on easy blocks.
constexpr double kSpareExactSeconds = 0.2;
// More blocks than this are joined into this many. Each needs a pilot, and they share the effort.
constexpr std::size_t kMostSampledBlocks = 6;
constexpr double kLeastEffort = 0.25;
// What a run without a time limit is planned for.
constexpr double kPatientSeconds = 60;
// The effort of the guaranteed bounds of each.
constexpr std::uint64_t kBoundsEffort = 2'000'000;
// An outcome less likely than this is called rare in a reason.
constexpr double kSeldom = 0.01;
// On a block of more arcs than this, the pilot of `rare` takes most of a usual budget. It is skipped if a
// first count meets each outcome `kOftenEnough` times. That count has as many trials as fit in its seconds,
// within limits, and they are part of no estimate.
constexpr std::uint32_t kLargeBlockArcs = 40'000;
constexpr std::uint32_t kLargeFlowArcs = 4'000;
constexpr double kFirstCountSeconds = 0.3;
constexpr double kLeastFirstCount = 128;
constexpr double kMostFirstCount = 2048;
constexpr double kOftenEnough = 8;
constexpr std::uint64_t kFirstCountKey = 3;

constexpr const char* kBothCommon = "Both outcomes are common enough to count, and counting is quickest.";

std::string seconds_text(double seconds) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), seconds < 10 ? "%.2g s" : "%.0f s", seconds);
  return text.data();
}

std::string why_not_exact(const ExactCost& cost, double budget) {
  if (!cost.feasible) return "An exact solution would need more than 1 GB.";
  const std::string forecast = "An exact solution would take about " + seconds_text(cost.seconds);
  if (cost.seconds > budget)
    return forecast + ", which is more than the budget of " + seconds_text(budget) + ".";
  return forecast + ". If it ran over, too little of the budget of " + seconds_text(budget) +
         " would be left for an estimate.";
}

// What is known, and what is left to sample.
struct Remainder {
  Probability factor;
  std::vector<Problem> blocks;
};

// With `spare_whole`, a block that is a cheap piece itself is still left to sample.
Remainder remainder_of(ReducedProblem reduced, SolvedBlocks solved, bool spare_whole = false) {
  solved.resize(reduced.blocks.size());
  Remainder rest{reduced.factor, {}};
  double arcs = 0;
  for (std::size_t i = 0; i < solved.size(); ++i) {
    if (solved[i]) rest.factor = in_series(rest.factor, *solved[i]);
    arcs += solved[i] ? 0 : reduced.blocks[i].network().arc_count();
  }
  std::vector<Problem> open;
  const auto leave = [&](Problem& block) {
    if (const auto sure = foregone(block)) {
      rest.factor = in_series(rest.factor, *sure);
    } else {
      open.push_back(std::move(block));
    }
  };
  for (std::size_t i = 0; i < solved.size(); ++i) {
    if (solved[i]) continue;
    Problem& block = reduced.blocks[i];
    const std::uint32_t own = block.network().arc_count();
    const Problem smaller = with_pieces_solved(block, kSpareExactSeconds * own / arcs);
    auto left = smaller.network().arc_count() < own ? std::optional(reduce(smaller)) : std::nullopt;
    if (!left || (spare_whole && left->blocks.empty())) {
      leave(block);
      continue;
    }
    rest.factor = in_series(rest.factor, left->factor);
    for (Problem& each : left->blocks) leave(each);
  }
  rest.factor.fails = std::min(rest.factor.fails, 1.0);
  if (rest.factor.works == 0) return rest;
  const std::size_t groups = std::min(open.size(), kMostSampledBlocks);
  for (std::size_t i = 0; i < groups; ++i)
    rest.blocks.push_back(
        joined({open.data() + open.size() * i / groups, open.data() + open.size() * (i + 1) / groups}));
  return rest;
}

std::unique_ptr<RareEstimator> rare_for(const Problem& block, const Remainder& rest,
                                        const SolverRequest& request) {
  double arcs = 0;
  for (const Problem& each : rest.blocks) arcs += each.network().arc_count();
  const double share = std::max(kLeastEffort, block.network().arc_count() / arcs);
  return std::make_unique<RareEstimator>(
      block, Pilot::Means{share, share * request.seconds.value_or(kPatientSeconds)});
}

// An error in the chance of the pilot's outcome, as a share of R.
double relative_to_works(double error, const Pilot& pilot) {
  const double works = pilot.outcome() == Outcome::kWorks ? pilot.plan().chance : 1 - pilot.plan().chance;
  return error > 0 ? error / std::max(works, error) : 0;
}

const char* why_rare(const Pilot& pilot) {
  if (pilot.shares().front().tried.source == Source::kConditioned)
    return "The likely cuts are counted exactly, and only the rest is sampled.";
  const bool rare = pilot.plan().chance < kSeldom;
  if (pilot.outcome() == Outcome::kWorks)
    return rare ? "Working states are rare here, so they are drawn directly."
                : "Drawing working states directly gives the smaller error here.";
  return rare ? "Failures are rare here, so they are drawn directly."
              : "Drawing failures directly gives the smaller error here.";
}

std::unique_ptr<Estimator> estimator_of(const Remainder& rest, std::vector<SampledBlock> sampled) {
  for (std::size_t i = 0; sampled.size() > 1 && i < sampled.size(); ++i)
    sampled[i].bounds = find_bounds(rest.blocks[i], kBoundsEffort);
  return in_series(rest.factor, std::move(sampled));
}

struct ChosenBlock {
  SampledBlock sampled;
  Choice choice;
};

// `adaptive` needs a trial for each of its supervectors in every batch, which only a lone block is sure of.
ChosenBlock by_counting(const Problem& block, const Remainder& rest, std::uint64_t samples, double error,
                        const char* reason) {
  const SamplingSettings settings{rest.blocks.size() == 1 ? "adaptive" : "cbat-mcs", samples};
  return {{rest.blocks.size() == 1 ? adaptive_estimator(block, settings) : paper_estimator(block, settings),
           error},
          {settings.method, reason}};
}

ChosenBlock choose_for(const Problem& block, const Remainder& rest, const SolverRequest& request) {
  const std::uint64_t samples = request.settings.samples;
  const std::uint32_t arcs = block.network().arc_count();
  const double first_count_seconds =
      block.match(when<Connection>(0.0), when<Demand>(timing::kFlowCountAnArc * arcs));
  if (first_count_seconds > request.seconds.value_or(kPatientSeconds))
    return by_counting(block, rest, samples, 1, "There is time only to count ordinary trials.");
  const auto crude = paper_estimator(block, {"mcs"});
  const double rate = crude->nominal_rate();
  if (arcs > block.match(when<Connection>(kLargeBlockArcs), when<Demand>(kLargeFlowArcs))) {
    const double count = std::clamp(std::floor(rate * kFirstCountSeconds), kLeastFirstCount, kMostFirstCount);
    const Probability seen = crude->estimate(kFirstCountKey, static_cast<std::uint64_t>(count)).value;
    const double rarer = std::min(seen.works, seen.fails);
    if (rarer * count >= kOftenEnough)
      return by_counting(block, rest, samples, counting_error(rarer, 1, kUsualSeconds * rate) / seen.works,
                         kBothCommon);
  }
  auto rare = rare_for(block, rest, request);
  const Pilot& pilot = rare->pilot();
  const double counted = counting_error(pilot.plan().chance, 1, kUsualSeconds * rate);
  if (counted <= pilot.plan().error)
    return by_counting(block, rest, samples, relative_to_works(counted, pilot), kBothCommon);
  const Choice choice{"rare", why_rare(pilot)};
  const double error = relative_to_works(pilot.plan().error, pilot);
  return {{std::move(rare), error}, choice};
}

}  // namespace

Outset begin_automatic(const Problem& problem, const SolverRequest& request,
                       const SolverListeners& listeners) {
  const double budget = request.seconds.value_or(kDefaultSeconds);
  const ExactCost cost = predict_exact(problem);
  if (cost.feasible && cost.seconds <= kForecastShare * budget) {
    if (listeners.forecast) listeners.forecast(cost.seconds);
    const auto value = unless_over_budget(
        [&] { return solve_exact(problem, {kGivingUpShare * budget}, listeners.progress); });
    if (value) return {{"exact", "The network is narrow enough to solve exactly."}, certain_estimate(*value)};
    return {{"auto", "An exact solution was tried, but it outgrew its forecast and was given up."}};
  }
  const ReducedProblem reduced = reduce(problem);
  Outset outset{{"auto", why_not_exact(cost, budget)}};
  if (reduced.blocks.size() < 2) return outset;
  outset.solved = solve_cheap_blocks(reduced.blocks, kBlocksShare * budget);
  const auto solved = std::count_if(outset.solved.begin(), outset.solved.end(),
                                    [](const auto& each) { return each.has_value(); });
  if (solved > 0) {
    outset.choice.reason += " Of its " + std::to_string(reduced.blocks.size()) + " blocks in series, " +
                            std::to_string(solved) + (solved == 1 ? " was" : " were") + " solved exactly.";
  }
  return outset;
}

Sampler open_automatic(const Problem& problem, const SolverRequest& request) {
  const Remainder rest = remainder_of(reduce(problem), request.solved);
  // The block with the largest error speaks for all.
  Choice choice{"exact", "Nothing was left to chance."};
  double largest = -1;
  std::vector<SampledBlock> sampled;
  for (const Problem& block : rest.blocks) {
    ChosenBlock chosen = choose_for(block, rest, request);
    if (chosen.sampled.error > largest) choice = std::move(chosen.choice);
    largest = std::max(largest, chosen.sampled.error);
    sampled.push_back(std::move(chosen.sampled));
  }
  return {std::move(choice), estimator_of(rest, std::move(sampled))};
}

Sampler open_rare(const Problem& problem, const SolverRequest& request) {
  ReducedProblem reduced = reduce(problem);
  SolvedBlocks solved = solve_cheap_blocks(reduced.blocks, kSpareExactSeconds, true);
  const Remainder rest = remainder_of(std::move(reduced), std::move(solved), true);
  std::vector<SampledBlock> sampled;
  for (const Problem& block : rest.blocks) {
    auto rare = rare_for(block, rest, request);
    const double error = relative_to_works(rare->pilot().plan().error, rare->pilot());
    sampled.push_back({std::move(rare), error});
  }
  return {{"rare"}, estimator_of(rest, std::move(sampled))};
}

}  // namespace layercut
