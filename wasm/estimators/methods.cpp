#include "estimators/methods.hpp"

#include "estimators/bat_mcs.hpp"
#include "estimators/cbat_mcs.hpp"
#include "estimators/mcs.hpp"
#include "estimators/plan_estimator.hpp"
#include "estimators/rare/rare.hpp"
#include "network/refusal.hpp"
#include "search/plsa.hpp"
#include "search/super_cut.hpp"

namespace layercut {
namespace {

// Whether the source reaches the sink when everything left to chance takes this state.
bool connected_if_all(const Network& network, bool working) {
  StateVector x(coordinate_count(network));
  for (std::size_t i = 0; i < x.size(); ++i) {
    const bool possible = coordinate_probability(network, i).of_state(working) > 0;
    x[i] = possible == working ? 1 : 0;
  }
  return Plsa(network).connected(x);
}

// For a network whose verdict is the same in every trial.
class Foregone final : public Estimator {
 public:
  explicit Foregone(Probability value) : value_(value) {}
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

std::unique_ptr<Estimator> by_name(const Network& network, const SamplingSettings& settings) {
  if (settings.method == "rare") return rare_estimator(network);
  return std::make_unique<PlanEstimator>(network, paper_plan(network, settings));
}

}  // namespace

Plan paper_plan(const Network& network, const SamplingSettings& settings) {
  const auto& [method, samples, beta] = settings;
  if (method == "mcs") return crude_plan();
  if (method == "bat-mcs")
    return bat_mcs_plan(network, beta ? *beta : default_beta(network, samples), samples);
  if (method == "cbat-mcs") return cbat_mcs_plan(network, super_cut(network));
  throw Refusal("None of the paper's three methods is called " + method + ".");
}

std::unique_ptr<Estimator> make_estimator(const Network& network, const SamplingSettings& settings) {
  if (settings.samples < 1 || settings.samples > kMostSamples) {
    throw Refusal("The sample count must lie from 1 to the limit of 10^12.");
  }
  auto estimator = by_name(network, settings);
  if (!connected_if_all(network, true)) return std::make_unique<Foregone>(Probability{0, 1});
  if (connected_if_all(network, false)) return std::make_unique<Foregone>(Probability{1, 0});
  return estimator;
}

}  // namespace layercut
