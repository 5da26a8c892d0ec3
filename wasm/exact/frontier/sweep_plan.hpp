#pragma once

#include <cstdint>
#include <vector>

#include "basics/timings.hpp"
#include "exact/frontier/node_order.hpp"
#include "network/network.hpp"

namespace layercut::frontier {

// A node holds a slot of the state from its first step to its last. The terminals hold theirs from the start.
using Slot = std::uint8_t;
// A set of slots, one bit each.
using Slots = std::uint32_t;

constexpr Slot kSourceSlot = 0;
constexpr Slot kSinkSlot = 1;
constexpr std::uint32_t kMostSlots = 31;

constexpr Slots slot_bit(std::uint32_t slot) { return Slots{1} << slot; }

// The frontier programme decides one arc, or one node that can fail, at each step.
struct Step {
  enum class Kind : std::uint8_t { kNode, kTwoWay, kOneWay };

  // Of the arc, or of the node.
  std::uint32_t id = 0;
  Kind kind = Kind::kNode;
  // Whether it is known to work.
  bool certain = false;
  // Whether `from`, and `to`, can fail and has one arc left. Failed, it is then as good as alone.
  bool from_ends = false;
  bool to_ends = false;
  // Both are the node's slot at a node's step.
  Slot from = 0;
  Slot to = 0;
  // The last steps of those two nodes.
  std::uint32_t from_until = 0;
  std::uint32_t to_until = 0;
  // The slots taken at this step.
  Slots fresh = 0;
  // The slots whose nodes a later step can lead into, and out of.
  Slots ways_in = 0;
  Slots ways_out = 0;
  // A rough log2 of the number of states after this step.
  float size = 0;
};

struct SweepPlan {
  // They can be run only if the slots are at most kMostSlots.
  std::vector<Step> steps;
  std::uint32_t slots = 2;
  // The most nodes on the frontier between steps, terminals aside.
  std::uint32_t width = 0;
  bool directed = false;
  // The rough states of all steps together.
  double cost = 0;
  // What it took to find, counted in effort.
  double search_seconds = 0;

  // A rough time.
  [[nodiscard]] double seconds() const { return cost * timing::kSweepState; }
};

// Takes a block of reduce() node by node, each with its arcs to those before it.
SweepPlan make_plan(const Network& block, const NodeOrder& order);

// The cheapest of a few greedy orders.
SweepPlan first_plan(const Network& block);

// Searches on, until that has cost a fraction of the best plan or of a rival's, or about `seconds`.
void improve_plan(SweepPlan& plan, const Network& block, double seconds, double rival_seconds);

}  // namespace layercut::frontier
