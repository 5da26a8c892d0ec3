#pragma once

#include <cstdint>
#include <vector>

#include "exact/tree/state_list.hpp"
#include "network/whole_capacities.hpp"

namespace layercut::tree {

// The states of pieces of a flow problem. The maximum flow is the cheapest cut, so a state gives, for each
// set of border nodes that could lie on the source's side, the cheapest way to cut the piece, up to the
// demand.
class CutStates {
 public:
  // By set of the piece's own border.
  using Unpacked = std::vector<Units>;

  explicit CutStates(Units demand);

  void prepare(const Seam& seam);
  void of_arc(const PlacedArc& arc, Unpacked& state) const;
  static void blank(Unpacked& state) { state.assign(2, 0); }
  void unpack(PackedState key, const Placing& placing, Unpacked& state) const;
  Fate combine(const Unpacked& a, const Unpacked& b, KeyDraft& key);

 private:
  Units demand_;
  unsigned bits_;
  const Seam* seam_ = nullptr;
  // For each set of the seam's places, that set within each border.
  std::vector<std::uint16_t> left_;
  std::vector<std::uint16_t> right_;
  Unpacked joint_;
};

}  // namespace layercut::tree
