#include "exact/frontier/diagram.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "basics/timings.hpp"
#include "exact/frontier/long_fractions.hpp"
#include "exact/frontier/sweep.hpp"
#include "exact/frontier/weights.hpp"

namespace layercut::frontier {
namespace {

// Tried in turn. The last resolves more than a double can hold.
constexpr std::array<std::size_t, 3> kDigits{4, 12, 35};
constexpr double kRelativeError = 1e-12;

constexpr double kBytesPerKeptState = sizeof(Branches) + sizeof(double);

double bytes_back(double states, std::size_t digits) { return states * 2 * 4 * static_cast<double>(digits); }

}  // namespace

Diagram::Diagram(const SweepPlan& plan, const std::vector<Probability>& parts, Meter& meter,
                 double other_bytes)
    : bytes_(other_bytes) {
  Sweep sweep(plan);
  Weights weights(1);
  levels_.reserve(parts.size());
  for (const Probability& part : parts) {
    const auto states = static_cast<double>(sweep.count());
    bytes_ += states * kBytesPerKeptState;
    widest_ = std::max(widest_, states);
    const auto& branches = sweep.advance(meter, bytes_ + widest_ * kBytesPerWeight);
    levels_.push_back({part, branches, std::vector<double>(branches.size())});
    weights.advance(branches, sweep.count(), {&part, 1});
  }
  reliability_ = weights.outcome(0).works;
}

Expense Diagram::expense(double states) {
  return {timing::sweep_states_back(states, kDigits[0]), states * kBytesPerKeptState};
}

std::vector<double> Diagram::slopes(Meter& meter) {
  std::vector<double> result(levels_.size());
  for (const std::size_t digits : kDigits) {
    const double error = walk_back(digits, meter);
    std::vector<double> weights(kFirstState + 1, 1);
    std::vector<double> spare;
    for (std::size_t step = 0; step < levels_.size(); ++step)
      result[step] = follow(step, levels_[step].part, weights, spare);
    if (*std::min_element(result.begin(), result.end()) * kRelativeError >= error) break;
  }
  return result;
}

// The arcs fall one after another, and each takes away its drop times its slope given the earlier falls.
// Nothing is subtracted, and no state is needed that the sweep does not have.
std::vector<double> Diagram::losses(const std::vector<Setback>& setbacks, Meter& meter) const {
  const auto start = [&](std::size_t i) { return setbacks[i].front().first; };
  std::vector<std::size_t> order(setbacks.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return start(a) < start(b); });
  std::vector<double> result(setbacks.size());
  std::vector<double> usual(kFirstState + 1, 1);
  std::vector<double> weights;
  std::vector<double> spare;
  std::size_t reached = 0;
  for (const std::size_t i : order) {
    for (; reached < start(i); ++reached) follow(reached, levels_[reached].part, usual, spare);
    weights = usual;
    std::size_t step = reached;
    for (const auto& [at, fallen] : setbacks[i]) {
      for (; step <= at; ++step) {
        meter.spend(static_cast<double>(levels_[step].branches.size()) * timing::kSweepStateForward);
        const double slope = follow(step, step == at ? fallen.now : levels_[step].part, weights, spare);
        if (step == at) result[i] += fallen.drop * slope;
      }
    }
  }
  return result;
}

double Diagram::follow(std::size_t step, Probability part, std::vector<double>& weights,
                       std::vector<double>& spare) const {
  const Level& level = levels_[step];
  spare.assign(kFirstState + (step + 1 < levels_.size() ? levels_[step + 1].branches.size() : 0), 0);
  double slope = 0;
  for (std::size_t i = 0; i < level.branches.size(); ++i) {
    const double weight = weights[kFirstState + i];
    if (weight == 0) continue;
    slope += weight * level.gaps[i];
    spare[level.branches[i].fails] += weight * part.fails;
    spare[level.branches[i].works] += weight * part.works;
  }
  std::swap(weights, spare);
  return slope;
}

double Diagram::walk_back(std::size_t digits, Meter& meter) {
  meter.hold(bytes_ + bytes_back(widest_, digits));
  LongFractions after(digits);
  LongFractions before(digits);
  after.start(0);
  for (std::size_t step = levels_.size(); step-- > 0; std::swap(before, after)) {
    Level& level = levels_[step];
    meter.spend(timing::sweep_states_back(static_cast<double>(level.branches.size()), digits));
    before.start(level.branches.size());
    for (StateId i = 0; i < level.branches.size(); ++i)
      level.gaps[i] = before.blend(kFirstState + i, after, level.branches[i], level.part);
  }
  return 2 * after.resolution() * static_cast<double>(levels_.size());
}

}  // namespace layercut::frontier
