#include "trace/run_trace.hpp"

#include <functional>
#include <unordered_map>

#include "basics/refusal.hpp"
#include "estimators/plan_tally.hpp"
#include "sampling/random.hpp"
#include "search/bat.hpp"
#include "search/plsa.hpp"

namespace layercut {
namespace {

std::vector<TracedStratum> list_strata(const Network& network, const SamplingPlan& plan,
                                       const TraceSettings& settings) {
  if (coordinate_count(network) > 64 || plan.listed < plan.parts.size()) {
    throw Refusal("This network is too large to follow one trial at a time.");
  }
  std::vector<TracedStratum> strata;
  for (const double probability : superfamily(network, plan.parts)) {
    const double fraction = plan.mass.works == 0 ? 0 : probability / plan.mass.works;
    strata.push_back({bat_vector(plan.parts.size(), strata.size()), probability,
                      fraction * static_cast<double>(settings.samples)});
  }
  for (const Stratum& stratum : plan.strata(settings.seed, 0, settings.samples))
    strata[stratum.id].trials = stratum.trials;
  if (plan.omits_zero_vector()) strata.erase(strata.begin());
  return strata;
}

// A seeded ρ lies strictly between 0 and 1, so p = 0 never works and p = 1 always does.
void draw(const Network& network, const TraceSettings& settings, std::uint64_t index, Trial& trial) {
  // The allocation draws from the seed's first key.
  const std::uint64_t key = derive(derive(settings.seed, 1), index);
  for (std::size_t i = 0; i < trial.x.size(); ++i) {
    const std::uint64_t position = index * trial.x.size() + i;
    trial.rho[i] = position < settings.given.size() ? settings.given[position] : to_uniform(derive(key, i));
    trial.x[i] = trial.rho[i] <= coordinate_probability(network, i).works ? 1 : 0;
  }
}

std::uint64_t as_number(const StateVector& x) {
  std::uint64_t number = 0;
  for (const auto state : x) number = number << 1 | state;
  return number;
}

// Shows `visit` the first `end` trials.
void follow(const Network& network, const SamplingPlan& plan, const TraceSettings& settings,
            std::uint64_t end, const std::function<void(std::uint64_t, const Trial&)>& visit) {
  const std::vector<TracedStratum> strata = list_strata(network, plan, settings);
  std::unordered_map<std::uint64_t, std::uint64_t> first_drawn;
  Plsa search(network);
  Trial trial;
  trial.rho.resize(coordinate_count(network));
  trial.x.resize(coordinate_count(network));
  std::uint64_t index = 0;
  for (; trial.stratum < strata.size(); ++trial.stratum) {
    const TracedStratum& stratum = strata[trial.stratum];
    trial.stratum_passes = 0;
    for (trial.place = 0; trial.place < stratum.trials && index < end; ++trial.place, ++index) {
      draw(network, settings, index, trial);
      for (std::size_t i = 0; i < plan.parts.size(); ++i)
        trial.x[coordinate_of(network, plan.parts[i])] = stratum.x[i];
      trial.connected = search.connected(trial.x);
      trial.passes += trial.connected ? 1 : 0;
      trial.stratum_passes += trial.connected ? 1 : 0;
      const auto [first, fresh] = first_drawn.emplace(as_number(trial.x), index);
      trial.repeats = fresh ? std::nullopt : std::optional(first->second);
      visit(index, trial);
    }
  }
}

}  // namespace

RunTrace trace_run(const Network& network, const SamplingPlan& plan, const TraceSettings& settings) {
  RunTrace run{list_strata(network, plan, settings)};
  follow(network, plan, settings, settings.samples, [&](std::uint64_t /*index*/, const Trial& trial) {
    run.strata[trial.stratum].passes = trial.stratum_passes;
    run.passes = trial.passes;
    run.distinct += trial.repeats ? 0 : 1;
  });
  Tally tally = empty_tally(plan);
  std::uint32_t id = plan.omits_zero_vector() ? 1 : 0;
  for (const TracedStratum& stratum : run.strata) {
    record(plan, {id++, stratum.probability, stratum.trials}, stratum.trials, stratum.trials - stratum.passes,
           tally);
  }
  run.estimate = estimate_from(plan, tally).value.works;
  return run;
}

std::vector<Trial> trace_trials(const Network& network, const SamplingPlan& plan,
                                const TraceSettings& settings, std::uint64_t begin, std::uint64_t end) {
  std::vector<Trial> trials;
  follow(network, plan, settings, end, [&](std::uint64_t index, const Trial& trial) {
    if (index >= begin) trials.push_back(trial);
  });
  return trials;
}

}  // namespace layercut
