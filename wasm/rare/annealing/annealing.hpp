#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "rare/annealing/population.hpp"

namespace layercut {

// The chance of the states in a route's zone whose witnesses are not listed. A trial cools a whole population
// along one route, from where the outcome is common to the system itself. Its scores have no bound.
class Annealing final : public Trials {
 public:
  // What the pilot run found: that chance, the standard deviation of one trial's estimate
  // of that, and a trial's effort.
  struct Survey {
    double chance = 0;
    double deviation = 0;
    double effort = 0;
    // The chance of the states in its zone, listed ones too.
    double in_zone = 0;
  };

  // Fits the temperatures by a pilot run that looks at about `effort` edges. The keys of the listed cuts
  // must outlive this.
  Annealing(Population population, const CutKeys& listed, std::uint64_t effort);

  [[nodiscard]] const Survey& survey() const { return survey_; }

  [[nodiscard]] double scale() const override { return scale_; }
  [[nodiscard]] double stake() const override { return 1 / static_cast<double>(size_); }
  [[nodiscard]] std::uint64_t samples() const override { return size_ * powers_.size(); }
  double draw(Random& random, const StateListener& listener) override;
  [[nodiscard]] double deciding_cost() const override { return deciding_cost_; }
  [[nodiscard]] std::uint64_t spent() const override { return population_.spent(); }

 private:
  double hottest_power(Random& random);
  // Returns the summed variances of the steps.
  double fit_powers(double hottest, std::size_t size, double most_steps, Random& random);

  [[nodiscard]] bool counts(const Population::Member& member) const {
    return member.in_zone && !listed_->contains(member.key);
  }

  Population population_;
  const CutKeys* listed_;
  std::vector<double> powers_;
  std::size_t size_ = 0;
  double scale_ = 0;
  double deciding_cost_ = 0;
  Survey survey_;
};

}  // namespace layercut
