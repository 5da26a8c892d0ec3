#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "estimators/estimator.hpp"
#include "rare/annealing/routes.hpp"
#include "rare/cut_list.hpp"
#include "rare/interval.hpp"
#include "rare/plan.hpp"

namespace layercut {

// Trials that a run draws, and their part of its time.
struct Share {
  std::unique_ptr<Trials> trials;
  Tried tried;
  double time = 0;
};

// Prepares a block's trials, gives each a short run, and keeps those that the plan gives time to. The short
// runs have streams of their own and are part of no estimate, so choosing by them brings no bias.
class Pilot {
 public:
  struct Means {
    // Scales the pilot's effort. At 1 that is under a second, but for the largest blocks.
    double thoroughness = 1;
    // How long the run may be. It decides only whether a very large block can be annealed.
    double seconds = kUsualSeconds;
  };

  // The answer must not be foregone.
  Pilot(const Problem& problem, Means means, CutList::Aim aim = CutList::Aim::kTotal);
  Pilot(const Pilot&) = delete;
  Pilot& operator=(const Pilot&) = delete;

  [[nodiscard]] Model& model() const { return *model_; }
  // The rarer one, at which the trials aim.
  [[nodiscard]] Outcome outcome() const { return outcome_; }
  // Guaranteed, on its chance.
  [[nodiscard]] Interval bounds() const { return bounds_; }
  [[nodiscard]] const Plan& plan() const { return plan_; }
  // Those of one source stand together, in the order of Source.
  [[nodiscard]] const std::vector<Share>& shares() const { return shares_; }

  // One for each source. The tally holds the Scores of each share in turn.
  [[nodiscard]] std::vector<Finding> findings(const Tally& tally) const;

 private:
  [[nodiscard]] std::uint64_t allowed(double effort) const {
    return static_cast<std::uint64_t>(means_.thoroughness * effort) + 1;
  }
  const Tried& try_out(Source source, std::unique_ptr<Trials> trials, double known = 0);
  const Tried& try_conditioned();
  bool try_walks();
  bool try_cuts(CutList::Aim aim);
  // Returns the chance that it found in its zone.
  double try_route(Source source, Route route, std::uint64_t effort);
  void try_zones(const SwitchCosts& costs);
  // Returns whether a run can afford it.
  bool try_annealing();

  Means means_;
  std::unique_ptr<Model> model_;
  std::optional<CutList> list_;
  CutKeys listed_;
  std::optional<Zones> zones_;
  Outcome outcome_ = Outcome::kFails;
  Interval bounds_;
  std::vector<Share> shares_;
  Plan plan_;
};

}  // namespace layercut
