#pragma once

#include <cstdint>
#include <vector>

#include "exact/block_solver.hpp"

namespace layercut::tree {

// A piece is a set of a block's parts. Its border is the nodes that it shares with the rest, and its table
// lists what it can look like from there. Joining the tables of two pieces gives the table of their union.

// What a table's states say: which nodes are joined, which reach which along one-way arcs, or what each cut
// carries.
enum class StateKind : std::uint8_t { kGroups, kPaths, kCuts };

// The kind that a block's question and arcs call for.
StateKind state_kind(const Problem& block);

// The widest border that a table can have. A flow's state has an amount for each subset of the border.
constexpr std::uint32_t kMostBorder = 15;
constexpr std::uint32_t kMostFlowBorder = 8;

// A risk is open in a piece that has some of its arcs, but not all. The table then has states for its having
// struck, and for its not. It keeps one bit of a `Slots` for as long as it is open.
using Slots = std::uint32_t;
// In the two pieces of a join together, and on one arc, whose table lists every way that they can be.
constexpr std::uint32_t kMostOpenRisks = 32;
constexpr std::uint32_t kMostRisksOfArc = 16;

// How the borders of two pieces lie over each other.
struct Overlap {
  // On either border, and on the joint one.
  std::uint16_t nodes = 0;
  std::uint16_t kept = 0;
  // Those whose failure both pieces heed.
  std::uint16_t heeded = 0;
  // The risks that are open in both, and in either.
  std::uint16_t shared_risks = 0;
  std::uint16_t risks = 0;

  // About how many pairs of two tables' states agree on those.
  [[nodiscard]] double pairs(double a, double b) const;
};

// Works on a stack of tables: it pushes that of one part, or joins the top two.
struct TreeStep {
  static constexpr Part kJoin = kNoPart;

  Part part = kJoin;
  // A rough log2 of the states in the table that it makes.
  float size = 0;
  Overlap overlap = {};
  // For an arc: whether it needs to know if the node at each end has failed. A node's last arc does not, for
  // by then a failed node is as good as alone.
  bool heeds_from = false;
  bool heeds_to = false;
  // The risks of an arc, a risk itself, or the risks that a join closes.
  Slots risks = 0;
};

struct TreePlan {
  // Empty if no tree is narrow enough.
  std::vector<TreeStep> steps;
  std::uint32_t width = 0;
};

// What the tables take, by the kind of their states.
class TableCosts {
 public:
  explicit TableCosts(const Problem& block);

  // For each pair of states in a join of two borders with this many nodes between them.
  [[nodiscard]] double seconds_per_pair(std::uint32_t nodes) const;
  // For each state that a join reads or makes, in a table of this many.
  [[nodiscard]] double seconds_per_state(double states) const;
  // With one weight, while its table is made.
  [[nodiscard]] double bytes_per_state(std::uint32_t border) const;
  // What an unpacked state holds on the heap.
  [[nodiscard]] double bytes_unpacked(std::uint32_t border) const;

 private:
  StateKind kind_;
};

}  // namespace layercut::tree
