#include "rare/annealing/annealing.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "max_flow/reach.hpp"

namespace layercut {

namespace {

constexpr std::uint64_t kPilotKey = 2;
// The search for the first temperature halves a range of ln(power) this often, with this many states each.
constexpr int kHalvings = 6;
constexpr int kStatesAHalving = 4;
// At this power even a chance of 1e-300 is better than even.
constexpr double kLeastPower = 1.0 / 1024;
// The spread of log weights that a step aims at. Smaller steps lose fewer lines of descent, and cost more.
constexpr double kStepSpread = 0.35;
// A step raises the power by at most this share of itself, so that states have time to settle even where
// their weights agree, and it is at most this many times the step before.
constexpr double kMostStep = 0.25;
constexpr double kMostStepGrowth = 1.5;
// The size of the pilot's population is chosen as if it took this many steps. It may take this many.
constexpr double kUsualSteps = 24;
constexpr double kMostSteps = 400;
constexpr double kLeastSteps = 8;
// The pilot makes this many runs where it can, so that one heavy state does not mislead it.
constexpr std::size_t kPilotRuns = 3;
// A larger population has lighter tails; a smaller gives more independent trials to judge the error by.
constexpr double kWorkOfATrial = 4e6;
// It grows to this many members for each unit of variance in their log weights, up to this much work.
constexpr double kMembersAVariance = 4;
constexpr double kMostWorkOfATrial = 2e7;
constexpr double kLeastMembers = 4;
constexpr double kMostMembers = 128;
// Other trials are worth their time if they leave no more than this of its share.
constexpr double kMostLeft = 0.25;
// A wanderer is watched for the last third of its sweeps.
constexpr int kWanderingSweeps = 12;
constexpr double kMostWanderers = 16;

std::size_t members_for(double work, double work_of_a_member) {
  return static_cast<std::size_t>(std::clamp(work / work_of_a_member, kLeastMembers, kMostMembers));
}

}  // namespace

Annealing::Annealing(const PresentEdges& edges, Outcome outcome, Covered covered, std::uint64_t effort)
    : covered_(std::move(covered)), population_(edges, outcome, covered_) {
  Random random(kPilotKey);
  const double hottest = hottest_power(edges, outcome, random);
  population_.restart(2, random);
  population_.cool(hottest, random);
  sweep_work_ = static_cast<double>(work()) / 2;

  const auto budget = static_cast<double>(effort);
  const std::size_t size = members_for(budget / 2, kUsualSteps * sweep_work_);
  const double most_steps =
      std::clamp(budget / static_cast<double>(size) / sweep_work_, kLeastSteps, kMostSteps);
  const std::uint64_t start = work();
  const double variance = fit_powers(hottest, size, most_steps, random);
  const std::uint64_t work_of_a_run = work() - start;
  const double work_of_a_member = static_cast<double>(work_of_a_run) / static_cast<double>(size);
  sweep_work_ = work_of_a_member / static_cast<double>(powers_.size());
  const double steady = std::min(kMembersAVariance * (1 + variance) * work_of_a_member, kMostWorkOfATrial);
  size_ = members_for(std::max(kWorkOfATrial, steady), work_of_a_member);

  survey_ = {0,
             0,
             kNeverFails,
             0,
             (1 + variance) / static_cast<double>(size_),
             work_of_a_member * static_cast<double>(size_)};
  std::vector<double> uncovered;
  for (;; run(size, random)) {
    uncovered.push_back(population_.chance(false));
    survey_.total += uncovered.back() + population_.chance(true);
    survey_.members += size;
    for (const auto& member : population_.members())
      survey_.cheapest = std::min(survey_.cheapest, member.witness.cost);
    if (uncovered.size() == kPilotRuns || work() - start + work_of_a_run > effort) break;
  }
  survey_.total /= static_cast<double>(uncovered.size());
  std::sort(uncovered.begin(), uncovered.end());
  survey_.uncovered = uncovered[uncovered.size() / 2];
}

// The greatest power at which nearly every state has the outcome.
double Annealing::hottest_power(const PresentEdges& edges, Outcome outcome, Random& random) {
  Reach from_source(edges.graph(), Side::kSource);
  EdgeStates states;
  const auto has_outcome = [&] {
    population_.temperature().draw_all(states, random);
    from_source.forget();
    const bool joined =
        from_source.all_joined(edges.graph().sinks(), [&](EdgeId edge) { return states[edge] != 0; });
    return joined == (outcome == Outcome::kWorks);
  };
  double common = kLeastPower;
  double rare = 1;
  for (int halving = 0; halving < kHalvings; ++halving) {
    const double power = std::sqrt(common * rare);
    population_.temperature().set_power(power);
    int seen = 0;
    while (seen < kStatesAHalving && has_outcome()) ++seen;
    (seen == kStatesAHalving ? common : rare) = power;
  }
  return common;
}

double Annealing::fit_powers(double hottest, std::size_t size, double most_steps, Random& random) {
  population_.restart(size, random);
  double variance = 0;
  // The first sweep starts far from any usual state, so the second stays at its temperature.
  powers_.assign(2, hottest);
  for (const double power : powers_) variance += std::pow(population_.cool(power, random), 2);
  for (double step = kMostStep * hottest / 4; powers_.back() < 1;) {
    const double power = powers_.back();
    const double steps_left = std::max(1.0, most_steps - static_cast<double>(powers_.size()));
    step = std::max(std::min(step, kMostStep * power), std::pow(power, 1 - 1 / steps_left) - power);
    powers_.push_back(steps_left > 1 ? std::min(1.0, power + step) : 1);
    const double spread = population_.cool(powers_.back(), random);
    variance += spread * spread;
    step *= std::clamp(std::sqrt(kStepSpread / spread), 1 / kMostStepGrowth, kMostStepGrowth);
  }
  return variance;
}

void Annealing::run(std::size_t size, Random& random) {
  population_.restart(size, random);
  for (const double power : powers_) population_.cool(power, random);
}

double Annealing::own_chance(const StateListener& listener) const {
  double chance = 0;
  for (const auto& member : population_.members()) {
    if (member.covered || (measured_ && measured_(member.states))) continue;
    chance += std::exp(member.log_weight);
    if (listener) listener(std::exp(member.log_weight) / scale(), member.states);
  }
  return chance;
}

bool Annealing::leave(States measured, const Trials& others, std::uint64_t effort) {
  const double before = own_chance({});
  const std::uint64_t start = others.work();
  const auto spent = [&] { return others.work() - start; };
  measured_ = [&](const EdgeStates& states) { return spent() < effort && measured(states); };
  const double left = before > 0 ? own_chance({}) / before : 0;
  measured_ = nullptr;
  if (left > kMostLeft || spent() >= effort) return false;
  measured_ = std::move(measured);
  survey_.uncovered *= left;
  survey_.work_of_a_trial +=
      static_cast<double>(spent() * size_) / static_cast<double>(population_.members().size());
  return true;
}

double Annealing::draw(Random& random, const StateListener& listener) {
  run(size_, random);
  return own_chance(listener) / scale();
}

Annealing::Haunts Annealing::wander_from(const std::vector<EdgeId>& cut, Cost below, std::uint64_t effort) {
  Random random(kPilotKey);
  Temperature& temperature = population_.temperature();
  temperature.set_power(1);
  const int wanderers = static_cast<int>(
      std::clamp(static_cast<double>(effort) / sweep_work_ / kWanderingSweeps, 1.0, kMostWanderers));
  const double each = 3.0 / kWanderingSweeps / wanderers;
  Haunts haunts;
  EdgeStates states;
  for (int wanderer = 0; wanderer < wanderers; ++wanderer) {
    temperature.draw_all(states, random);
    for (const EdgeId edge : cut) states[edge] = 0;
    for (int sweep = 0; sweep < kWanderingSweeps; ++sweep) {
      population_.mover().sweep(states, temperature, random);
      if (3 * sweep < 2 * kWanderingSweeps) continue;
      const Witness witness = population_.mover().witness(states);
      if (covered_.listed.contains(witness.key)) {
        haunts.listed += each;
      } else if (witness.cost < below) {
        haunts.cheap += each;
      }
    }
  }
  return haunts;
}

}  // namespace layercut
