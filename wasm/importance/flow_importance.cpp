#include "importance/flow_importance.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "capacity/maximum_flow.hpp"
#include "sampling/random.hpp"

namespace layercut {

namespace {

class FlowTrial {
 public:
  explicit FlowTrial(const Problem& problem)
      : demand_(problem.question().as<Demand>()),
        network_(problem.network()),
        whole_(problem),
        flow_(problem),
        state_(network_.parts(), 1) {}

  [[nodiscard]] std::uint64_t spent() const { return flow_.spent() + draws_; }

  // Gives up, and says so, once the effort has reached `end`.
  bool score(Random& random, std::uint64_t end, PartScores& scores) {
    draw(random);
    if (!meets_demand()) return true;
    const ByPart<std::uint8_t> carriers = flow_.carriers();
    for (const Part part : network_.parts()) {
      if (spent() > end) return false;
      if (carriers[part] != 0 && is_needed(part)) scores.add(part, 1);
    }
    return true;
  }

 private:
  void draw(Random& random) {
    draws_ += network_.parts().count();
    for (ArcId arc = 0; arc < network_.arc_count(); ++arc) {
      const Capacities& shares = demand_.capacities[arc];
      std::size_t state = 1;
      for (double left = random.uniform(); state < shares.size() && left > shares[state - 1].probability;
           ++state)
        left -= shares[state - 1].probability;
      state_.arc(arc) = random.uniform() < network_.arcs()[arc].probability.fails ? 0 : whole_.of(arc)[state];
    }
    for (NodeId node = 0; node < network_.node_count(); ++node)
      state_.node(node) = random.uniform() < network_.nodes()[node].fails ? 0 : 1;
    for (RiskId risk = 0; risk < network_.risks().size(); ++risk)
      state_.risk(risk) = random.uniform() < network_.risks()[risk].probability.fails ? 0 : 1;
  }

  bool meets_demand() { return flow_.carries(state_, whole_.demand()); }

  bool is_needed(Part part) {
    const Units kept = std::exchange(state_[part], 0);
    const bool needed = !meets_demand();
    state_[part] = kept;
    return needed;
  }

  const Demand& demand_;
  const Network& network_;
  WholeCapacities whole_;
  MaximumFlow flow_;
  FlowState state_;
  std::uint64_t draws_ = 0;
};

}  // namespace

ByPart<Measured> sample_flow_importance(const Problem& problem, std::uint64_t seed, std::uint64_t effort) {
  const Parts parts = problem.network().parts();
  FlowTrial trial(problem);
  PartScores scores(parts);
  Random random(seed);
  do {
    // Only on a huge network can one trial take the whole effort again, and then nothing is known.
    if (!trial.score(random, 2 * effort, scores)) return ByPart<Measured>(parts, {0, 1});
    scores.end_trial();
  } while (trial.spent() + scores.trials() < effort);

  // A part is found to be needed only in the trials where it works.
  return by_part(parts, [&](Part part) {
    const double works = problem.network().probability(part).works;
    const auto [value, error] = scores.mean(part, 1);
    return works > 0 ? Measured{std::min(value / works, 1.0), std::min(error / works, 1.0)} : Measured{0, 1};
  });
}

}  // namespace layercut
