#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "rare/annealing/routes.hpp"
#include "rare/model.hpp"

namespace layercut {

// Weighted states that all have an outcome, cooled together: sequential Monte Carlo. At every temperature
// the sum of their weights is an unbiased estimate of the outcome's chance. The states in its route's zone
// keep half the places, however little they weigh.
class Population {
 public:
  struct Member {
    EdgeStates states;
    double log_weight = 0;
    // The true costs of the switches that its last round pinned.
    double deciding_cost = 0;
    bool in_zone = true;
    // Of its witness. It is found only by a round that stays at power 1.
    std::uint64_t key = 0;
  };

  // The outcome must be possible. The model must outlive the population.
  Population(Model& model, Outcome outcome, Route route);

  // `size` states at power 0, where the outcome is sure. There must be two or more.
  void restart(std::size_t size, Random& random);

  // See Temperature::delay. The population must then restart.
  void delay_risks(double onset) { temperature_.delay(risks_, onset); }

  // Of the changes in the members' log weights.
  struct Losses {
    double mean;
    double spread;
  };
  Losses cool(double power, Random& random);

  [[nodiscard]] const std::vector<Member>& members() const { return members_; }

  // A round reads memory in order, so an edge costs it half of what it costs a search.
  [[nodiscard]] std::uint64_t spent() const { return (spent_ + mover_->spent()) / 2; }

 private:
  [[nodiscard]] double log_total(bool in_zone) const;
  void resample(Random& random);

  const Zones* zones_;
  std::size_t zone_;
  std::size_t risks_;
  Temperature temperature_;
  std::unique_ptr<Mover> mover_;
  std::vector<SwitchId> pinned_;
  std::vector<Member> members_;
  std::vector<Member> spare_;
  std::uint64_t spent_ = 0;
};

}  // namespace layercut
