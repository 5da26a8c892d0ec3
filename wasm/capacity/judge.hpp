#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "capacity/maximum_flow.hpp"
#include "network/state_vector.hpp"
#include "search/plsa.hpp"

namespace layercut {

// In a flow problem, an arc's coordinate of X is its place in Problem::states. Elsewhere it is 0 or 1.
// Returns the chance of each state of a coordinate.
std::vector<double> state_chances(const Problem& problem, std::size_t coordinate);

// Refuses a flow problem in which an arc has more states than X can hold.
void check_states_fit(const Problem& problem);

// Whether one state vector meets a problem's criterion: by PLSA, or with a demand by a maximum flow.
// The problem must outlive this. An arc with more states than X can hold is refused.
class Judge {
 public:
  explicit Judge(const Problem& problem);
  explicit Judge(Problem&& problem) = delete;

  bool works(const StateVector& x);

 private:
  struct Carrier {
    WholeCapacities whole;
    MaximumFlow flow;
    std::vector<Units> capacities;
    std::vector<std::uint8_t> working;
  };

  const Network* network_;
  Plsa search_;
  std::optional<Carrier> carrier_;
};

}  // namespace layercut
