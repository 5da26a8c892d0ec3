#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "estimators/estimator.hpp"
#include "sampling/kernel.hpp"
#include "sampling/random.hpp"
#include "sampling/sampling_plan.hpp"

namespace layercut {

// Any of the paper's three estimators, or `adaptive`: a plan, run on the kernel.
class PlanEstimator final : public Estimator {
 public:
  PlanEstimator(const Problem& problem, SamplingPlan plan);

  // Of the batch that starts at trial `begin`. The allocation draws under derive(seed, 0).
  static std::uint64_t stream_key(std::uint64_t seed, std::uint64_t begin) {
    return derive(derive(seed, 1), begin);
  }

  [[nodiscard]] Batches batches() const override { return batches_; }
  [[nodiscard]] double nominal_rate() const override { return kernel_.nominal_rate(); }
  [[nodiscard]] Tally empty_tally() const override;
  void draw_batch(std::uint64_t seed, std::uint64_t begin, std::uint64_t end, Tally& tally) override;
  [[nodiscard]] Estimate summarize(const Tally& tally) const override;

  // R, where the verdict is the same in every trial.
  std::optional<Probability> foregone();

  // One trial of each supervector that has a weight, with all else at its best, or at its worst.
  Tally try_extreme(bool best);

 private:
  // The lanes of one pass that belong to one stratum.
  struct Segment {
    const Stratum* stratum;
    std::uint32_t begin;
    std::uint32_t end;
    Lanes lanes;
  };

  // `fill` gives the kernel its states for each pass.
  template <class Fill>
  void run_strata(const std::vector<Stratum>& strata, Tally& tally, Fill fill);
  void judge_pass(Tally& tally);
  void fix_supervectors();
  void fix_flow_supervectors();

  SamplingPlan plan_;
  Kernel kernel_;
  Batches batches_;
  std::vector<Segment> segments_;
  // For the arcs of a flow's cut that are not listed.
  Random random_{0};
};

// A PlanEstimator, or one that draws nothing where nothing is left to chance.
std::unique_ptr<Estimator> plan_estimator(const Problem& problem, SamplingPlan plan);

}  // namespace layercut
