#include "exact/frontier/diagram.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "exact/frontier/long_fractions.hpp"
#include "exact/frontier/sweep.hpp"
#include "exact/frontier/weights.hpp"

namespace layercut::frontier {
namespace {

// Tried in turn. The last resolves more than a double can hold.
constexpr std::array<std::size_t, 3> kDigits{4, 12, 35};
constexpr double kRelativeError = 1e-12;

constexpr double kBytesPerKeptState = sizeof(Branches) + sizeof(double);

double seconds_back(double states, std::size_t digits) {
  return states * (20 + 5 * static_cast<double>(digits)) * 1e-9;
}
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
    levels_.push_back({part, branches, {weights.of_states().begin(), weights.of_states().end()}});
    weights.advance(branches, sweep.count(), {&part, 1});
  }
  reliability_ = weights.outcome(0).works;
}

Expense Diagram::expense(double states) {
  return {seconds_back(states, kDigits[0]), states * kBytesPerKeptState};
}

std::vector<double> Diagram::slopes(Meter& meter) const {
  std::vector<double> result(levels_.size());
  for (const std::size_t digits : kDigits) {
    const double error = walk_back(digits, meter, result);
    if (*std::min_element(result.begin(), result.end()) * kRelativeError >= error) break;
  }
  return result;
}

double Diagram::walk_back(std::size_t digits, Meter& meter, std::vector<double>& slopes) const {
  meter.hold(bytes_ + bytes_back(widest_, digits));
  LongFractions after(digits);
  LongFractions before(digits);
  after.start(0);
  for (std::size_t step = levels_.size(); step-- > 0; std::swap(before, after)) {
    const Level& level = levels_[step];
    meter.spend(seconds_back(static_cast<double>(level.branches.size()), digits));
    before.start(level.branches.size());
    slopes[step] = 0;
    for (StateId i = 0; i < level.branches.size(); ++i)
      slopes[step] += level.weights[i] * before.blend(kFirstState + i, after, level.branches[i], level.part);
  }
  return 2 * after.resolution() * static_cast<double>(levels_.size());
}

}  // namespace layercut::frontier
