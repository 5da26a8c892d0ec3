#include "importance/flow_importance.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "capacity/maximum_flow.hpp"
#include "network/state_vector.hpp"
#include "sampling/random.hpp"

namespace layercut {

namespace {

class FlowTrial {
 public:
  explicit FlowTrial(const Problem& problem)
      : problem_(problem),
        network_(problem.network()),
        whole_(problem),
        flow_(problem),
        capacities_(network_.arc_count()),
        working_(network_.node_count(), 1) {}

  [[nodiscard]] std::uint64_t work() const { return flow_.work() + draws_; }

  // Gives up, and says so, once the work has reached `end`.
  bool score(Random& random, std::uint64_t end, PartScores& scores) {
    draw(random);
    if (!meets_demand()) return true;
    std::vector<ArcId> carriers;
    std::vector<bool> passed(network_.node_count());
    for (ArcId arc = 0; arc < network_.arc_count(); ++arc) {
      if (flow_.flow(arc) == 0) continue;
      carriers.push_back(arc);
      passed[network_.arcs()[arc].from] = passed[network_.arcs()[arc].to] = true;
    }
    for (const ArcId arc : carriers) {
      if (work() > end) return false;
      if (is_needed(capacities_[arc])) scores.add(arc, 1);
    }
    std::size_t coordinate = network_.arc_count();
    for (const NodeId node : network_.failing_nodes()) {
      if (work() > end) return false;
      if (passed[node] && is_needed(working_[node])) scores.add(coordinate, 1);
      ++coordinate;
    }
    return true;
  }

 private:
  void draw(Random& random) {
    draws_ += coordinate_count(network_);
    for (ArcId arc = 0; arc < network_.arc_count(); ++arc) {
      const Capacities& shares = problem_.capacities()[arc];
      std::size_t state = 1;
      for (double left = random.uniform(); state < shares.size() && left > shares[state - 1].probability;
           ++state)
        left -= shares[state - 1].probability;
      capacities_[arc] =
          random.uniform() < network_.arcs()[arc].probability.fails ? 0 : whole_.of(arc)[state];
    }
    for (const NodeId node : network_.failing_nodes())
      working_[node] = random.uniform() < network_.nodes()[node].fails ? 0 : 1;
  }

  bool meets_demand() {
    return flow_.solve({capacities_.data(), capacities_.size()}, {working_.data(), working_.size()},
                       whole_.demand()) >= whole_.demand();
  }

  template <class State>
  bool is_needed(State& state) {
    const State kept = std::exchange(state, 0);
    const bool needed = !meets_demand();
    state = kept;
    return needed;
  }

  const Problem& problem_;
  const Network& network_;
  WholeCapacities whole_;
  MaximumFlow flow_;
  std::vector<Units> capacities_;
  std::vector<std::uint8_t> working_;
  std::uint64_t draws_ = 0;
};

}  // namespace

std::vector<Measured> sample_flow_importance(const Problem& problem, std::uint64_t seed,
                                             std::uint64_t effort) {
  const std::size_t coordinates = coordinate_count(problem.network());
  FlowTrial trial(problem);
  PartScores scores(coordinates);
  Random random(seed);
  do {
    // Only on a huge network can one trial take the whole effort again, and then nothing is known.
    if (!trial.score(random, 2 * effort, scores)) return std::vector<Measured>(coordinates, {0, 1});
    scores.end_trial();
  } while (trial.work() + scores.trials() < effort);

  // A part is found to be needed only in the trials where it works.
  std::vector<Measured> result;
  for (std::size_t i = 0; i < coordinates; ++i) {
    const double works = coordinate_probability(problem.network(), i).works;
    const auto [value, error] = scores.mean(i, 1);
    result.push_back(works > 0 ? Measured{std::min(value / works, 1.0), std::min(error / works, 1.0)}
                               : Measured{0, 1});
  }
  return result;
}

}  // namespace layercut
