#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace layercut {

using Word = std::uint64_t;

// Numbers the states after a step. The first two numbers stand for the outcomes.
using StateId = std::uint32_t;
constexpr StateId kCut = 0;
constexpr StateId kJoined = 1;
constexpr StateId kFirstState = 2;

// Empties a vector and makes room in it, never holding the old memory and the new at once.
template <class T>
void renew(std::vector<T>& items, std::size_t room) {
  items.clear();
  if (items.capacity() >= room) return;
  items.shrink_to_fit();
  items.reserve(room);
}

// Numbers packed states as they first appear, by open addressing.
class StateTable {
 public:
  // Buckets for each state before a step, which has two successors at most.
  static constexpr std::size_t kBuckets = 3;

  // Starts on the successors of `count` states, which go to `keys` at `words` words each.
  void start(std::size_t count, std::size_t words, std::vector<Word>& keys) {
    renew(buckets_, kBuckets * count);
    buckets_.resize(kBuckets * count);
    renew(keys, 2 * count * words);
    keys_ = &keys;
    end_ = kFirstState;
  }

  // One past the last number given.
  [[nodiscard]] StateId end() const { return end_; }

  StateId number(const Word* key, std::size_t words) {
    Word hash = 0;
    for (std::size_t i = 0; i < words; ++i) {
      hash = (hash ^ key[i]) * 0x9E3779B97F4A7C15U;
      hash ^= hash >> 32U;
    }
    hash *= 0xD6E8FEB86659FD93U;
    const auto tag = static_cast<std::uint32_t>(hash) & ~kIdMask;
    const std::size_t size = buckets_.size();
    for (auto i = static_cast<std::size_t>((hash >> 32U) * size >> 32U);; i = i + 1 == size ? 0 : i + 1) {
      const std::uint32_t bucket = buckets_[i];
      if (bucket == 0) {
        for (std::size_t word = 0; word < words; ++word) keys_->push_back(key[word]);
        buckets_[i] = tag | end_;
        return end_++;
      }
      if ((bucket & ~kIdMask) == tag && holds(bucket & kIdMask, key, words)) return bucket & kIdMask;
    }
  }

  // A bucket's other bits are from the hash, and spare most comparisons of keys.
  static constexpr std::uint32_t kIdMask = (1U << 27U) - 1;

 private:
  [[nodiscard]] bool holds(StateId id, const Word* key, std::size_t words) const {
    const Word* held = keys_->data() + (id - kFirstState) * words;
    Word difference = 0;
    for (std::size_t i = 0; i < words; ++i) difference |= held[i] ^ key[i];
    return difference == 0;
  }

  std::vector<std::uint32_t> buckets_;
  std::vector<Word>* keys_ = nullptr;
  StateId end_ = kFirstState;
};

// Where a state goes when a step's part fails, and when it works.
struct Branches {
  StateId fails;
  StateId works;
};

}  // namespace layercut
