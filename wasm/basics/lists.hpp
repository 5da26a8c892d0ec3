#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace layercut {

// Numbered lists, laid end to end in one array: the links of each node of a graph, for one.
template <class Item>
class Lists {
 public:
  // None yet. `push` and `close` add them in order.
  Lists() = default;

  // `fill(add)` calls `add(list, item)` for every item, with the lists in any order. It is run twice.
  template <class Fill>
  Lists(std::size_t count, Fill fill) : starts_(count + 1) {
    fill([&](std::size_t list, const Item& /*item*/) { ++starts_[list + 1]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    items_.resize(starts_.back());
    std::vector<std::uint32_t> next = starts_;
    fill([&](std::size_t list, const Item& item) { items_[next[list]++] = item; });
  }

  void push(const Item& item) { items_.push_back(item); }
  // Makes a list of the items pushed since the last, and returns it.
  std::span<Item> close() {
    const std::uint32_t first = starts_.back();
    starts_.push_back(static_cast<std::uint32_t>(items_.size()));
    return {items_.data() + first, items_.size() - first};
  }

  [[nodiscard]] std::uint32_t count() const { return static_cast<std::uint32_t>(starts_.size() - 1); }
  [[nodiscard]] std::span<const Item> of(std::size_t list) const {
    return {items_.data() + starts_[list], starts_[list + 1] - starts_[list]};
  }

  // For a search that keeps its place: list i lies in `all` from `starts()[i]` up to the next start.
  [[nodiscard]] const std::vector<Item>& all() const { return items_; }
  [[nodiscard]] const std::vector<std::uint32_t>& starts() const { return starts_; }

 private:
  std::vector<std::uint32_t> starts_{0};
  std::vector<Item> items_;
};

}  // namespace layercut
