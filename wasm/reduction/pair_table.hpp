#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "network/network.hpp"

namespace layercut {

// A number for each unordered pair of nodes, by open addressing: a hub's neighbours are too many to search.
class PairTable {
 public:
  static constexpr std::uint32_t kAbsent = ~0U;

  explicit PairTable(std::size_t expected) : entries_(std::bit_ceil(2 * expected + 2)) {}

  [[nodiscard]] std::uint32_t find(NodeId a, NodeId b) const { return entries_[place(a, b)].value; }

  // `a` and `b` differ.
  void set(NodeId a, NodeId b, std::uint32_t value) {
    Entry& entry = entries_[place(a, b)];
    if (entry.value == kAbsent) ++count_;
    entry = {std::min(a, b), std::max(a, b), value};
    if (4 * count_ < 3 * entries_.size()) return;
    for (const Entry& old : std::exchange(entries_, std::vector<Entry>(2 * entries_.size()))) {
      if (old.value != kAbsent) entries_[place(old.low, old.high)] = old;
    }
  }

 private:
  struct Entry {
    NodeId low = 0;
    NodeId high = 0;
    std::uint32_t value = kAbsent;
  };

  [[nodiscard]] std::size_t place(NodeId a, NodeId b) const {
    if (a > b) std::swap(a, b);
    const auto ends_search = [&](std::size_t i) {
      return entries_[i].value == kAbsent || (entries_[i].low == a && entries_[i].high == b);
    };
    const std::size_t mask = entries_.size() - 1;
    // Two places go by the higher node, so that a long network, listed in order, is read in order.
    const std::size_t home = (2 * std::size_t{b}) & mask;
    if (ends_search(home)) return home;
    if (ends_search(home + 1)) return home + 1;
    std::uint64_t hash = (std::uint64_t{a} << 32U | b) * 0x9E3779B97F4A7C15U;
    hash = (hash ^ hash >> 32U) * 0xD6E8FEB86659FD93U;
    std::size_t i = static_cast<std::size_t>(hash >> 32U) & mask;
    // The homes fill whole stretches, which a long step leaves. An odd one visits every place.
    const std::size_t step = static_cast<std::size_t>(hash) | 1U;
    while (!ends_search(i)) i = (i + step) & mask;
    return i;
  }

  std::vector<Entry> entries_;
  std::size_t count_ = 0;
};

}  // namespace layercut
