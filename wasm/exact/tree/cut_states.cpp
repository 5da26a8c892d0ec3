#include "exact/tree/cut_states.hpp"

#include <algorithm>
#include <bit>

namespace layercut::tree {
namespace {

constexpr unsigned kWordBits = 64;

void list_subsets(const Placing& placing, std::uint32_t places, std::vector<std::uint16_t>& subsets) {
  subsets.assign(place_bit(places), 0);
  for (std::uint32_t i = 0; i < placing.count; ++i)
    subsets[place_bit(placing.place[i])] = static_cast<std::uint16_t>(place_bit(i));
  for (Places set = 1; set < subsets.size(); ++set)
    subsets[set] = subsets[set & (set - 1)] | subsets[set & (0 - set)];
}

}  // namespace

CutStates::CutStates(Units demand)
    : demand_(demand), bits_(kWordBits - std::countl_zero(static_cast<std::uint64_t>(demand))) {}

void CutStates::prepare(const Seam& seam) {
  seam_ = &seam;
  list_subsets(seam.left, seam.count, left_);
  list_subsets(seam.right, seam.count, right_);
  joint_.resize(place_bit(seam.kept_count));
}

void CutStates::of_arc(const PlacedArc& arc, Unpacked& state) const {
  state.resize(left_.size());
  for (Places set = 0; set < left_.size(); ++set) {
    const Places side = set | place_bit(PlacedArc::kAtSource);
    const int crossing = static_cast<int>(side >> arc.from & 1U) - static_cast<int>(side >> arc.to & 1U);
    state[left_[set]] = crossing > 0 || (crossing < 0 && !arc.directed) ? arc.amount : 0;
  }
}

void CutStates::unpack(PackedState key, const Placing& placing, Unpacked& state) const {
  state.resize(place_bit(placing.count));
  std::size_t word = 1;
  unsigned shift = 0;
  for (Units& cut : state) {
    if (shift + bits_ > kWordBits) {
      ++word;
      shift = 0;
    }
    cut = static_cast<Units>(key[word] >> shift & ((KeyWord{1} << bits_) - 1));
    shift += bits_;
  }
}

Fate CutStates::combine(const Unpacked& a, const Unpacked& b, KeyDraft& key) {
  const std::size_t count = joint_.size();
  Units cheapest = demand_;
  for (std::size_t kept = 0; kept < count; ++kept) {
    Units cut = demand_;
    for (std::size_t set = kept; set < left_.size(); set += count)
      cut = std::min(cut, a[left_[set]] + b[right_[set]]);
    joint_[kept] = cut;
    cheapest = std::min(cheapest, cut);
  }
  if (cheapest == demand_) return Fate::kWorks;
  // With all the rest of the block on one side, nothing more is cut.
  if ((seam_->holds_source && joint_.front() < demand_) || (seam_->holds_sink && joint_.back() < demand_))
    return Fate::kFails;
  const std::size_t per_word = kWordBits / bits_;
  KeyWord* body = key.body((count + per_word - 1) / per_word);
  for (std::size_t start = 0; start < count; start += per_word) {
    KeyWord word = 0;
    for (std::size_t i = std::min(count, start + per_word); i-- > start;)
      word = word << bits_ | static_cast<KeyWord>(joint_[i]);
    *body++ = word;
  }
  key.words[0] = 0;
  return Fate::kOpen;
}

}  // namespace layercut::tree
