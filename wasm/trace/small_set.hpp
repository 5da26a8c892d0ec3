#pragma once

// Sets of a small network's nodes, or of its coordinates, one bit each.

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "basics/refusal.hpp"

namespace layercut {

using SmallSet = std::uint64_t;

constexpr SmallSet only(std::size_t member) { return SmallSet{1} << member; }
constexpr bool holds(SmallSet set, std::size_t member) { return (set & only(member)) != 0; }

inline void check_fits_small_set(std::size_t count) {
  if (count > 64) throw Refusal("This lesson can follow up to 64 nodes, and up to 64 parts that can fail.");
}

inline std::vector<std::uint32_t> members_of(SmallSet set) {
  std::vector<std::uint32_t> members;
  for (; set != 0; set &= set - 1) members.push_back(static_cast<std::uint32_t>(std::countr_zero(set)));
  return members;
}

inline SmallSet small_set(const std::vector<std::uint32_t>& members) {
  SmallSet set = 0;
  for (const std::uint32_t member : members) set |= only(member);
  return set;
}

}  // namespace layercut
