#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace layercut::frontier {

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

// Where a state goes when a step's part fails, and when it works.
struct Branches {
  StateId fails;
  StateId works;
};

// Numbers packed states as they first appear, by open addressing. States come in batches, so that the
// processor can wait for many cache misses at once.
class StateTable {
 public:
  // The states before a step whose successors, two each at most, make a batch.
  static constexpr std::size_t kBatch = 64;
  // For each state before a step.
  static constexpr std::size_t kBuckets = 3;
  // A bucket's other bits are from the hash, and spare most comparisons of keys.
  static constexpr std::uint32_t kIdMask = (1U << 27U) - 1;

  // Starts on the successors of `count` states, which go to `keys` at `words` words each.
  void start(std::size_t count, std::size_t words, std::vector<Word>& keys);

  // Adds a state to the batch, under a number that holds until `settle`.
  StateId offer(const Word* key, std::size_t words) {
    Word hash = 0;
    for (std::size_t i = 0; i < words; ++i) {
      batch_keys_[offered_ * words + i] = key[i];
      hash = (hash ^ key[i]) * 0x9E3779B97F4A7C15U;
      hash ^= hash >> 32U;
    }
    hashes_[offered_] = hash * 0xD6E8FEB86659FD93U;
    return kFirstState + offered_++;
  }

  // Ends a batch, and gives its branches their lasting numbers.
  void settle(std::span<Branches> branches);

  // The distinct states so far.
  [[nodiscard]] std::size_t count() const { return end_ - kFirstState; }

 private:
  [[nodiscard]] std::size_t home(Word hash) const {
    return static_cast<std::size_t>((hash >> 32U) * buckets_.size() >> 32U);
  }
  void warm_cache() const;
  StateId number(const Word* key, Word hash);

  std::vector<std::uint32_t> buckets_;
  std::vector<Word>* keys_ = nullptr;
  std::size_t words_ = 1;
  StateId end_ = kFirstState;
  std::vector<Word> batch_keys_;
  std::vector<Word> hashes_;
  std::vector<StateId> numbers_;
  StateId offered_ = 0;
};

}  // namespace layercut::frontier
