#pragma once

// Factoring: R = p R(the part works) + (1 - p) R(it has failed), with reductions in between.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "trace/reduction_trace.hpp"

namespace layercut {

// A part whose state is still open.
struct FactoringPivot {
  // From 1: the arcs that are left, in order, then the nodes left that can fail.
  std::uint32_t number;
  bool is_node;
  // Into the list of arcs, or the node.
  std::uint32_t index;
  Probability probability;
};

struct FactoringCase {
  // From the network that its parent's pivot leaves. The root is reduced only if it has no pivot.
  ReductionTrace reduced;
  // Whether the parent's pivot is an arc that works, and its ends have become one node.
  bool merged = false;

  // All are empty at a leaf. The children are the cases in which the pivot works and has failed.
  std::vector<FactoringPivot> pivots = {};
  std::optional<FactoringPivot> pivot = std::nullopt;
  std::vector<std::size_t> children = {};
  Probability value = {};
};

// The tree, each case before its children. `choices` has a pivot's number for each fork in that order. Where
// it has none that is open, the busiest part is taken. Refuses a tree of more than `most` cases.
std::vector<FactoringCase> trace_factoring(const Network& network, const std::vector<std::uint32_t>& choices,
                                           std::size_t most);

}  // namespace layercut
