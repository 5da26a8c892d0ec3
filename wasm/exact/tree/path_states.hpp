#pragma once

#include <array>
#include <vector>

#include "exact/tree/state_list.hpp"

namespace layercut::tree {

// The states of pieces with one-way arcs: what the source reaches, what each other border node reaches, and
// the needs. A need is the border nodes that lead to a sink inside which is not yet reached, so one of them
// must be. To make equal futures equal words, nothing is kept that the rest of the block cannot use, nor a
// need that another need, or a sink on the border, implies.
class PathStates {
 public:
  struct Unpacked {
    Places reached = 0;
    std::array<Places, std::size_t{2} * kMostBorder> rows{};
    std::vector<Places> needs;
  };

  void prepare(const Seam& seam) { seam_ = &seam; }
  void of_arc(const PlacedArc& arc, Unpacked& state) const;
  static void blank(Unpacked& state);
  static void unpack(PackedState key, const Placing& placing, Unpacked& state);
  Fate combine(const Unpacked& a, const Unpacked& b, KeyDraft& key);

 private:
  // Returns false if it can no longer be met.
  bool pass_on(Places need);
  Fate pack(KeyDraft& key);

  const Seam* seam_ = nullptr;
  Unpacked joint_;
};

}  // namespace layercut::tree
