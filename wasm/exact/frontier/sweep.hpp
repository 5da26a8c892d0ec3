#pragma once

#include <cstddef>
#include <variant>
#include <vector>

#include "exact/frontier/partitions.hpp"
#include "exact/frontier/reach_states.hpp"
#include "exact/frontier/state_table.hpp"
#include "exact/frontier/sweep_plan.hpp"
#include "exact/meter.hpp"

namespace layercut::frontier {

// What one state costs a sweep at a step.
double seconds_per_state(const SweepPlan& plan, const Step& step, double states);
double bytes_per_state(const SweepPlan& plan, const Step& step);

// The frontier programme, without its probabilities: step by step, it finds the states and how they branch.
// It starts from one state and ends with none. The plan must outlive it.
class Sweep {
 public:
  explicit Sweep(const SweepPlan& plan);

  // The states before the next step.
  [[nodiscard]] std::size_t count() const { return count_; }

  // Takes the next step, and says for each state before it where it went. `other_bytes` is what the caller
  // holds.
  const std::vector<Branches>& advance(Meter& meter, double other_bytes);

 private:
  template <class Model>
  void branch_all(Model& model, const Step& step);
  template <class Model>
  void double_all(const Model& model);

  const SweepPlan* plan_;
  std::variant<Partitions<1>, Partitions<2>, Partitions<3>, ReachStates> model_;
  std::size_t step_ = 0;
  std::size_t count_ = 1;
  // The lists keep their room when the states grow fewer.
  double bytes_ = 0;
  std::vector<Word> keys_;
  std::vector<Word> next_keys_;
  StateTable table_;
  std::vector<Branches> branches_;
};

}  // namespace layercut::frontier
