#include "estimators/rare/rare.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "estimators/rare/conditioned_trials.hpp"
#include "estimators/rare/cut_trials.hpp"
#include "network/reduce.hpp"

namespace layercut {
namespace {

constexpr double kZ = 1.959963984540054;
constexpr std::uint64_t kTreeEffort = 12'000'000;
constexpr std::uint64_t kPilotEffort = 2'000'000;
constexpr std::uint64_t kPilotTrials = 4096;
constexpr std::uint64_t kPilotKey = 1;
// What a trial costs besides its searches.
constexpr double kTrialWork = 6;
constexpr double kBlockSeconds = 0.01;
// Sums of logarithms are good to about this, which no count of trials improves.
constexpr double kRounding = 1e-12;

// The blocks end to end.
Network chain(const std::vector<Network>& blocks) {
  std::vector<Probability> nodes(1);
  std::vector<Arc> arcs;
  NodeId joint = 0;
  for (const Network& block : blocks) {
    std::vector<NodeId> renamed(block.node_count(), joint);
    for (NodeId node = 0; node < block.node_count(); ++node) {
      if (node == block.source()) continue;
      renamed[node] = static_cast<NodeId>(nodes.size());
      nodes.push_back(block.nodes()[node]);
    }
    for (const Arc& arc : block.arcs())
      arcs.push_back({renamed[arc.from], renamed[arc.to], arc.probability, arc.directed});
    joint = renamed[block.sink()];
  }
  return {std::move(nodes), std::move(arcs), 0, joint};
}

// A kind of trial, and what a short run of it showed.
struct Pilot {
  explicit Pilot(std::unique_ptr<Trials> kind) : trials(std::move(kind)) {
    Random random(kPilotKey);
    Tally tally = no_scores();
    const std::uint64_t start = trials->work();
    for (std::uint64_t i = 0; i < kPilotTrials && trials->work() - start < kPilotEffort; ++i)
      add_score(trials->draw(random), tally);
    const Scores scores(tally);
    const auto [known_fails, known_works, scale] = trials->frame();
    const double error = scores.standard_error(0);
    large = scores.large;
    work = static_cast<double>(trials->work() - start) / scores.count + kTrialWork;
    forecast = {known_works + scale * (scores.shortfall + error), known_fails + scale * (scores.mean + error),
                scale * error * std::sqrt(scores.count)};
  }

  [[nodiscard]] double inefficiency() const { return forecast.deviation * std::sqrt(work); }

  std::unique_ptr<Trials> trials;
  double large;
  double work;
  RareEstimator::Forecast forecast{};
};

Pilot better_pilot(const FlowGraph& graph, const Network& network) {
  Pilot conditioned(std::make_unique<ConditionedTrials>(graph, network));
  if (conditioned.forecast.works < 0.5) return conditioned;
  Pilot by_cuts(std::make_unique<CutTrials>(graph, network, kTreeEffort));
  if (!(by_cuts.trials->frame().scale < 1)) return conditioned;
  // A short run of conditioned trials may see no failure, but the other run says how many there are to see.
  const Trials::Frame frame = conditioned.trials->frame();
  const double unknown = std::max(by_cuts.forecast.fails - frame.fails, kRounding * frame.fails);
  conditioned.forecast.deviation = std::min(conditioned.forecast.deviation, std::sqrt(unknown * frame.scale));
  conditioned.forecast.fails = std::min(conditioned.forecast.fails, frame.fails + unknown);
  return by_cuts.inefficiency() <= conditioned.inefficiency() ? std::move(by_cuts) : std::move(conditioned);
}

// Never of zero width, also next to 1.
Interval around(double value, double reach) {
  return {std::max(0.0, std::nextafter(value - reach, 0.0)),
          std::min(1.0, std::nextafter(value + reach, 1.0))};
}

class Sampled final : public RareEstimator {
 public:
  Sampled(Probability factor, const Network& core) : graph_(core), pilot_(better_pilot(graph_, core)) {
    const auto [fails, works, scale] = pilot_.trials->frame();
    frame_ = {factor.fails + factor.works * fails, factor.works * works, factor.works * scale};
    const auto [high_works, high_fails, deviation] = pilot_.forecast;
    forecast_ = {factor.works * high_works, factor.fails + factor.works * high_fails,
                 factor.works * deviation};
  }
  Sampled(const Sampled&) = delete;
  Sampled& operator=(const Sampled&) = delete;

  [[nodiscard]] Forecast forecast() const override { return forecast_; }
  [[nodiscard]] double nominal_rate() const override { return kWorkPerSecond / pilot_.work; }
  [[nodiscard]] Tally empty_tally() const override { return no_scores(); }

  [[nodiscard]] Blocks blocks() const override {
    const std::uint64_t largest =
        std::bit_floor(static_cast<std::uint64_t>(nominal_rate() * kBlockSeconds) | 1);
    return {std::min<std::uint64_t>(largest, 64), largest};
  }

  void draw_block(std::uint64_t seed, std::uint64_t begin, std::uint64_t end, Tally& tally) override {
    Random random(derive(seed, begin));
    for (; begin < end; ++begin) add_score(pilot_.trials->draw(random), tally);
  }

  [[nodiscard]] Estimate summarize(const Tally& tally) const override {
    const Scores scores(tally);
    const Probability value{std::clamp(frame_.works + frame_.scale * scores.shortfall, 0.0, 1.0),
                            std::min(frame_.fails + frame_.scale * scores.mean, 1.0)};
    const double error = std::clamp(frame_.scale * scores.standard_error(pilot_.large),
                                    kRounding * std::min(value.works, value.fails), 1.0);
    return {value, error, around(value.works, kZ * error), around(value.fails, kZ * error)};
  }

 private:
  FlowGraph graph_;
  Pilot pilot_;
  Trials::Frame frame_{};
  Forecast forecast_{};
};

// The reductions gave the answer.
class Solved final : public RareEstimator {
 public:
  explicit Solved(Probability value) : value_(value) {}
  [[nodiscard]] Forecast forecast() const override { return {value_.works, value_.fails, 0}; }
  [[nodiscard]] Blocks blocks() const override { return {kAll, kAll}; }
  [[nodiscard]] double nominal_rate() const override { return kAll; }
  [[nodiscard]] Tally empty_tally() const override { return {}; }
  void draw_block(std::uint64_t /*seed*/, std::uint64_t /*begin*/, std::uint64_t /*end*/,
                  Tally& /*tally*/) override {}
  [[nodiscard]] Estimate summarize(const Tally& /*tally*/) const override { return certain_estimate(value_); }

 private:
  static constexpr std::uint64_t kAll = std::uint64_t{1} << 40;
  Probability value_;
};

}  // namespace

std::unique_ptr<RareEstimator> rare_estimator(const Network& network) {
  const Reduced reduced = reduce(network);
  if (reduced.blocks.empty()) return std::make_unique<Solved>(reduced.factor);
  return std::make_unique<Sampled>(reduced.factor, chain(reduced.blocks));
}

}  // namespace layercut
