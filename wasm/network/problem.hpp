#pragma once

#include <optional>
#include <string>
#include <vector>

#include "network/network.hpp"
#include "network/redundancy.hpp"

namespace layercut {

// When the system works: every sink works and is reached from some working source. With a demand, there is
// one sink, and the maximum flow to it from the sources must be at least that.
struct Criterion {
  // Each list starts with the network's own terminal, and repeats no node. A source may be a sink too.
  std::vector<NodeId> sources;
  std::vector<NodeId> sinks;
  std::optional<double> demand = std::nullopt;
};

struct CapacityState {
  // Infinite where the arc is unlimited.
  double capacity;
  double probability;
};

// What an arc carries on the condition that it works: capacities above 0, rising, whose probabilities sum
// to 1. Whether it works is the arc's own probability, so a variant with another p keeps these.
using Capacities = std::vector<CapacityState>;

// A part's figures over time.
struct Lifetime {
  // One unit's failures an hour, for R(t).
  std::optional<double> failure_rate = std::nullopt;
  // The whole part's MTBF + MTTR, where it is repaired.
  std::optional<double> cycle_hours = std::nullopt;
  Redundancy redundancy = {};
};

// By arc and by node. Either list may be empty.
struct Lifetimes {
  std::vector<Lifetime> arcs;
  std::vector<Lifetime> nodes;
};

// A network and the question that is asked of it, validated. Code that takes a Network answers only "does
// the source reach the sink?"; code that takes a Problem answers its criterion, or refuses.
class Problem {
 public:
  // The two-terminal question.
  Problem(Network network);  // NOLINT(google-explicit-constructor)

  // `capacities` is by arc. It is read only with a demand, and an arc without any is unlimited.
  Problem(Network network, const Criterion& criterion, std::vector<Capacities> capacities = {},
          Lifetimes lifetimes = {});

  [[nodiscard]] const Network& network() const { return network_; }
  [[nodiscard]] const Criterion& criterion() const { return criterion_; }
  [[nodiscard]] const Lifetimes& lifetimes() const { return lifetimes_; }
  [[nodiscard]] const std::vector<Capacities>& capacities() const { return capacities_; }

  [[nodiscard]] bool is_flow() const { return criterion_.demand.has_value(); }
  [[nodiscard]] bool is_two_terminal() const {
    return !is_flow() && criterion_.sources.size() == 1 && criterion_.sinks.size() == 1;
  }

  // Every state of an arc of a flow problem, rising from capacity 0, which is listed even if impossible.
  [[nodiscard]] std::vector<CapacityState> states(ArcId arc) const;

  // The same question of a network of the same shape, with other probabilities.
  [[nodiscard]] Problem with_network(Network network) const {
    return {std::move(network), criterion_, capacities_, lifetimes_};
  }

 private:
  Network network_;
  Criterion criterion_;
  std::vector<Capacities> capacities_;
  Lifetimes lifetimes_;
};

// The same problem with one source. Several are fed from a new last node that never fails, by new last arcs
// that never fail and are unlimited, so every other node and arc keeps its number.
Problem with_one_source(const Problem& problem);

// "a demand", "several sinks" or "several sources": what makes a problem wider than two terminals.
std::string wider_question(const Problem& problem);

}  // namespace layercut
