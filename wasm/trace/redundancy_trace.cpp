#include "trace/redundancy_trace.hpp"

#include <cmath>
#include <limits>
#include <string>

#include "basics/refusal.hpp"
#include "network/redundancy.hpp"

namespace layercut {
namespace {

// The chance above which `is_past` holds, by bisection.
template <class IsPast>
double threshold(IsPast is_past) {
  Interval within;
  for (int step = 0; step < std::numeric_limits<double>::digits; ++step) {
    const double middle = (within.low + within.high) / 2;
    (is_past(middle) ? within.high : within.low) = middle;
  }
  return within.high;
}

std::vector<UnitCount> list_counts(std::uint32_t units, Probability unit) {
  std::vector<UnitCount> counts;
  double ways = 1;
  for (std::uint32_t failed = 0; failed <= units; ++failed) {
    const double each = std::pow(unit.works, units - failed) * std::pow(unit.fails, failed);
    counts.push_back({units - failed, ways, each, ways * each});
    ways = ways * (units - failed) / (failed + 1);
  }
  return counts;
}

SpareLife spend(const UnitSettings& settings, Spares spares) {
  const Redundancy part(settings.units, settings.needs, spares);
  SpareLife life{{}, 0, part.survival(law::Lifetime(law::Exponential{settings.rate}), settings.hours)};
  for (std::uint32_t left = part.units(); left >= part.needs(); --left) {
    const std::uint32_t running = spares == Spares::kActive ? left : part.needs();
    life.waits.push_back({running, 1 / (running * settings.rate)});
    life.mttf += life.waits.back().hours;
  }
  return life;
}

// A wait counts only if every switch before it has worked.
double mttf_with_switch(const SpareLife& standby, double works) {
  double mttf = 0;
  for (std::size_t i = 0; i < standby.waits.size(); ++i) mttf += std::pow(works, i) * standby.waits[i].hours;
  return mttf;
}

}  // namespace

RedundancyTrace trace_redundancy(const UnitSettings& settings) {
  const Redundancy part(settings.units, settings.needs);
  if (part.units() > kMostTracedUnits)
    throw Refusal("The part has " + std::to_string(part.units()) + " units, too many to count through.");
  if (part.needs() == part.units() || !(settings.rate > 0))
    throw Refusal("The part must have a spare, and units that can fail.");
  RedundancyTrace trace;
  trace.counts = list_counts(part.units(), settings.unit);
  trace.value = part.probability(settings.unit);
  trace.series = Redundancy(part.units(), part.units()).probability(settings.unit);
  trace.parallel = Redundancy(part.units()).probability(settings.unit);
  if (part.needs() > 1)
    trace.crossover = threshold([&](double p) { return part.probability({p, 1 - p}).works > p; });
  trace.active = spend(settings, Spares::kActive);
  trace.standby = spend(settings, Spares::kCold);
  trace.mean_failures = part.needs() * settings.rate * settings.hours;
  trace.faulty_mttf = mttf_with_switch(trace.standby, settings.faulty_switch);
  trace.even_switch =
      threshold([&](double works) { return mttf_with_switch(trace.standby, works) > trace.active.mttf; });
  return trace;
}

}  // namespace layercut
