#include "rare/interval.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <string>
#include <utility>

namespace layercut {

namespace {

// A little more than the 1.96 of a normal distribution, since the scores are skewed.
constexpr double kErrorsEachWay = 2.1;
// Sums of logarithms are good to about this, which no count of trials improves.
constexpr double kRounding = 1e-12;
// Each of the next three gives a narrow interval more often if it is raised, and on weaker grounds.
// An opinion is sharp if its error is under this share of the whole chance.
constexpr double kSharp = 1.0 / 3;
// Two values are the same if they are within this many errors and this share of the larger.
constexpr double kErrorsApart = 2;
constexpr double kShareApart = 0.15;
// Dives may refine what is unlisted where that is under this share of what is listed.
constexpr double kTrifle = 0.05;
// Of deciding costs, in nats. Parts that are nearly sure decide often, and differ from run to run.
constexpr double kCostNoise = 2;

// Two equally likely ways give the same chance, so the deciding costs must agree too.
bool agree(const Finding& top, const Finding& other) {
  const double noise = kErrorsApart * std::hypot(top.error, other.error);
  if (top.chance - other.chance > noise + kShareApart * top.chance) return false;
  const auto is_clear = [](const Finding& each) {
    return each.deciding_cost > 0 && each.chance > 2 * each.error;
  };
  if (!is_clear(top) || !is_clear(other)) return true;
  return std::abs(top.deciding_cost - other.deciding_cost) <=
         kCostNoise + kShareApart * std::max(top.deciding_cost, other.deciding_cost);
}

bool proves_less(const Finding& a, const Finding& b) {
  const auto least = [](const Finding& each) {
    return std::max(0.0, each.chance - kErrorsEachWay * each.error);
  };
  return std::pair(least(a), a.chance) < std::pair(least(b), b.chance);
}

// By their inverse relative variances, since a run that missed its largest scores also reports a small error.
std::vector<double> pooling_weights(const std::vector<Finding>& opinions) {
  std::vector<double> weights;
  double sum = 0;
  for (const Finding& each : opinions)
    sum += weights.emplace_back(each.chance > 0 ? std::pow(each.chance / each.error, 2) : 0);
  const auto sharper = [](const Finding& a, const Finding& b) { return a.error < b.error; };
  if (sum == 0)
    sum = weights[std::min_element(opinions.begin(), opinions.end(), sharper) - opinions.begin()] = 1;
  for (double& weight : weights) weight /= sum;
  return weights;
}

// Dives grow wild where much is unlisted. So they are heard only if they found most, or if all is a trifle
// and they measure it most sharply.
bool is_heard(const Finding& finding, const std::vector<Finding>& findings, double sure) {
  const auto all_others = [&](auto holds) {
    return std::all_of(findings.begin(), findings.end(),
                       [&](const Finding& other) { return other.source <= Source::kDives || holds(other); });
  };
  return finding.source != Source::kDives ||
         all_others([&](const Finding& other) { return other.chance + other.error < finding.chance; }) ||
         all_others([&](const Finding& other) {
           return other.chance < kTrifle * sure && finding.error < other.error;
         });
}

// `sure` is the chance that bounded scores found beside them.
Verdict weigh_opinions(const std::vector<Finding>& opinions, double sure) {
  const auto top = std::max_element(opinions.begin(), opinions.end(),
                                    [](const Finding& a, const Finding& b) { return a.chance < b.chance; });
  const double whole = sure + top->chance;
  const auto all = [&](auto holds) { return std::all_of(opinions.begin(), opinions.end(), holds); };
  const bool sharp =
      opinions.size() > 1 && all([&](const Finding& each) { return each.error < kSharp * whole; });
  if (sharp && all([&](const Finding& each) { return agree(*top, each); })) {
    Verdict pooled{0, 0, true, pooling_weights(opinions)};
    std::vector<double> errors;
    for (std::size_t i = 0; i < opinions.size(); ++i) {
      errors.push_back(opinions[i].error);
      pooled.chance += pooled.weights[i] * opinions[i].chance;
      pooled.error = std::hypot(pooled.error, pooled.weights[i] * opinions[i].error);
    }
    std::sort(errors.begin(), errors.end());
    pooled.beyond = top->chance - pooled.chance;
    pooled.error = std::hypot(std::max(pooled.error, errors[1] / kSharperThanSecond), pooled.beyond);
    return pooled;
  }
  const auto standing = std::max_element(opinions.begin(), opinions.end(), proves_less);
  // However vague it is, it takes nothing from what is sure.
  Verdict alone{standing->chance, std::min(standing->error, standing->chance / kErrorsEachWay), false,
                std::vector<double>(opinions.size())};
  alone.weights[standing - opinions.begin()] = 1;
  return alone;
}

// Never of zero width, also next to 1.
Interval between(double low, double high) {
  return {std::max(0.0, std::nextafter(low, 0.0)), std::min(1.0, std::nextafter(high, 1.0))};
}

}  // namespace

Verdict weigh(const std::vector<Finding>& findings) {
  Verdict sure;
  for (const Finding& each : findings) {
    if (!is_opinion(each.source)) sure = {sure.chance + each.chance, std::hypot(sure.error, each.error)};
  }
  const auto counts = [&](const Finding& each) {
    return is_opinion(each.source) && is_heard(each, findings, sure.chance);
  };
  std::vector<Finding> opinions;
  std::copy_if(findings.begin(), findings.end(), std::back_inserter(opinions), counts);
  const Verdict rest = opinions.empty() ? Verdict{} : weigh_opinions(opinions, sure.chance);
  Verdict verdict{
      sure.chance + rest.chance, std::hypot(sure.error, rest.error), rest.confirmed, {}, rest.beyond};
  auto weight = rest.weights.begin();
  for (const Finding& each : findings) {
    const double of_others = is_opinion(each.source) ? 0 : 1;
    verdict.weights.push_back(counts(each) ? *weight++ : of_others);
  }
  return verdict;
}

Estimate estimate_of(const Verdict& verdict, Outcome outcome, Interval bounds) {
  const double chance = std::clamp(verdict.chance, bounds.low, bounds.high);
  const double error = std::clamp(verdict.error, kRounding * chance, 1.0);
  const bool at_least =
      !verdict.confirmed || verdict.chance + kErrorsApart * error < (1 - kShareApart) * bounds.low;
  const Interval range{
      std::max(bounds.low, chance - kErrorsEachWay * error),
      at_least ? bounds.high : std::min(bounds.high, chance + kErrorsEachWay * (error + verdict.beyond))};

  Estimate estimate{
      {1 - chance, chance}, error, between(1 - range.high, 1 - range.low), between(range.low, range.high)};
  if (at_least) {
    estimate.standard_error = std::max(error, (range.high - range.low) / 2);
    estimate.kind = Estimate::Kind::kBounds;
    estimate.at_least = outcome;
  } else if (verdict.chance == 0) {
    estimate.warnings.emplace_back("No trial had the rarer outcome, so only the interval is informative.");
  }
  if (outcome == Outcome::kWorks) {
    std::swap(estimate.value.works, estimate.value.fails);
    std::swap(estimate.works, estimate.fails);
  }
  return estimate;
}

Estimate with_doubt_explained(Estimate estimate) {
  if (!estimate.at_least) return estimate;
  const Interval range = estimate.value.works < estimate.value.fails ? estimate.works : estimate.fails;
  if (range.high - range.low < kShareApart * range.low) {
    estimate.kind = Estimate::Kind::kSampled;
    estimate.at_least.reset();
    return estimate;
  }
  estimate.warnings.push_back(
      std::string("The chance of ") + (estimate.at_least == Outcome::kWorks ? "working" : "failing") +
      " may be far higher than the trials found. Two different estimators must agree on it, and they "
      "differed or had too few trials, so the range reaches to a guaranteed bound. More time may narrow it.");
  return estimate;
}

}  // namespace layercut
