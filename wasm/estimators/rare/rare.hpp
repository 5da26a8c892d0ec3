#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "estimators/estimator.hpp"
#include "estimators/rare/pilot.hpp"
#include "network/network.hpp"

namespace layercut {

// An unbiased estimator for any network, whose relative error stays bounded as failures grow rare. It reduces
// the network, and draws the kind of trial that suits what is left. docs/rare-failures.md explains.
class RareEstimator final : public Estimator {
 public:
  explicit RareEstimator(const Network& network);
  RareEstimator(const RareEstimator&) = delete;
  RareEstimator& operator=(const RareEstimator&) = delete;

  [[nodiscard]] Forecast forecast() const { return forecast_; }

  [[nodiscard]] Blocks blocks() const override;
  [[nodiscard]] double nominal_rate() const override;
  [[nodiscard]] Tally empty_tally() const override { return no_scores(); }
  void draw_block(std::uint64_t seed, std::uint64_t begin, std::uint64_t end, Tally& tally) override;
  [[nodiscard]] Estimate summarize(const Tally& tally) const override;

 private:
  // Both are absent where the reductions give the answer.
  std::optional<FlowGraph> graph_;
  std::optional<Pilot> pilot_;
  // Of the whole network, and not only of what is left.
  Trials::Frame frame_{};
  Forecast forecast_;
};

inline std::unique_ptr<Estimator> rare_estimator(const Network& network) {
  return std::make_unique<RareEstimator>(network);
}

}  // namespace layercut
