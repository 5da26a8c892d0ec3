#pragma once

// The frontier programme in its plain form, as a decision diagram. Unlike exact/frontier it takes the network
// unreduced, in an order that depends on nothing tuned, and its states can be put into words.

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "network/network.hpp"

namespace layercut {

struct DiagramArrow {
  enum class To : std::uint8_t { kState, kCutOff, kConnected };

  To to = To::kState;
  // In the next level, and whether this is the first arrow to lead there.
  std::size_t state = 0;
  bool first = false;
  // The probability that it carries, and all that has arrived where it leads, its own included.
  double carries = 0;
  double arrived = 0;
};

// All that the decided parts mean for the rest, in terms of the frontier's nodes.
struct DiagramState {
  // Those that the source reaches, those that reach the sink, and those that have failed.
  std::vector<NodeId> reached;
  std::vector<NodeId> leading;
  std::vector<NodeId> failed;
  // The others, in groups that reach each other; and which group reaches which in one direction only.
  std::vector<std::vector<NodeId>> groups;
  std::vector<std::pair<std::size_t, std::size_t>> one_way;

  double probability = 0;
  // How many vectors of the decided parts lead here.
  double vectors = 0;
  DiagramArrow fails = {};
  DiagramArrow works = {};
};

struct DiagramLevel {
  // The coordinate that is decided here.
  std::uint32_t coordinate;
  // Before that: the terminals and the nodes of decided parts, as long as they have a part still to decide.
  std::vector<NodeId> frontier;
  std::vector<DiagramState> states;
  // After it: the probability that is known to be connected, and to be cut off.
  Probability settled = {};
};

// Up to the last level that has a state. Refuses more than `most` states in all.
std::vector<DiagramLevel> trace_frontier(const Network& network, std::size_t most);

}  // namespace layercut
