#include "rare/annealing/annealing.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace layercut {

namespace {

constexpr std::uint64_t kPilotKey = 2;
// The search for the first temperature halves a range of ln(power) this often. At the least power even a
// chance of 1e-300 is better than even.
constexpr int kHalvings = 5;
constexpr double kLeastPower = 1.0 / 1024;
// The spread of log weights that a step aims at. Smaller steps lose fewer lines of descent, and cost more.
constexpr double kStepSpread = 0.35;
// A step raises the power by at most this share of itself, so that states have time to settle even where
// their weights agree, and it is at most this many times the step before.
constexpr double kMostStep = 0.25;
constexpr double kMostStepGrowth = 1.5;
// The size of the pilot's population is chosen as if it took this many steps, and it may take more if the
// effort allows, up to the second number.
constexpr double kUsualSteps = 24;
constexpr double kMostSteps = 400;
// A larger population has lighter tails; a smaller gives more independent trials to judge the error by.
constexpr double kEffortOfATrial = 4e6;
constexpr double kLeastMembers = 4;
constexpr double kMostMembers = 48;

std::size_t members_for(double effort, double effort_of_a_member) {
  return static_cast<std::size_t>(std::clamp(effort / effort_of_a_member, kLeastMembers, kMostMembers));
}

}  // namespace

Annealing::Annealing(Population population, const CutKeys& listed, std::uint64_t effort)
    : population_(std::move(population)), listed_(&listed) {
  Random random(kPilotKey);
  const double hottest = hottest_power(random);
  population_.delay_risks(hottest);
  const std::uint64_t start = spent();
  const double round_effort = static_cast<double>(start) / kHalvings / 2;

  const auto budget = static_cast<double>(effort);
  const std::size_t size = members_for(budget / 2, kUsualSteps * round_effort);
  const double most_steps =
      std::clamp(budget / static_cast<double>(size) / round_effort, kUsualSteps, kMostSteps);
  const double variance = 1 + fit_powers(hottest, size, most_steps, random);
  const double effort_of_a_member = static_cast<double>(spent() - start) / static_cast<double>(size);
  size_ = members_for(kEffortOfATrial, effort_of_a_member);

  for (const auto& member : population_.members()) {
    const double weight = std::exp(member.log_weight);
    scale_ += weight;
    survey_.in_zone += member.in_zone ? weight : 0;
    survey_.chance += counts(member) ? weight : 0;
  }
  const double share = std::max(survey_.chance / scale_, 1 / static_cast<double>(size));
  survey_.deviation = scale_ * std::sqrt(share * variance / static_cast<double>(size_));
  survey_.effort = effort_of_a_member * static_cast<double>(size_);
}

// The greatest power that a first round reaches for the loss of about one nat.
double Annealing::hottest_power(Random& random) {
  double common = kLeastPower;
  double rare = 1;
  for (int halving = 0; halving < kHalvings; ++halving) {
    const double power = std::sqrt(common * rare);
    population_.restart(2, random);
    (population_.cool(power, random).mean < 1 ? common : rare) = power;
  }
  return common;
}

// The first round starts far from any usual state, so the second stays at its temperature. So does the last,
// so that the pinned switches are those of the system itself, whatever the route.
double Annealing::fit_powers(double hottest, std::size_t size, double most_steps, Random& random) {
  population_.restart(size, random);
  double variance = 0;
  const auto cool = [&](double power) {
    powers_.push_back(power);
    const double spread = population_.cool(power, random).spread;
    variance += spread * spread;
    return spread;
  };
  cool(hottest);
  cool(hottest);
  for (double step = kMostStep * hottest / 2; powers_.back() < 1;) {
    const double power = powers_.back();
    const double steps_left = std::max(1.0, most_steps - static_cast<double>(powers_.size()));
    step = std::max(std::min(step, kMostStep * power), std::pow(power, 1 - 1 / steps_left) - power);
    const double spread = cool(steps_left > 1 ? std::min(1.0, power + step) : 1);
    step *= std::clamp(std::sqrt(kStepSpread / spread), 1 / kMostStepGrowth, kMostStepGrowth);
  }
  cool(1);
  return variance;
}

double Annealing::draw(Random& random, const StateListener& listener) {
  population_.restart(size_, random);
  for (const double power : powers_) population_.cool(power, random);
  double score = 0;
  double costs = 0;
  for (const auto& member : population_.members()) {
    if (!counts(member)) continue;
    const double own = std::exp(member.log_weight) / scale_;
    score += own;
    costs += own * member.deciding_cost;
    if (listener) listener(own, member.states);
  }
  deciding_cost_ = score > 0 ? costs / score : 0;
  return score;
}

}  // namespace layercut
