#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "network/network.hpp"
#include "network/question.hpp"

namespace layercut {

struct Terminals {
  // Each list starts with the network's own terminal, and repeats no node. A source may be a sink too.
  std::vector<NodeId> sources;
  std::vector<NodeId> sinks;
};

// See network/timeline.hpp.
struct Timeline;

// A network and the question that is asked of it, validated. Code that takes a Network answers only "does
// the source reach the sink?"; code that takes a Problem answers its question, or refuses.
class Problem {
 public:
  // The two-terminal question.
  Problem(Network network);  // NOLINT(google-explicit-constructor)

  // Without timelines, no part changes with time.
  Problem(Network network, const Terminals& terminals, const Question& question);
  Problem(Network network, const Terminals& terminals, const Question& question, ByPart<Timeline> timelines);

  [[nodiscard]] const Network& network() const { return network_; }
  [[nodiscard]] const Terminals& terminals() const { return terminals_; }
  [[nodiscard]] const Question& question() const { return question_; }
  [[nodiscard]] const Timeline& timeline(Part part) const;

  template <class... Cases>
  [[nodiscard]] auto match(const Cases&... cases) const -> decltype(question().match(cases...)) {
    return question_.match(cases...);
  }

  // Every state of a part, rising from the failed one, which is listed even if impossible. A part that only
  // works or fails has the capacities 0 and 1.
  [[nodiscard]] std::vector<CapacityState> states(Part part) const;

  // The same question of a network of the same shape, with other probabilities.
  [[nodiscard]] Problem with_network(Network network) const {
    return with_network(std::move(network), question_);
  }
  // And with other capacities, or another question.
  [[nodiscard]] Problem with_network(Network network, const Question& question) const;

 private:
  Network network_;
  Terminals terminals_;
  Question question_;
  // Variants share them.
  std::shared_ptr<const ByPart<Timeline>> timelines_;
};

// The same problem with one source. Several are fed from a new last node that never fails, by new last arcs
// that never fail and are unlimited, so every other node and arc keeps its id.
Problem with_one_source(const Problem& problem);

// For code that answers only the two-terminal question. Any other is refused.
const Network& two_terminal_network(const Problem& problem);

}  // namespace layercut
