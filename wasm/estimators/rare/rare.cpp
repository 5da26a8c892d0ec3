#include "estimators/rare/rare.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>
#include <vector>

#include "network/reduce.hpp"

namespace layercut {
namespace {

constexpr double kErrorsEachWay = 1.96;
constexpr double kBlockSeconds = 0.01;
constexpr std::uint64_t kFirstBlock = 64;
constexpr std::uint64_t kEveryTrial = std::uint64_t{1} << 40;
// Sums of logarithms are good to about this, which no count of trials improves.
constexpr double kRounding = 1e-12;
// Fewer weighty trials than this, in a run long enough to have many, say little about those not drawn.
constexpr double kFewTrials = 30;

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

// Never of zero width, also next to 1.
Interval between(double low, double high) {
  return {std::max(0.0, std::nextafter(low, 0.0)), std::min(1.0, std::nextafter(high, 1.0))};
}

}  // namespace

RareEstimator::RareEstimator(const Network& network) {
  const Reduced reduced = reduce(network);
  const Probability factor = reduced.factor;
  Trials::Frame frame{0, 1, 0};
  Forecast forecast{1, 0, 0};
  if (!reduced.blocks.empty()) {
    const Network rest = chain(reduced.blocks);
    const Pilot& pilot = pilot_.emplace(better_pilot(graph_.emplace(rest), rest));
    frame = pilot.trials->frame();
    forecast = pilot.forecast;
  }
  frame_ = {factor.fails + factor.works * frame.fails, factor.works * frame.works,
            factor.works * frame.scale};
  forecast_ = {factor.works * forecast.works, factor.fails + factor.works * forecast.fails,
               factor.works * forecast.deviation};
}

double RareEstimator::nominal_rate() const { return pilot_ ? kWorkPerSecond / pilot_->work : kEveryTrial; }

Blocks RareEstimator::blocks() const {
  if (!pilot_) return {kEveryTrial, kEveryTrial};
  const std::uint64_t largest =
      std::bit_floor(static_cast<std::uint64_t>(nominal_rate() * kBlockSeconds) | 1);
  return {std::min(largest, kFirstBlock), largest};
}

void RareEstimator::draw_block(std::uint64_t seed, std::uint64_t begin, std::uint64_t end, Tally& tally) {
  if (!pilot_) return;
  Random random(derive(seed, begin));
  for (; begin < end; ++begin) add_score(pilot_->trials->draw(random), tally);
}

Estimate RareEstimator::summarize(const Tally& tally) const {
  if (!pilot_) return certain_estimate({frame_.works, frame_.fails});
  const Scores scores(tally);
  const double works = std::clamp(frame_.works + frame_.scale * scores.shortfall, 0.0, 1.0);
  const double fails = std::min(frame_.fails + frame_.scale * scores.mean, 1.0);
  const double rounding = kRounding * std::min(works, fails);
  const double error = std::clamp(frame_.scale * scores.standard_error(pilot_->large), rounding, 1.0);
  const double above = kErrorsEachWay * error;
  // No score is below 0.
  const double below = std::min(above, frame_.scale * scores.mean + rounding);
  Estimate estimate{
      {works, fails}, error, between(works - above, works + below), between(fails - below, fails + above)};
  const bool weighted = std::max(scores.large, pilot_->large) > 1;
  if (weighted && scores.effective_count() < std::min(kFewTrials, scores.count / kFewTrials)) {
    estimate.warnings.emplace_back(
        "A few trials carry this estimate, so its error may be larger than stated. Run it for longer.");
  }
  return estimate;
}

}  // namespace layercut
