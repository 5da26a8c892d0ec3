#pragma once

#include <array>
#include <cstddef>

#include "exact/frontier/state_table.hpp"
#include "exact/frontier/sweep_plan.hpp"

namespace layercut::frontier {

constexpr std::size_t kLabelsPerWord = 12;

// The states of a block whose arcs are all two-way: which frontier nodes are joined to each other.
// Each slot has a five-bit label, the slot of the member of its group that stays longest. A group is thus
// never renamed when a node leaves, and equal partitions are equal words. Terminals outstay all others.
template <std::size_t kWords>
class Partitions {
 public:
  static void first_state(std::vector<Word>& keys) {
    Key key{};
    for (Word slot = 0; slot < kWords * kLabelsPerWord; ++slot)
      set(key, slot, slot < kFailed ? slot : kFailed);
    keys.assign(key.begin(), key.end());
  }

  void prepare(const Step& step) {
    step_ = step;
    stay_[step.from] = Word{step.from_until} << kBits | step.from;
    stay_[step.to] = Word{step.to_until} << kBits | step.to;
    stay_[kSourceSlot] = stay_[kSinkSlot] = ~Word{0};
    kept_.fill(~Word{0});
    vacated_.fill(0);
    leaves_ = false;
    ends_ = step.from_ends || step.to_ends;
    for (const Slot slot : {step.from, step.to}) {
      if (((step.ways_in | step.ways_out) & slot_bit(slot)) != 0) continue;
      leaves_ = true;
      set(kept_, slot, 0);
      set(vacated_, slot, slot <= kSinkSlot ? kFailed : slot);
    }
  }

  // At the step of a node that has no arc yet, turns a state into the one in which it has failed.
  void fail_node(Word* packed) const { packed[word_of(step_.from)] |= kFailed << shift(step_.from); }

  Branches branch(const Word* packed, StateTable& table) const {
    Key key;
    for (std::size_t i = 0; i < kWords; ++i) key[i] = packed[i];
    const Word a = label(key, step_.from);
    const Word b = label(key, step_.to);
    if (a == b || a == kFailed || b == kFailed) {
      const StateId same = successor(key, table);
      return {same, same};
    }
    const StateId fails = step_.certain ? kCut : successor(key, table);
    if ((a | b) == kSinkSlot) return {fails, kJoined};
    const Word renamed = stay_[a] < stay_[b] ? a : b;
    for (Word& word : key) word ^= matches(word, renamed) * (a ^ b);
    return {fails, successor(key, table)};
  }

 private:
  using Key = std::array<Word, kWords>;

  static constexpr Word kBits = 5;
  static constexpr Word kFailed = 31;
  // The lowest bit of every label.
  static constexpr Word kOnes = ((Word{1} << kBits * kLabelsPerWord) - 1) / kFailed;

  static Word shift(Word slot) { return slot % kLabelsPerWord * kBits; }
  static std::size_t word_of(Word slot) { return kWords == 1 ? 0 : slot / kLabelsPerWord; }
  static Word label(const Key& key, Slot slot) { return key[word_of(slot)] >> shift(slot) & kFailed; }

  static void set(Key& key, Word slot, Word label) {
    Word& word = key[word_of(slot)];
    word = (word & ~(kFailed << shift(slot))) | label << shift(slot);
  }

  // The lowest bit of each label that equals this one.
  static Word matches(Word word, Word label) {
    constexpr Word kLow = kOnes * (kFailed >> 1U);
    const Word difference = word ^ label * kOnes;
    return ~(((difference & kLow) + kLow) | difference) >> (kBits - 1) & kOnes;
  }

  StateId successor(Key key, StateTable& table) const {
    if (ends_) {
      if (step_.from_ends && label(key, step_.from) == kFailed) set(key, step_.from, step_.from);
      if (step_.to_ends && label(key, step_.to) == kFailed) set(key, step_.to, step_.to);
    }
    if (leaves_) {
      Word source = 0;
      Word sink = 0;
      for (std::size_t i = 0; i < kWords; ++i) {
        key[i] = (key[i] & kept_[i]) | vacated_[i];
        source |= matches(key[i], kSourceSlot);
        sink |= matches(key[i], kSinkSlot);
      }
      if (source == 0 || sink == 0) return kCut;
    }
    return table.offer(key.data(), kWords);
  }

  Step step_;
  std::array<Word, kMostSlots> stay_{};
  bool leaves_ = false;
  bool ends_ = false;
  Key kept_{};
  Key vacated_{};
};

}  // namespace layercut::frontier
