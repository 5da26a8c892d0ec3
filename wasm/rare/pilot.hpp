#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "bounds/disjoint_cuts.hpp"
#include "rare/annealing/annealing.hpp"
#include "rare/cut_list.hpp"
#include "rare/scores.hpp"
#include "rare/trials.hpp"

namespace layercut {

// A kind of trial, with what a short run of it showed. That run has a stream of its own and is part of no
// estimate, so choosing by it brings no bias.
struct Share {
  std::unique_ptr<Trials> trials;
  // The chance that it measures, and the standard deviation of one trial's estimate of that.
  double chance = 0;
  double deviation = 0;
  // The size of its large scores.
  double large = 0;
  // For each trial.
  double work = 0;
  // Its part of a run's time.
  double time = 1;
};

// Decides how to sample a block: which outcome to aim at, and which kinds of trial share its chance.
// docs/rare-failures.md explains. The problem must be no flow, and its answer not foregone.
class Pilot {
 public:
  // `effort` scales the work of preparing; at 1 that is under a second.
  Pilot(const Problem& problem, double effort, CutList::Aim aim = CutList::Aim::kTotal);
  Pilot(const Pilot&) = delete;
  Pilot& operator=(const Pilot&) = delete;

  [[nodiscard]] const PresentEdges& edges() const { return edges_; }
  [[nodiscard]] Outcome outcome() const { return outcome_; }

  // The outcome's chance is known() and those of the shares.
  [[nodiscard]] double known() const { return known_; }
  [[nodiscard]] const std::vector<Share>& shares() const { return shares_; }
  [[nodiscard]] double chance() const;

  // The standard error to expect after a run of usual length, marked up for scores that have no bound.
  [[nodiscard]] double error() const { return error_; }
  // Whether the trials are ordinary states, on the condition that none of some disjoint cuts fails.
  [[nodiscard]] bool conditioned() const { return conditioned_; }
  [[nodiscard]] bool anneals() const { return anneals_; }

  // A chance that a second opinion saw, and that the shares may miss.
  [[nodiscard]] double doubt() const { return doubt_; }
  // Whether there are likely cuts that annealing never meets, and that are too many to list.
  [[nodiscard]] bool blind() const { return blind_; }

  // Guaranteed bounds on the outcome's chance.
  [[nodiscard]] Interval bounds() const { return bounds_; }

 private:
  [[nodiscard]] std::uint64_t allowed(double work) const {
    return static_cast<std::uint64_t>(effort_ * work) + 1;
  }
  [[nodiscard]] Share tried(std::unique_ptr<Trials> trials, double stake = 1) const;
  void share_failures(CutList::Aim aim);
  void relieve(Annealing& annealing, CutList& list, Cost from);
  void share_successes();
  void weigh_against(Share conditioned, double known);
  void share_time();

  double effort_;
  FlowGraph graph_;
  PresentEdges edges_;
  DisjointCuts cuts_;
  std::optional<CutList> list_;
  Outcome outcome_ = Outcome::kFails;
  double known_ = 0;
  std::vector<Share> shares_;
  double error_ = 0;
  bool conditioned_ = false;
  bool anneals_ = false;
  double doubt_ = 0;
  bool blind_ = false;
  Interval bounds_;
};

// The seconds of sampling by which methods are compared.
constexpr double kUsualSeconds = 4;

// The standard error of a count of `trials`, each of which adds `scale` / `trials` if it hits, where the hits
// come to `chance`. It allows for hits that were not drawn.
inline double counting_error(double chance, double scale, double trials) {
  const double rate = chance < scale ? chance / scale : 1;
  return scale * std::sqrt(trials * rate * (1 - rate) + kUnseenTrials) / trials;
}

}  // namespace layercut
