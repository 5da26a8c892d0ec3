#include "estimators/rare/cut_sampler.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace layercut {
namespace {

constexpr int kPilotDives = 256;
// Dives are drawn more often than their share, so that their weights seldom exceed a listed cut's.
constexpr double kDiveMargin = 2;
constexpr double kMostEntropy = 0.9;
constexpr double kLeastDiveShare = 0.02;

double total(const std::vector<double>& sums) { return sums.empty() ? 0 : sums.back(); }

}  // namespace

CutSampler::CutSampler(const FlowGraph& graph, Aim aim, std::uint64_t effort) : tree_(graph) {
  fit_entropy(effort / 8);
  grow(aim == Aim::kTotal ? 1e-7 : 1e-14, effort * 5 / 8);
  weigh();
  correction_ = std::log(kDiveMargin * try_dives(effort / 4));
  auto [listed, unlisted] = weigh();
  if (aim == Aim::kEveryCut) {
    if (unlisted > 0) dive_boost_ = std::max(1.0, kLeastDiveShare * listed / unlisted);
    const double even = listed / static_cast<double>(std::max<std::size_t>(cut_sums_.size(), 1));
    listed = 0;
    for (std::size_t i = 0; i < cut_sums_.size(); ++i) {
      const double mass = std::exp(offset_ - tree_.cuts()[i].surprise);
      cut_weights_[i] = mass > 0 ? mass / (mass + even) : 0;
      cut_sums_[i] = listed += mass + even;
    }
    unlisted *= dive_boost_;
  }
  dive_chance_ = unlisted > 0 ? unlisted / (listed + unlisted) : 0;
  scale_ = std::exp(std::log(listed + unlisted) - offset_);
}

std::pair<double, double> CutSampler::weigh() {
  const auto stub_surprise = [&](const CutTree::Stub& stub) {
    return tree_.guess(stub.branch) - correction_;
  };
  offset_ = tree_.stubs().empty() ? std::numeric_limits<double>::max() : stub_surprise(tree_.stubs().front());
  for (const EdgeCut& cut : tree_.cuts()) offset_ = std::min(offset_, cut.surprise);
  cut_sums_.clear();
  for (const EdgeCut& cut : tree_.cuts())
    cut_sums_.push_back(total(cut_sums_) + std::exp(offset_ - cut.surprise));
  cut_weights_.assign(cut_sums_.size(), 1);
  stub_sums_.clear();
  for (const CutTree::Stub& stub : tree_.stubs())
    stub_sums_.push_back(total(stub_sums_) + std::exp(offset_ - stub_surprise(stub)));
  return {total(cut_sums_), total(stub_sums_)};
}

// The entropy at which the guesses for the root's branches come to what dives from them find.
void CutSampler::fit_entropy(std::uint64_t effort) {
  weigh();
  if (tree_.stubs().empty()) return;
  double owed = 0;
  for (const CutTree::Stub& stub : tree_.stubs())
    owed +=
        std::exp(offset_ - tree_.guess(stub.branch)) * static_cast<double>(stub.branch.owed) / kCostPerNat;
  owed /= total(stub_sums_);
  const double entropy = std::clamp(std::log(try_dives(effort)) / std::max(owed, 1.0), 0.0, kMostEntropy);
  // Rounded, so that the last bit of a logarithm does not reorder the tree.
  tree_.set_entropy(std::round(entropy * 1024) / 1024);
}

void CutSampler::grow(double unlisted_share, std::uint64_t effort) {
  const std::uint64_t end = tree_.work() + effort;
  for (std::size_t steps = 1; !tree_.stubs().empty() && tree_.work() < end; ++steps) {
    tree_.grow();
    if ((steps & (steps - 1)) != 0) continue;
    const auto [listed, unlisted] = weigh();
    if (unlisted < unlisted_share * listed) break;
  }
}

double CutSampler::try_dives(std::uint64_t effort) {
  Random random(tree_.cuts().size());
  const std::uint64_t end = tree_.work() + effort;
  // One dive that bears the guess out stands in for those that could have been luckier.
  double squares = 1;
  int dives = 1;
  for (; dives < kPilotDives && !tree_.stubs().empty() && tree_.work() < end; ++dives) {
    const double weight = std::min(dive(random).weight, 1e100);
    squares += weight * weight;
  }
  return std::sqrt(squares / dives);
}

CutSampler::Draw CutSampler::dive(Random& random) {
  const CutTree::Stub& stub = tree_.stubs()[draw_index(stub_sums_, random)];
  dived_ = tree_.dive(stub, random);
  if (!dived_) return {nullptr, 0};
  const double excess = tree_.guess(stub.branch) - correction_ + dived_->surprise - dived_->cut.surprise;
  return {&dived_->cut, std::exp(excess) / dive_boost_};
}

CutSampler::Draw CutSampler::draw(Random& random) {
  if (random.uniform() < dive_chance_) return dive(random);
  if (cut_sums_.empty()) return {nullptr, 0};
  const std::size_t index = draw_index(cut_sums_, random);
  return {&tree_.cuts()[index], cut_weights_[index]};
}

}  // namespace layercut
