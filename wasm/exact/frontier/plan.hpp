#pragma once

#include <cstdint>
#include <vector>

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

  // The arc, or the node.
  std::uint32_t part = 0;
  Kind kind = Kind::kNode;
  // Whether it is known to work.
  bool certain = false;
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

struct Plan {
  // They can be run only if the slots are at most kMostSlots.
  std::vector<Step> steps;
  std::uint32_t slots = 2;
  // The most nodes on the frontier between steps, terminals aside.
  std::uint32_t width = 0;
  bool directed = false;
  // The rough states of all steps together.
  double cost = 0;
  // What it took to find, counted in work.
  double search_seconds = 0;
};

// 2^size, by straight lines between whole sizes: unlike exp2, it is the same on every machine. Always finite.
double states_of_size(double size);

// Takes a block of reduce() node by node, each with its arcs to those before it.
Plan make_plan(const Network& block, const NodeOrder& order);

// The cheapest plan found. The search stops at a fraction of that plan's cost, or after about `seconds`.
Plan choose_plan(const Network& block, double seconds);

}  // namespace layercut::frontier
