#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "rare/annealing/population.hpp"

namespace layercut {

// The share of an outcome whose witnesses are not covered. A trial cools a whole population, from where the
// outcome is common to the network itself. It finds outcomes that come about in countless ways, each too
// unlikely to be listed, and it can miss one that comes about in few. The edges must outlive it.
class Annealing final : public Trials {
 public:
  // What the pilot runs found.
  struct Survey {
    double total = 0;
    // Without the covered witnesses, in the middle run.
    double uncovered = 0;
    // The least cost of any witness seen.
    Cost cheapest = 0;
    // How many members there were, in all runs.
    std::size_t members = 0;
    // The relative variance of one trial's score.
    double variance = 0;
    double work_of_a_trial = 0;
  };

  // Fits the temperatures by pilot runs that look at about `effort` edges. The outcome must be possible.
  Annealing(const PresentEdges& edges, Outcome outcome, Covered covered, std::uint64_t effort);
  Annealing(const Annealing&) = delete;
  Annealing& operator=(const Annealing&) = delete;

  [[nodiscard]] const Survey& survey() const { return survey_; }

  // Leaves the witnesses under this cost to other trials too.
  void cover_below(Cost cost) { covered_.below = cost; }

  // Leaves these states to other trials too, and says so, if they are most of its share in the last run. It
  // asks only about cold states that are not covered, and keeps them all if `others` need `effort` to answer.
  using States = std::function<bool(const EdgeStates&)>;
  bool leave(States measured, const Trials& others, std::uint64_t effort);

  // Starts states with this cut failed, and lets them wander in the network itself. Returns the shares of
  // them that end with a listed cut, and with another that costs less than `below`.
  struct Haunts {
    double listed = 0;
    double cheap = 0;
  };
  Haunts wander_from(const std::vector<EdgeId>& cut, Cost below, std::uint64_t effort);

  [[nodiscard]] double scale() const override { return survey_.total; }
  [[nodiscard]] bool bounded() const override { return false; }
  [[nodiscard]] double stake() const override { return 1 / static_cast<double>(size_); }
  [[nodiscard]] std::uint64_t samples() const override { return size_ * powers_.size(); }
  double draw(Random& random, const StateListener& listener) override;
  [[nodiscard]] std::uint64_t work() const override { return population_.work(); }

 private:
  double hottest_power(const PresentEdges& edges, Outcome outcome, Random& random);
  // Returns the summed variances of the steps.
  double fit_powers(double hottest, std::size_t size, double most_steps, Random& random);
  void run(std::size_t size, Random& random);
  // Of the last run, without what other trials measure.
  [[nodiscard]] double own_chance(const StateListener& listener) const;

  Covered covered_;
  States measured_;
  Population population_;
  std::vector<double> powers_;
  std::size_t size_ = 0;
  double sweep_work_ = 0;
  Survey survey_;
};

}  // namespace layercut
