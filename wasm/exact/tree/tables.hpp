#pragma once

#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "exact/tree/state_list.hpp"

namespace layercut::tree {

// A piece's states. Where parts on both sides of its border heed a node or a risk, the table is conditional:
// it has states for each way that those can be, and only states that agree are joined.
struct PieceTable {
  Border border;
  StateList states;
  Slots open_risks = 0;
};

// A part leads to one state when it fails and to another when it works. An arc has such a fork for each of
// its capacities, weighted by that one's share, and for each way that the nodes it heeds and its risks can
// be.
struct Fork {
  StateIndex fails;
  StateIndex works;
  double share;
};

// A state of a join's outer table, the states of the inner one that agree with it, and what each pair makes.
struct PairRow {
  StateIndex outer;
  std::span<const StateIndex> inner;
  std::span<const StateIndex> results;
  // The joint table's states so far.
  StateIndex count;
};

// Makes tables, without their probabilities.
class TableMaker {
 public:
  virtual ~TableMaker() = default;

  virtual PieceTable of_part(const TreeStep& step, std::vector<Fork>& forks) = 0;

  // Quickest with the larger table outside. Each row goes to `take`, which returns the bytes that the caller
  // then holds besides these three tables.
  virtual PieceTable join(const PieceTable& outer, const PieceTable& inner, Slots closing, Meter& meter,
                          const std::function<double(const PairRow&)>& take) = 0;
};

// With the kind of state that the block's question and arcs call for. Its arguments must outlive it.
std::unique_ptr<TableMaker> table_maker(const Problem& block, const BorderMaker& borders, Using use);

}  // namespace layercut::tree
