#pragma once

#include <optional>
#include <vector>

#include "network/network.hpp"
#include "network/question.hpp"
#include "network/redundancy.hpp"

namespace layercut {

struct Terminals {
  // Each list starts with the network's own terminal, and repeats no node. A source may be a sink too.
  std::vector<NodeId> sources;
  std::vector<NodeId> sinks;
};

// Mean hours to fail and to be mended. The first is infinite where the part never fails.
struct Repair {
  double mtbf;
  double mttr;
};

// How a part's units fare over time. A part with neither figure keeps its probability.
struct Timeline {
  // Failures an hour, on a mission.
  std::optional<double> failure_rate = std::nullopt;
  std::optional<Repair> repair = std::nullopt;
  Redundancy redundancy = {};
  // The whole part's MTBF + MTTR, where the question is about the long run.
  std::optional<double> cycle_hours = std::nullopt;
  // Then no variant makes it work, and it has no importance.
  bool carries_nothing = false;
};

// A network and the question that is asked of it, validated. Code that takes a Network answers only "does
// the source reach the sink?"; code that takes a Problem answers its question, or refuses.
class Problem {
 public:
  // The two-terminal question.
  Problem(Network network);  // NOLINT(google-explicit-constructor)

  // `timelines` may be empty.
  Problem(Network network, const Terminals& terminals, const Question& question,
          ByPart<Timeline> timelines = {});

  [[nodiscard]] const Network& network() const { return network_; }
  [[nodiscard]] const Terminals& terminals() const { return terminals_; }
  [[nodiscard]] const Question& question() const { return question_; }
  [[nodiscard]] Timeline timeline(Part part) const {
    return timelines_.empty() ? Timeline{} : timelines_[part];
  }

  template <class... Cases>
  [[nodiscard]] auto match(const Cases&... cases) const -> decltype(question().match(cases...)) {
    return question_.match(cases...);
  }

  // Every state of a part, rising from the failed one, which is listed even if impossible. A part that only
  // works or fails has the capacities 0 and 1.
  [[nodiscard]] std::vector<CapacityState> states(Part part) const;

  // The same question of a network of the same shape, with other probabilities.
  [[nodiscard]] Problem with_network(Network network) const {
    return {std::move(network), terminals_, question_, timelines_};
  }

 private:
  Network network_;
  Terminals terminals_;
  Question question_;
  ByPart<Timeline> timelines_;
};

// The same problem with one source. Several are fed from a new last node that never fails, by new last arcs
// that never fail and are unlimited, so every other node and arc keeps its id.
Problem with_one_source(const Problem& problem);

// For code that answers only the two-terminal question. Any other is refused.
const Network& two_terminal_network(const Problem& problem);

}  // namespace layercut
