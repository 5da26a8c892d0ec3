#pragma once

#include <array>
#include <cstddef>

#include "exact/frontier/state_table.hpp"
#include "exact/frontier/sweep_plan.hpp"

namespace layercut::frontier {

// The states of a block with one-way arcs. The source, and each frontier node that can still be entered, has
// a row: the nodes that it reaches and that can still be left. To make equal futures equal words, a row that
// reaches the sink holds nothing else, and no other row holds what the source's does.
class ReachStates {
 public:
  explicit ReachStates(std::uint32_t slots) : bits_(slots) {}

  // The words of a state after a step.
  static std::size_t words(std::uint32_t slots, const Step& step);

  void first_state(std::vector<Word>& keys);
  void prepare(const Step& step);
  Branches branch(const Word* packed, StateTable& table) const;

 private:
  using Rows = std::array<Slots, kMostSlots>;

  // The slots that have a row, the source's first.
  struct Owners {
    std::array<Slot, kMostSlots> slots{};
    std::size_t count = 0;

    Owners() = default;
    explicit Owners(Slots ways_in);
    [[nodiscard]] const Slot* begin() const { return slots.data(); }
    [[nodiscard]] const Slot* end() const { return slots.data() + count; }
  };

  bool follow(Rows& rows, Slot from, Slot to) const;
  StateId successor(const Rows& rows, StateTable& table) const;

  std::uint32_t bits_;
  Step step_;
  // The nodes that are to look alone if they have failed.
  Slots ending_ = 0;
  Owners before_;
  Owners during_;
  Owners after_;
};

}  // namespace layercut::frontier
