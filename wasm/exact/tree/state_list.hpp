#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "exact/tree/seam.hpp"

namespace layercut::tree {

// A state, packed. Its first word holds the border's failed nodes, a Fate, the open risks that have struck,
// and a set of border nodes for the kind of state to use. An open state has more words.
using KeyWord = std::uint64_t;
using PackedState = std::span<const KeyWord>;
using StateIndex = std::uint32_t;

// Whether a piece has settled the question, whatever the rest of the block does.
enum class Fate : std::uint8_t { kOpen, kFails, kWorks };

constexpr unsigned kFateShift = kMostBorder;
constexpr unsigned kStruckShift = kFateShift + 2;
constexpr unsigned kOwnShift = kStruckShift + kMostOpenRisks;
static_assert(kOwnShift + kMostBorder == 64);

inline Places failed_of(PackedState key) { return static_cast<Places>(key[0]) & (place_bit(kFateShift) - 1); }
inline Slots struck_of(PackedState key) { return static_cast<Slots>(key[0] >> kStruckShift); }
inline Fate fate_of(PackedState key) { return static_cast<Fate>(key[0] >> kFateShift & 3U); }

// A state being packed.
struct KeyDraft {
  std::vector<KeyWord> words = std::vector<KeyWord>(8);
  std::size_t length = 1;

  // Makes room for this many words after the first.
  KeyWord* body(std::size_t count) {
    length = 1 + count;
    if (words.size() < length) words.resize(length);
    return &words[1];
  }
};

class StateList {
 public:
  [[nodiscard]] StateIndex count() const { return static_cast<StateIndex>(ends_.size()); }
  [[nodiscard]] PackedState operator[](StateIndex i) const {
    const std::uint32_t start = i == 0 ? 0 : ends_[i - 1];
    return {words_.data() + start, ends_[i] - start};
  }
  [[nodiscard]] double bytes() const {
    return static_cast<double>(words_.capacity()) * sizeof(KeyWord) +
           static_cast<double>(ends_.capacity()) * 4;
  }

  void reserve(std::size_t states) {
    ends_.reserve(states);
    words_.reserve(2 * states);
  }

  void add(PackedState key) {
    for (const KeyWord word : key) words_.push_back(word);
    ends_.push_back(static_cast<std::uint32_t>(words_.size()));
  }

 private:
  std::vector<KeyWord> words_;
  std::vector<std::uint32_t> ends_;
};

// Numbers a list's states as they first appear, by open addressing. Unlike the sweep's table it grows, since
// a join's states are far fewer than its pairs, and it takes keys of any length.
class StateNumbers {
 public:
  // `list` is empty.
  void start(StateList& list, std::size_t expected) {
    list_ = &list;
    list.reserve(expected);
    buckets_.assign(std::bit_ceil(2 * expected + 2), {});
  }

  StateIndex number(PackedState key) {
    KeyWord mixed = 0;
    for (const KeyWord word : key) {
      mixed = (mixed ^ word) * 0x9E3779B97F4A7C15U;
      mixed ^= mixed >> 32U;
    }
    const auto hash = static_cast<std::uint32_t>(mixed * 0xD6E8FEB86659FD93U >> 32U);
    std::size_t i = hash & (buckets_.size() - 1);
    for (; buckets_[i].index != kEmpty; i = (i + 1) & (buckets_.size() - 1)) {
      if (buckets_[i].hash == hash && same((*list_)[buckets_[i].index], key)) return buckets_[i].index;
    }
    buckets_[i] = {hash, list_->count()};
    list_->add(key);
    if (2 * std::size_t{list_->count()} > buckets_.size()) grow();
    return list_->count() - 1;
  }

  [[nodiscard]] double bytes() const { return static_cast<double>(buckets_.capacity()) * sizeof(Bucket); }

 private:
  static constexpr StateIndex kEmpty = ~0U;

  struct Bucket {
    std::uint32_t hash = 0;
    StateIndex index = kEmpty;
  };

  // Keys are too short for memcmp to pay.
  static bool same(PackedState a, PackedState b) {
    if (a.size() != b.size()) return false;
    KeyWord difference = 0;
    for (std::size_t i = 0; i < a.size(); ++i) difference |= a[i] ^ b[i];
    return difference == 0;
  }

  void grow() {
    for (const Bucket bucket : std::exchange(buckets_, std::vector<Bucket>(2 * buckets_.size()))) {
      if (bucket.index == kEmpty) continue;
      std::size_t i = bucket.hash & (buckets_.size() - 1);
      while (buckets_[i].index != kEmpty) i = (i + 1) & (buckets_.size() - 1);
      buckets_[i] = bucket;
    }
  }

  StateList* list_ = nullptr;
  std::vector<Bucket> buckets_;
};

// An arc in one state, between places of a seam. In a flow the terminals have none, and stand as these.
struct PlacedArc {
  static constexpr std::uint32_t kAtSource = 30;
  static constexpr std::uint32_t kAtSink = 31;

  std::uint32_t from = 0;
  std::uint32_t to = 0;
  bool directed = false;
  // 0 if it carries nothing.
  std::int64_t amount = 0;
};

}  // namespace layercut::tree
