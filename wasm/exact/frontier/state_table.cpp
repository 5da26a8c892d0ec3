#include "exact/frontier/state_table.hpp"

#include <algorithm>

namespace layercut::frontier {

void StateTable::start(std::size_t count, std::size_t words, std::vector<Word>& keys) {
  renew(buckets_, kBuckets * count);
  buckets_.resize(kBuckets * count);
  renew(keys, 2 * count * words);
  keys_ = &keys;
  words_ = words;
  end_ = kFirstState;
  const std::size_t offers = 2 * std::min(count, kBatch);
  batch_keys_.resize(offers * words);
  hashes_.resize(offers);
  numbers_.resize(kFirstState + offers);
  numbers_[kJoined] = kJoined;
}

// WebAssembly has no prefetch, but loads that nothing waits for do the same.
void StateTable::warm_cache() const {
  constexpr std::size_t kCachedBuckets = 1U << 15U;
  if (buckets_.size() < kCachedBuckets || keys_->empty()) return;
  Word sum = 0;
  for (StateId i = 0; i < offered_; ++i) sum += buckets_[home(hashes_[i])];
  for (StateId i = 0; i < offered_; ++i) {
    const std::uint32_t bucket = buckets_[home(hashes_[i])];
    const StateId id = (bucket ^ static_cast<std::uint32_t>(hashes_[i])) > kIdMask ? 0 : bucket & kIdMask;
    sum += (*keys_)[(std::max(id, kFirstState) - kFirstState) * words_];
  }
  [[maybe_unused]] const volatile Word kept = sum;
}

StateId StateTable::number(const Word* key, Word hash) {
  const auto tag = static_cast<std::uint32_t>(hash) & ~kIdMask;
  for (std::size_t i = home(hash);; i = i + 1 == buckets_.size() ? 0 : i + 1) {
    const std::uint32_t bucket = buckets_[i];
    if (bucket == 0) {
      for (std::size_t word = 0; word < words_; ++word) keys_->push_back(key[word]);
      buckets_[i] = tag | end_;
      return end_++;
    }
    if ((bucket & ~kIdMask) != tag) continue;
    const Word* held = &(*keys_)[((bucket & kIdMask) - kFirstState) * words_];
    std::size_t same = 0;
    while (same < words_ && held[same] == key[same]) ++same;
    if (same == words_) return bucket & kIdMask;
  }
}

void StateTable::settle(std::span<Branches> branches) {
  warm_cache();
  for (StateId i = 0; i < offered_; ++i)
    numbers_[kFirstState + i] = number(&batch_keys_[i * words_], hashes_[i]);
  for (Branches& each : branches) each = {numbers_[each.fails], numbers_[each.works]};
  offered_ = 0;
}

}  // namespace layercut::frontier
