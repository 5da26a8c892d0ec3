#include "exact/tree/path_states.hpp"

#include <algorithm>
#include <bit>

namespace layercut::tree {
namespace {

// A packed state lists a row for each border node and then the needs, which are never empty.
constexpr unsigned kSetBits = 16;
constexpr std::size_t kSetsPerWord = 4;

// All ones if a set holds a place.
Places holds(Places set, int place) { return 0 - (set >> place & 1U); }

}  // namespace

void PathStates::blank(Unpacked& state) {
  state.reached = 0;
  state.rows.fill(0);
  state.needs.clear();
}

void PathStates::of_arc(const PlacedArc& arc, Unpacked& state) const {
  blank(state);
  state.reached = seam_->source;
  if (arc.amount == 0) return;
  state.rows[arc.from] = place_bit(arc.to);
  if (!arc.directed) state.rows[arc.to] = place_bit(arc.from);
  if (seam_->source != 0) state.reached |= state.rows[std::countr_zero(seam_->source)];
}

void PathStates::unpack(PackedState key, const Placing& placing, Unpacked& state) {
  blank(state);
  state.reached = placing.spread(static_cast<Places>(key[0] >> kOwnShift));
  for (std::size_t i = 0; i < (key.size() - 1) * kSetsPerWord; ++i) {
    const Places set =
        placing.spread(static_cast<std::uint16_t>(key[1 + i / kSetsPerWord] >> i % kSetsPerWord * kSetBits));
    if (i < placing.count) {
      state.rows[placing.place[i]] = set;
    } else if (set != 0) {
      state.needs.push_back(set);
    }
  }
}

Fate PathStates::combine(const Unpacked& a, const Unpacked& b, KeyDraft& key) {
  auto& rows = joint_.rows;
  const std::uint32_t count = seam_->count;
  for (std::uint32_t i = 0; i < count; ++i) rows[i] = a.rows[i] | b.rows[i] | place_bit(i);
  Places reached = a.reached | b.reached;
  // Each piece's paths are complete, and a longer one changes pieces only at a shared node.
  for (Places left = seam_->shared; left != 0; left &= left - 1) {
    const int via = std::countr_zero(left);
    const Places onward = rows[via];
    reached |= holds(reached, via) & onward;
    for (std::uint32_t i = 0; i < count; ++i) rows[i] |= holds(rows[i], via) & onward;
  }
  joint_.reached = reached;
  joint_.needs.clear();
  for (const Unpacked* side : {&a, &b}) {
    for (const Places need : side->needs) {
      if (!pass_on(need)) return Fate::kFails;
    }
  }
  for (Places left = seam_->sinks & ~seam_->kept; left != 0; left &= left - 1) {
    if (!pass_on(left & (0 - left))) return Fate::kFails;
  }
  return pack(key);
}

bool PathStates::pass_on(Places need) {
  if ((need & joint_.reached) != 0) return true;
  Places leading = 0;
  for (std::uint32_t i = 0; i < seam_->kept_count; ++i)
    leading |= (joint_.rows[i] & need) != 0 ? place_bit(i) : 0;
  if ((leading & seam_->sinks) != 0) return true;
  leading &= seam_->entrances;
  auto& needs = joint_.needs;
  if (std::any_of(needs.begin(), needs.end(), [&](Places other) { return (other & ~leading) == 0; }))
    return true;
  std::erase_if(needs, [&](Places other) { return (leading & ~other) == 0; });
  needs.insert(std::lower_bound(needs.begin(), needs.end(), leading), leading);
  return leading != 0;
}

Fate PathStates::pack(KeyDraft& key) {
  const Seam& seam = *seam_;
  const auto& [reached, rows, needs] = joint_;
  const Places waiting = seam.sinks & seam.kept & ~reached;
  if (seam.touches_every_sink && waiting == 0 && needs.empty()) return Fate::kWorks;
  if (seam.touches_source && (reached & seam.exits) == 0) return Fate::kFails;

  // The nodes that meet every need. One that also reaches every waiting sink need say no more.
  Places finishing = seam.touches_every_sink ? seam.kept : 0;
  for (const Places need : needs) finishing &= need;
  const Places useful = (seam.exits | seam.sinks) & seam.kept;
  const std::size_t words = (seam.kept_count + needs.size() + kSetsPerWord - 1) / kSetsPerWord;
  KeyWord* body = key.body(words);
  std::fill_n(body, words, 0);
  const auto put = [&](std::size_t i, Places set) {
    body[i / kSetsPerWord] |= KeyWord{set} << i % kSetsPerWord * kSetBits;
  };
  Places within_reach = 0;
  for (Places left = seam.entrances & ~reached; left != 0; left &= left - 1) {
    const int i = std::countr_zero(left);
    const bool finishes = holds(finishing, i) != 0 && (waiting & ~rows[i]) == 0;
    within_reach |= rows[i];
    put(i, (finishes ? waiting : rows[i] & useful & ~reached) & ~place_bit(i));
  }
  if ((waiting & ~within_reach) != 0) return Fate::kFails;
  for (std::size_t i = 0; i < needs.size(); ++i) put(seam.kept_count + i, needs[i]);
  key.words[0] = KeyWord{reached & useful} << kOwnShift;
  return Fate::kOpen;
}

}  // namespace layercut::tree
