#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "exact/tree/arithmetic.hpp"
#include "exact/tree/tables.hpp"

namespace layercut::tree {

// Every join of a plan, kept without its states: the sums and products that make R. Walking it backward gives
// each state's chance of going on to work, and a part's slope is the gap between those of its own states.
// When failures are rare the two agree to many digits, so both walks are in fixed point, as long as the
// smallest slope needs.
class Circuit {
 public:
  Circuit(const Problem& block, const TreePlan& plan, Meter& meter, double other_bytes);

  // What it adds to a pass with this many states and pairs in all.
  static Expense expense(double states, double pairs);

  BlockSlopes differentiate(const PartChances& chances, const std::vector<Setback>& setbacks,
                            Meter& meter) const;

 private:
  // A stretch of a gate's `partners`.
  struct Stretch {
    std::uint32_t begin = 0;
    std::uint32_t count = 0;
  };

  struct Gate {
    Part part = TreeStep::kJoin;
    // Where its states start among those of all gates.
    std::size_t first = 0;
    std::size_t count = 0;
    // The join that takes it.
    std::size_t parent = 0;
    std::vector<Fork> forks;
    // For a join: where its two tables' states start, and by outer state the inner ones that agree with it.
    std::size_t outer = 0;
    std::size_t inner = 0;
    std::vector<StateIndex> partners;
    std::vector<Stretch> rows;
    std::vector<StateIndex> results;
  };

  PieceTable record_join(TableMaker& maker, const PieceTable& outer, const PieceTable& inner, Slots closing,
                         Meter& meter, Gate& gate);
  template <class Visit>
  static void each_pair(const Gate& gate, Visit visit);
  template <class Numbers>
  BlockSlopes walk(const Numbers& numbers, const PartChances& chances, const std::vector<Setback>& setbacks,
                   Meter& meter) const;
  // Weighs a join's states, passing over the pairs without weight. Returns how many others there were.
  template <class Numbers>
  static double join_sparse(const Numbers& numbers, const Gate& gate, const Limb* outer, const Limb* inner,
                            Limb* joint);
  // How far R falls by a setback, from every state's weight and prospect.
  template <class Numbers>
  double loss(const Numbers& numbers, const Setback& setback, const Limb* weights, const Limb* prospects,
              Meter& meter) const;

  std::vector<Gate> gates_;
  std::vector<std::size_t> gate_of_arc_;
  std::size_t states_ = 0;
  double pairs_ = 0;
  double bytes_;
  // The root's state that works, among those of all gates. There may be none.
  std::vector<std::size_t> working_;
};

}  // namespace layercut::tree
