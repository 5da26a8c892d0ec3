#include "exact/frontier/reach_states.hpp"

#include <bit>

namespace layercut::frontier {
namespace {

constexpr std::uint32_t kWordBits = 64;
constexpr Slots kSink = slot_bit(kSinkSlot);

}  // namespace

ReachStates::Owners::Owners(Slots ways_in) {
  for (Slots left = ways_in | slot_bit(kSourceSlot); left != 0; left &= left - 1)
    slots[count++] = static_cast<Slot>(std::countr_zero(left));
}

std::size_t ReachStates::words(std::uint32_t slots, const Step& step) {
  const std::size_t per_word = kWordBits / slots;
  return (static_cast<std::size_t>(std::popcount(step.ways_in)) + per_word) / per_word;
}

void ReachStates::first_state(std::vector<Word>& keys) {
  step_.ways_in = kSink;
  after_ = Owners(kSink);
  keys = {slot_bit(kSourceSlot) | Word{kSink} << bits_};
}

void ReachStates::prepare(const Step& step) {
  before_ = after_;
  during_ = Owners(step_.ways_in | step.fresh);
  after_ = Owners(step.ways_in);
  ending_ = (step.from_ends ? slot_bit(step.from) : 0) | (step.to_ends ? slot_bit(step.to) : 0);
  step_ = step;
}

// Returns whether any row grew.
bool ReachStates::follow(Rows& rows, Slot from, Slot to) const {
  const Slots gained = rows[to];
  Slots grown = 0;
  for (const Slot slot : during_) {
    const Slots added = (0 - (rows[slot] >> from & 1U)) & gained & ~rows[slot];
    rows[slot] |= added;
    grown |= added;
  }
  return grown != 0;
}

StateId ReachStates::successor(const Rows& rows, StateTable& table) const {
  const Slots reached = rows[kSourceSlot];
  if ((reached & kSink) != 0) return kJoined;
  Word word = reached & step_.ways_out;
  if (word == 0) return kCut;
  const Slots useful = step_.ways_out & ~reached;
  std::array<Word, kMostSlots / 2 + 1> key;
  std::size_t full = 0;
  std::uint32_t shift = bits_;
  Slots any = 0;
  for (std::size_t i = 1; i < after_.count; ++i, shift += bits_) {
    if (shift + bits_ > kWordBits) {
      key[full++] = word;
      word = shift = 0;
    }
    const Slots row = rows[after_.slots[i]] | (ending_ & slot_bit(after_.slots[i]));
    any |= row;
    word |= Word{(row & kSink) != 0 ? kSink : row & useful} << shift;
  }
  key[full] = word;
  return (any & kSink) == 0 ? kCut : table.offer(key.data(), full + 1);
}

Branches ReachStates::branch(const Word* packed, StateTable& table) const {
  Rows rows;
  std::uint32_t shift = 0;
  for (const Slot slot : before_) {
    if (shift + bits_ > kWordBits) {
      ++packed;
      shift = 0;
    }
    rows[slot] = static_cast<Slots>(*packed >> shift) & (slot_bit(bits_) - 1);
    shift += bits_;
  }
  for (const Slot slot : {step_.from, step_.to}) {
    if ((step_.fresh & slot_bit(slot)) != 0) rows[slot] = slot_bit(slot);
  }
  if (step_.kind == Step::Kind::kNode) {
    const StateId works = successor(rows, table);
    rows[step_.from] = 0;
    return {successor(rows, table), works};
  }
  const StateId fails = step_.certain ? kCut : successor(rows, table);
  bool grew = follow(rows, step_.from, step_.to);
  if (step_.kind == Step::Kind::kTwoWay) grew = follow(rows, step_.to, step_.from) || grew;
  return {fails, grew || step_.certain ? successor(rows, table) : fails};
}

}  // namespace layercut::frontier
