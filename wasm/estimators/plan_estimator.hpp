#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "estimators/estimator.hpp"
#include "sampling/kernel.hpp"
#include "sampling/plan.hpp"
#include "sampling/random.hpp"

namespace layercut {

// Any of the paper's three estimators: a plan, run on the kernel.
class PlanEstimator final : public Estimator {
 public:
  PlanEstimator(const Network& network, Plan plan);

  // Of the block that starts at trial `begin`. The allocation draws under derive(seed, 0).
  static std::uint64_t stream_key(std::uint64_t seed, std::uint64_t begin) {
    return derive(derive(seed, 1), begin);
  }

  [[nodiscard]] Blocks blocks() const override { return blocks_; }
  [[nodiscard]] double nominal_rate() const override { return nominal_rate_; }
  [[nodiscard]] Tally empty_tally() const override;
  void draw_block(std::uint64_t seed, std::uint64_t begin, std::uint64_t end, Tally& tally) override;
  [[nodiscard]] Estimate summarize(const Tally& tally) const override;

 private:
  // The lanes of one pass that belong to one stratum.
  struct Segment {
    const Stratum* stratum;
    std::uint32_t begin;
    std::uint32_t end;
    Lanes lanes;
  };

  void run_pass(Tally& tally);
  void fix_supervectors();

  Plan plan_;
  Kernel kernel_;
  double nominal_rate_;
  Blocks blocks_;
  std::vector<Segment> segments_;
};

}  // namespace layercut
