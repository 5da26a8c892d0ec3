#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "exact/tree/state_list.hpp"

namespace layercut::tree {

// The states of pieces whose arcs are all two-way: which border nodes are joined, and which of those groups
// hold a terminal. Packed, each node has four bits for the first member of its group.
class GroupStates {
 public:
  // The groups, as sets of places. A node that is alone and unmarked is left out.
  struct Unpacked {
    std::array<Places, std::size_t{2} * kMostBorder> groups;
    std::uint32_t count = 0;
  };

  void prepare(const Seam& seam) { seam_ = &seam; }

  void of_arc(const PlacedArc& arc, Unpacked& state) const {
    const auto alone = [&](std::uint32_t place) {
      return place_bit(place) | (((seam_->source | seam_->sinks) & place_bit(place)) != 0 ? kMark : 0);
    };
    state.groups[0] = alone(arc.from) | (arc.amount > 0 ? alone(arc.to) : 0);
    state.groups[1] = alone(arc.to);
    state.count = arc.amount > 0 ? 1 : 2;
  }

  static void blank(Unpacked& state) { state.count = 0; }

  static void unpack(PackedState key, const Placing& placing, Unpacked& state) {
    std::array<Places, kMostBorder> by_first;
    auto listed = static_cast<Places>(key[0] >> kOwnShift);
    const Places marked = listed;
    KeyWord labels = key[1];
    for (std::uint32_t i = 0; i < placing.count; ++i, labels >>= kBits) {
      const auto first = static_cast<std::uint32_t>(labels) & (place_bit(kBits) - 1);
      by_first[i] = 0;
      by_first[first] |= place_bit(placing.place[i]);
      listed |= (first != i ? 1U : 0U) << first;
    }
    for (state.count = 0; listed != 0; listed &= listed - 1) {
      const int first = std::countr_zero(listed);
      state.groups[state.count++] = by_first[first] | (marked >> first & 1U) * kMark;
    }
  }

  Fate combine(const Unpacked& a, const Unpacked& b, KeyDraft& key) const {
    std::array<Places, 2 * kMostBorder + 1> groups;
    const Places* from = a.groups.data();
    std::uint32_t count = a.count;
    for (std::uint32_t j = 0; j < b.count; ++j, from = groups.data()) {
      Places merged = b.groups[j];
      const Places members = merged & ~kMark;
      std::uint32_t apart = 0;
      for (std::uint32_t i = 0; i < count; ++i) {
        const Places group = from[i];
        const bool meets = (group & members) != 0;
        merged |= meets ? group : 0;
        groups[apart] = group;
        apart += meets ? 0 : 1;
      }
      groups[apart] = merged;
      count = apart + 1;
    }
    return pack({from, count}, key);
  }

 private:
  static constexpr Places kMark = place_bit(31);
  static constexpr unsigned kBits = 4;
  // Every node alone.
  static constexpr KeyWord kAlone = 0x0EDCBA9876543210U;

  // For each set of eight nodes, the lowest bit of each one's label.
  static constexpr std::array<std::uint32_t, 256> kLabelBits = [] {
    std::array<std::uint32_t, 256> bits{};
    for (std::uint32_t set = 1; set < bits.size(); ++set) bits[set] = bits[set >> 1U] << kBits | (set & 1U);
    return bits;
  }();

  Fate pack(std::span<const Places> groups, KeyDraft& key) const {
    KeyWord labels = kAlone;
    Places marks = 0;
    std::uint32_t marked = 0;
    for (const Places group : groups) {
      const Places members = group & seam_->kept;
      const KeyWord ones = kLabelBits[members & 0xFFU] | KeyWord{kLabelBits[members >> 8U]} << 32U;
      labels = (labels & ~(ones * 15)) | ones * static_cast<KeyWord>(std::countr_zero(members));
      marked += group / kMark;
      marks |= group / kMark * (members & (0 - members));
    }
    if (marked == 1 && seam_->touches_source && seam_->touches_every_sink) return Fate::kWorks;
    if (static_cast<std::uint32_t>(std::popcount(marks)) < marked) return Fate::kFails;
    key.words[0] = KeyWord{marks} << kOwnShift;
    *key.body(1) = labels;
    return Fate::kOpen;
  }

  const Seam* seam_ = nullptr;
};

}  // namespace layercut::tree
