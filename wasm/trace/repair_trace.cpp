#include "trace/repair_trace.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "basics/refusal.hpp"
#include "exact/curve.hpp"
#include "exact/exact.hpp"
#include "importance/exact_importance.hpp"
#include "network/law.hpp"
#include "network/variants.hpp"

namespace layercut {
namespace {

constexpr int kLeaps = 4;
constexpr int kReadingsALeap = 40;
constexpr int kSettlingPoints = 60;
// In settling times. What is then left of the gap is too thin to draw.
constexpr double kSettled = 6;
constexpr std::size_t kEventsBeforeOutage = 8;
constexpr std::size_t kMostOutageEvents = 400;
// Times beyond these have too many digits to be shown.
constexpr double kShortestMean = 1e-6;
constexpr double kLongestMean = 1e12;

std::vector<RepairChain> chains_of(const Problem& problem) {
  const Network& network = problem.network();
  std::vector<RepairChain> chains;
  for (const Part part : coordinates(network)) {
    const Probability whole = network.probability(part);
    if (whole.works == 0 || whole.fails == 0) continue;
    const Timeline& timeline = problem.timeline(part);
    if (!timeline.repair || !timeline.cycle_hours)
      throw Refusal("A history needs an MTBF and an MTTR for every part that can fail, and no mission time.");
    const auto [mtbf, mttr] = *timeline.repair;
    if (std::min(mtbf, mttr) < kShortestMean || std::max(mtbf, mttr) > kLongestMean)
      throw Refusal(
          "A history takes MTBFs and MTTRs from a millionth of an hour to a million million hours.");
    chains.push_back({coordinate_of(network, part), *timeline.repair, 1 / mtbf, 1 / mttr,
                      mtbf * mttr / (mtbf + mttr), Probability::availability(mtbf, mttr), whole});
  }
  return chains;
}

std::vector<UnitClock> clocks_of(const Problem& problem, const std::vector<RepairChain>& chains) {
  std::vector<UnitClock> clocks;
  for (const RepairChain& chain : chains) {
    const std::uint32_t units =
        problem.timeline(part_at(problem.network(), chain.coordinate)).redundancy.units();
    if (clocks.size() + units > kMostClocks)
      throw Refusal("It has more than " + std::to_string(kMostClocks) + " units, too many to follow.");
    for (std::uint32_t unit = 0; unit < units; ++unit)
      clocks.push_back({chain.coordinate, unit, chain.repair});
  }
  return clocks;
}

int decimals_for(const std::vector<RepairChain>& chains) {
  double shortest = kLongestMean;
  for (const RepairChain& chain : chains)
    shortest = std::min({shortest, chain.repair.mtbf, chain.repair.mttr});
  int decimals = 0;
  for (std::uint64_t ticks = 1; shortest * static_cast<double>(ticks) < 100; ticks *= 10) ++decimals;
  return decimals;
}

// The greatest of 1, 2 or 5 times a power of ten that is not above `most`.
double round_down(double most) {
  double power = 1;
  while (power > most) power /= 10;
  while (power * 10 <= most) power *= 10;
  return power * (5 * power <= most ? 5 : 2 * power <= most ? 2 : 1);
}

// How far a history's share of time up strays from the availability A.
//
// The network's state is a sum of uncorrelated terms, one for each set of units, whose variances add up to
// A (1 - A). A term forgets its past at least as fast as its quickest unit does, and the terms with a given
// unit have together the variance: outages that it causes an hour, times its settling time. So the mean over
// a history varies most if the slowest units take all the variance that they can. That is exact for one part
// and nearly so in series; where it takes k like failures to cut the network, it is k times too much.
//
// A history also starts with everything up, and so gains time until A(t) has settled. That gain is about
// exponential, and three times its mean is allowed for.
class Scatter {
 public:
  Scatter(const Problem& problem, std::vector<RepairChain> chains, Probability availability, double longest,
          ExactLimits limits) {
    const Importance importance = importance_for_gains(problem, limits);
    std::stable_sort(chains.begin(), chains.end(), [](const RepairChain& a, const RepairChain& b) {
      return a.settling_hours > b.settling_hours;
    });
    double left = availability.works * availability.fails;
    for (const RepairChain& chain : chains) {
      const Part part = part_at(problem.network(), chain.coordinate);
      const double outages = importance[part] / problem.timeline(part).cycle_hours.value_or(HUGE_VAL);
      outages_an_hour_ += outages;
      terms_.push_back({std::min(left, outages * chain.settling_hours), chain.settling_hours});
      left -= terms_.back().amount;
    }
    for (int halvings = kHalvings; halvings >= 0; --halvings)
      times_.push_back(std::ldexp(longest, -halvings));
    gaps_.push_back(availability.fails);
    for (const Probability early :
         exact_curve(problem, Axis::kAvailability, {times_.begin(), times_.end() - 1}, limits))
      gaps_.push_back(std::max(0.0, availability.fails - early.fails));
  }

  [[nodiscard]] double outages(double hours) const { return outages_an_hour_ * hours; }

  [[nodiscard]] double margin(double hours) const {
    double variance = 0;
    for (const Variance& term : terms_)
      variance += term.amount * std::min(1.0, 2 * term.settling_hours / hours);
    double gain = 0;
    for (std::size_t i = 0; i < times_.size(); ++i)
      gain += gaps_[i] * (std::min(hours, times_[i]) - std::min(hours, i > 0 ? times_[i - 1] : 0));
    return std::min(1.0, 2 * std::sqrt(variance) + 3 * gain / hours);
  }

 private:
  // A(t) is solved at the longest time halved again and again, down to a small part of the first reading's.
  static constexpr int kHalvings = 22;

  struct Variance {
    double amount;
    double settling_hours;
  };

  std::vector<Variance> terms_;
  // A(t) only falls, so from the time before up to each of these it is at most so far above A.
  std::vector<double> times_;
  std::vector<double> gaps_;
  double outages_an_hour_ = 0;
};

Probability share_of(double down_hours, double hours) {
  const double down = std::min(1.0, down_hours / hours);
  return {1 - down, down};
}

std::vector<std::vector<HistoryReading>> leap(History history, double last_hours, const Scatter& scatter) {
  std::vector<std::vector<HistoryReading>> leaps(kLeaps);
  double divisor = 1;
  for (int i = 1; i < kLeaps; ++i) divisor *= 10;
  for (std::vector<HistoryReading>& readings : leaps) {
    for (int before = kReadingsALeap; before-- > 0;) {
      const double hours = last_hours / divisor / std::pow(10, static_cast<double>(before) / kReadingsALeap);
      history.run_to(hours);
      readings.push_back({hours, history.events(), history.outages(), history.down_hours(),
                          share_of(history.down_hours(), hours), scatter.margin(hours),
                          scatter.outages(hours)});
    }
    divisor /= 10;
  }
  return leaps;
}

// The history must be known to have one.
std::vector<HistoryEvent> first_outage(History history) {
  History scout = history;
  while (scout.is_up()) scout.advance();
  while (history.events() + kEventsBeforeOutage < scout.events()) history.advance();
  std::vector<HistoryEvent> events;
  while (events.size() < kMostOutageEvents) {
    history.advance();
    events.push_back(history.last_event());
    if (history.outages() > 0 && history.is_up()) return events;
  }
  return {};
}

}  // namespace

RepairTrace trace_repair(const Problem& problem, const RepairLessonSettings& settings) {
  problem.match(when<Connection>([] {}),
                when<Demand>([] { throw Refusal("A history does not follow a flow."); }));
  const ExactLimits limits{settings.seconds};
  RepairTrace trace;
  trace.chains = chains_of(problem);
  trace.clocks = clocks_of(problem, trace.chains);
  trace.availability = work_out(problem, limits);
  const Probability exact = trace.availability.value;
  if (exact.works == 0 || exact.fails == 0 || trace.chains.empty())
    throw Refusal(std::string("This network is never ") + (exact.works == 0 ? "up" : "down") +
                  ", whatever is mended.");
  trace.down_hours_a_year = downtime_per_year(exact.fails);
  const RepairChain& first = trace.chains.front();
  for (int point = 0; point <= kSettlingPoints; ++point) {
    const double hours = kSettled * first.settling_hours * point / kSettlingPoints;
    trace.settling.push_back({hours, availability_at(first.repair, hours)});
  }

  trace.decimals = decimals_for(trace.chains);
  const History start(problem, trace.clocks, trace.decimals, settings.seed);
  trace.first_spells = start.first_spells();
  double events_an_hour = 0;
  for (const UnitClock& clock : trace.clocks) events_an_hour += 2 / (clock.repair.mtbf + clock.repair.mttr);
  if (!(settings.most_events >= 1 && settings.most_events <= 1e9))
    throw Refusal("A history has from one event to a thousand million.");
  const double longest = round_down(settings.most_events / events_an_hour);
  trace.leaps = leap(start, longest, Scatter(problem, trace.chains, exact, longest, limits));
  for (History history = start; history.events() <= trace.leaps.front().back().events;) {
    history.advance();
    const HistoryEvent& event = trace.events.emplace_back(history.last_event());
    trace.shares.push_back(share_of(event.down_hours, event.hours));
  }
  if (trace.leaps.back().back().outages > 0) trace.first_outage = first_outage(start);
  return trace;
}

}  // namespace layercut
