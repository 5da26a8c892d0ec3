// R is linear in each p, so Birnbaum's importance is dR/dp. At a step of the frontier programme that is the
// sum, over the states, of a state's weight times what it gains if the part works. The chain rule does the
// rest.

#include <algorithm>
#include <array>
#include <utility>

#include "exact/exact.hpp"
#include "exact/frontier/job.hpp"
#include "exact/frontier/long_fractions.hpp"
#include "exact/frontier/sweep.hpp"
#include "exact/frontier/weights.hpp"

namespace layercut {
namespace {

using frontier::Branches;
using frontier::Job;
using frontier::kBytesPerWeight;
using frontier::kFirstState;
using frontier::LongFractions;
using frontier::StateId;
using frontier::Step;
using frontier::Sweep;
using frontier::tidy;
using frontier::Weights;

// Tried in turn. The last resolves more than a double can hold.
constexpr std::array<std::size_t, 3> kDigits{4, 12, 35};
constexpr double kRelativeError = 1e-12;

constexpr double kBytesPerKeptState = sizeof(Branches) + sizeof(double);

double seconds_back(double states, std::size_t digits) {
  return states * (20 + 5 * static_cast<double>(digits)) * 1e-9;
}
double bytes_back(double states, std::size_t digits) { return states * 2 * 4 * static_cast<double>(digits); }

// A whole sweep, kept so that it can be walked backward.
class Diagram {
 public:
  Diagram(const frontier::Plan& plan, const std::vector<Probability>& parts, Meter& meter, double base_bytes)
      : bytes_(base_bytes) {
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

  [[nodiscard]] double reliability() const { return reliability_; }

  // dR/dp for each step, with as many digits as the smallest needs.
  std::vector<double> slopes(Meter& meter) const {
    std::vector<double> result(levels_.size());
    for (const std::size_t digits : kDigits) {
      const double error = walk_back(digits, meter, result);
      if (*std::min_element(result.begin(), result.end()) * kRelativeError >= error) break;
    }
    return result;
  }

 private:
  struct Level {
    Probability part;
    std::vector<Branches> branches;
    std::vector<double> weights;
  };

  // Returns a bound on the slopes' absolute error from rounding.
  double walk_back(std::size_t digits, Meter& meter, std::vector<double>& slopes) const {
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
        slopes[step] +=
            level.weights[i] * before.blend(kFirstState + i, after, level.branches[i], level.part);
    }
    return 2 * after.resolution() * static_cast<double>(levels_.size());
  }

  std::vector<Level> levels_;
  double bytes_;
  double widest_ = 0;
  double reliability_ = 0;
};

}  // namespace

Importance exact_importance(const Network& network, ExactLimits limits, const Progress& progress) {
  Meter meter(limits, progress);
  const Job job(network, Using::kShapeOnly);
  meter.expect(job.cost.seconds - job.base_seconds + seconds_back(job.all_states, kDigits[0]),
               job.cost.bytes + job.block_states * kBytesPerKeptState);
  const Formula& formula = job.reduced.formula;
  const std::vector<Probability> values = formula.evaluate(network);

  const std::size_t blocks = job.plans.size();
  std::vector<std::vector<double>> step_slopes(blocks);
  std::vector<double> reliability(blocks);
  // The product of the blocks before each one. Dividing the whole product instead would fail at R = 0.
  std::vector<double> before(blocks + 1, 1);
  for (std::size_t block = 0; block < blocks; ++block) {
    std::vector<Probability> parts;
    for (const Step& step : job.plans[block].steps) parts.push_back(values[job.term(block, step)]);
    const Diagram diagram(job.plans[block], parts, meter, job.base_bytes);
    step_slopes[block] = diagram.slopes(meter);
    reliability[block] = diagram.reliability();
    before[block + 1] = before[block] * reliability[block];
  }

  std::vector<double> slopes(values.size());
  slopes[job.reduced.factor_term] = before[blocks];
  double after = job.reduced.factor.works;
  for (std::size_t block = blocks; block-- > 0; after *= reliability[block]) {
    const std::vector<Step>& steps = job.plans[block].steps;
    for (std::size_t i = 0; i < steps.size(); ++i)
      slopes[job.term(block, steps[i])] += before[block] * after * step_slopes[block][i];
  }
  formula.differentiate(values, slopes);

  Importance result;
  for (ArcId arc = 0; arc < network.arc_count(); ++arc)
    result.arcs.push_back(tidy(slopes[Formula::arc(arc)]));
  for (NodeId node = 0; node < network.node_count(); ++node)
    result.nodes.push_back(tidy(slopes[formula.node(node)]));
  return result;
}

}  // namespace layercut
