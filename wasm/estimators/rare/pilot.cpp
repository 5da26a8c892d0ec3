#include "estimators/rare/pilot.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "estimators/rare/conditioned_trials.hpp"
#include "estimators/rare/cut_trials.hpp"

namespace layercut {
namespace {

constexpr std::uint64_t kTreeEffort = 16'000'000;
constexpr std::uint64_t kPilotEffort = 3'000'000;
constexpr std::uint64_t kPilotTrials = 4096;
constexpr std::uint64_t kPilotKey = 1;
// What a trial costs besides its searches.
constexpr double kTrialWork = 6;

double inefficiency(const Pilot& pilot) { return pilot.forecast.deviation * std::sqrt(pilot.work); }

}  // namespace

Pilot::Pilot(std::unique_ptr<Trials> kind) : trials(std::move(kind)) {
  Random random(kPilotKey);
  Tally tally = no_scores();
  const std::uint64_t start = trials->work();
  for (std::uint64_t i = 0; i < kPilotTrials && trials->work() - start < kPilotEffort; ++i)
    add_score(trials->draw(random), tally);
  const Scores scores(tally);
  const auto [fails, works, scale] = trials->frame();
  const double error = scores.standard_error(0);
  mean = scores.mean;
  large = scores.large;
  work = static_cast<double>(trials->work() - start) / scores.count + kTrialWork;
  forecast = {works + scale * (scores.shortfall + error), fails + scale * (mean + error),
              scale * error * std::sqrt(scores.count)};
}

Pilot better_pilot(const FlowGraph& graph, const Network& network) {
  Pilot conditioned(std::make_unique<ConditionedTrials>(graph, network));
  const Trials::Frame known = conditioned.trials->frame();
  if (known.fails + known.scale * conditioned.mean > 0.5) return conditioned;

  // Cut trials that fall far short of the lower bound have not found the cuts that matter, and their error
  // would not show it. Conditioned trials are slow there, but their interval always holds.
  Pilot by_cuts(std::make_unique<CutTrials>(graph, network, kTreeEffort));
  const double scale = by_cuts.trials->frame().scale;
  if (!(scale < 1 && scale * by_cuts.mean > known.fails / 4)) return conditioned;

  // A short run of conditioned trials may see no failure, but the other run says how many there are to see.
  const double unknown =
      std::max(by_cuts.forecast.fails - known.fails, by_cuts.forecast.fails - scale * by_cuts.mean);
  Forecast& forecast = conditioned.forecast;
  forecast.deviation = std::min(forecast.deviation, std::sqrt(unknown * known.scale));
  forecast.fails = std::min(forecast.fails, known.fails + unknown);
  return inefficiency(by_cuts) <= inefficiency(conditioned) ? std::move(by_cuts) : std::move(conditioned);
}

}  // namespace layercut
