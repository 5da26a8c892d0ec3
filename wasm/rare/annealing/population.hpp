#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "rare/annealing/mover.hpp"

namespace layercut {

// Weighted states that all have an outcome, cooled together: sequential Monte Carlo. At every temperature
// the sum of their weights is an unbiased estimate of the outcome's chance. The states with covered witnesses
// and the others are thinned apart, so that the others keep half the places however little they weigh.
class Population {
 public:
  struct Member {
    EdgeStates states;
    double log_weight = 0;
    Witness witness;
    bool covered = false;
  };

  // The outcome must be possible. The edges and `covered` must outlive the population.
  Population(const PresentEdges& edges, Outcome outcome, const Covered& covered);

  // `size` states at power 0, where the outcome is sure. There must be two or more.
  void restart(std::size_t size, Random& random);

  // Returns the standard deviation of the changes in the members' log weights.
  double cool(double power, Random& random);

  [[nodiscard]] const std::vector<Member>& members() const { return members_; }
  // The estimated chance of the outcome with a covered witness, or with another.
  [[nodiscard]] double chance(bool covered) const;

  Temperature& temperature() { return temperature_; }
  Mover& mover() { return *mover_; }
  // A sweep reads memory in order, so an edge costs it half of what it costs a search.
  [[nodiscard]] std::uint64_t work() const { return (work_ + mover_->work()) / 2; }

 private:
  [[nodiscard]] double log_total(bool covered) const;
  void resample(Random& random);

  const Covered* covered_;
  std::size_t edge_count_;
  Temperature temperature_;
  std::unique_ptr<Mover> mover_;
  std::vector<Member> members_;
  std::vector<Member> spare_;
  std::uint64_t work_ = 0;
};

}  // namespace layercut
