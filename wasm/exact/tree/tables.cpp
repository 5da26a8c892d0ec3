#include "exact/tree/tables.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

#include "basics/timings.hpp"
#include "exact/tree/cut_states.hpp"
#include "exact/tree/group_states.hpp"
#include "exact/tree/path_states.hpp"

namespace layercut::tree {
namespace {

// Pairs between two looks at the limits. More saves calls, and lets memory run further past its limit.
constexpr std::size_t kPairsPerCheck = 4096;

template <class Kind>
class Tables : public TableMaker {
 public:
  Tables(const Problem& block, const BorderMaker& borders, Using use, Kind kind,
         std::optional<WholeCapacities> capacities = {})
      : block_(block),
        borders_(borders),
        use_(use),
        costs_(block),
        kind_(std::move(kind)),
        capacities_(std::move(capacities)) {
    Kind::blank(blank_);
  }

  PieceTable of_part(const TreeStep& step, std::vector<Fork>& forks) override {
    const Border own = borders_.of_part(step);
    PieceTable table;
    start(own, {}, table, 4);
    forks.clear();
    block_.network().parts().match(
        step.part, [&](ArcId arc) { add_arc_forks(arc, step, own, forks); },
        [&](NodeId /*node*/) {
          const StateIndex fails = number(kind_.combine(blank_, blank_, key_), 1);
          forks.push_back({fails, number(kind_.combine(blank_, blank_, key_), 0), 1});
        },
        [](RiskId /*risk*/) {});
    return table;
  }

  PieceTable join(const PieceTable& outer, const PieceTable& inner, Meter& meter,
                  const std::function<double(const PairRow&)>& take) override {
    PieceTable table;
    start(outer.border, inner.border, table, outer.states.count());
    meter.spend(timing::kTable * 2);
    const double inputs = outer.states.bytes() + inner.states.bytes() + list_inner(inner.states, meter);
    std::size_t pairs = 0;
    StateIndex counted = 0;
    for (StateIndex i = 0; i < outer.states.count(); ++i) {
      const auto partners = join_row(outer.states[i]);
      const double held = take({i, partners, {results_.data(), partners.size()}, table.states.count()});
      pairs += partners.size();
      if (pairs < kPairsPerCheck && i + 1 < outer.states.count()) continue;
      const StateIndex count = table.states.count();
      meter.spend(static_cast<double>(std::exchange(pairs, 0)) * costs_.seconds_per_pair(seam_.count) +
                  (count - std::exchange(counted, count)) * costs_.seconds_per_state(count));
      // A list that doubles holds its old memory and its new for a moment.
      meter.hold(held + inputs + 1.5 * (table.states.bytes() + numbers_.bytes()));
    }
    return table;
  }

 private:
  using Unpacked = typename Kind::Unpacked;

  struct Partner {
    Places failed = 0;
    Fate fate = Fate::kOpen;
    Unpacked state{};
  };

  void start(const Border& left, const Border& right, PieceTable& table, std::size_t expected) {
    seam_ = borders_.join(left, right, table.border);
    kind_.prepare(seam_);
    numbers_.start(table.states, expected);
  }

  // Of the state in `key_`, or of a settled one.
  StateIndex number(Fate fate, Places failed) {
    if (fate != Fate::kOpen) {
      key_.words[0] = static_cast<KeyWord>(fate) << kFateShift;
      key_.length = 1;
    }
    key_.words[0] |= failed & seam_.heeded_outside;
    return numbers_.number({key_.words.data(), key_.length});
  }

  void add_arc_forks(ArcId id, const TreeStep& step, const Border& own, std::vector<Fork>& forks) {
    const Arc& arc = block_.network().arcs()[id];
    const auto place = [&](NodeId node) -> std::uint32_t {
      for (std::size_t i = 0; i < own.members.size(); ++i) {
        if (own.members[i].node == node) return seam_.left.place[i];
      }
      return node == block_.network().source() ? PlacedArc::kAtSource : PlacedArc::kAtSink;
    };
    const Places heeded =
        (step.heeds_from ? place_bit(place(arc.from)) : 0) | (step.heeds_to ? place_bit(place(arc.to)) : 0);
    const bool certain = use_ == Using::kProbabilities && arc.probability.fails == 0;
    for (Places failed = 0; failed <= heeded; ++failed) {
      if ((failed & ~heeded) != 0) continue;
      const auto carrying = [&](Units amount) {
        kind_.of_arc({place(arc.from), place(arc.to), arc.directed, failed == 0 ? amount : 0}, outer_);
        return number(kind_.combine(outer_, blank_, key_), failed);
      };
      const auto add = [&](Units amount, double share) {
        const StateIndex works = carrying(amount);
        forks.push_back({certain ? works : carrying(0), works, share});
      };
      if (!capacities_) {
        add(1, 1);
        continue;
      }
      const Capacities& states = block_.question().template as<Demand>().capacities[id];
      for (std::size_t i = 0; i < states.size(); ++i) add(capacities_->of(id)[i + 1], states[i].probability);
    }
  }

  // Unpacks the inner table, sorted by the failures that both sides heed. Returns the bytes that it takes.
  double list_inner(const StateList& states, const Meter& meter) {
    const double bytes = states.count() * (sizeof(Partner) + costs_.bytes_unpacked(seam_.right.count));
    meter.hold(bytes);
    const auto failed = [&](StateIndex i) { return seam_.right.spread(failed_of(states[i])); };
    order_.resize(states.count());
    std::iota(order_.begin(), order_.end(), 0);
    if (seam_.heeded_by_both != 0) {
      std::sort(order_.begin(), order_.end(), [&](StateIndex a, StateIndex b) {
        return std::pair(failed(a) & seam_.heeded_by_both, a) <
               std::pair(failed(b) & seam_.heeded_by_both, b);
      });
    }
    if (partners_.size() < order_.size()) partners_.resize(order_.size());
    agreed_.clear();
    results_.resize(order_.size());
    for (std::size_t i = 0; i < order_.size(); ++i) {
      Partner& partner = partners_[i];
      partner.failed = failed(order_[i]);
      partner.fate = fate_of(states[order_[i]]);
      if (partner.fate == Fate::kOpen) kind_.unpack(states[order_[i]], seam_.right, partner.state);
      agreed_.push_back(partner.failed & seam_.heeded_by_both);
    }
    return bytes;
  }

  // Fills `results_`, and returns the inner states that they are for.
  std::span<const StateIndex> join_row(PackedState key) {
    const Places failed = seam_.left.spread(failed_of(key));
    const Fate fate = fate_of(key);
    if (fate == Fate::kOpen) kind_.unpack(key, seam_.left, outer_);
    std::size_t begin = 0;
    std::size_t end = agreed_.size();
    if (seam_.heeded_by_both != 0) {
      const auto range = std::equal_range(agreed_.begin(), agreed_.end(), failed & seam_.heeded_by_both);
      begin = static_cast<std::size_t>(range.first - agreed_.begin());
      end = static_cast<std::size_t>(range.second - agreed_.begin());
    }
    for (std::size_t i = begin; i < end; ++i) {
      const Partner& partner = partners_[i];
      const Fate settled = fate != Fate::kOpen ? fate : partner.fate;
      results_[i - begin] =
          number(settled != Fate::kOpen ? settled : kind_.combine(outer_, partner.state, key_),
                 failed | partner.failed);
    }
    return {order_.data() + begin, end - begin};
  }

  const Problem& block_;
  const BorderMaker& borders_;
  Using use_;
  TableCosts costs_;
  Kind kind_;
  std::optional<WholeCapacities> capacities_;
  Seam seam_;
  StateNumbers numbers_;
  KeyDraft key_;
  Unpacked blank_{};
  Unpacked outer_{};
  std::vector<StateIndex> order_;
  std::vector<Partner> partners_;
  std::vector<Places> agreed_;
  std::vector<StateIndex> results_;
};

}  // namespace

std::unique_ptr<TableMaker> table_maker(const Problem& block, const BorderMaker& borders, Using use) {
  switch (state_kind(block)) {
    case StateKind::kCuts: {
      WholeCapacities capacities(block);
      const CutStates kind(capacities.demand());
      return std::make_unique<Tables<CutStates>>(block, borders, use, kind, std::move(capacities));
    }
    case StateKind::kPaths:
      return std::make_unique<Tables<PathStates>>(block, borders, use, PathStates());
    case StateKind::kGroups:
      break;
  }
  return std::make_unique<Tables<GroupStates>>(block, borders, use, GroupStates());
}

}  // namespace layercut::tree
