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

// What two states must agree on: the failed places of a seam, and above them the risks that have struck.
using Assumed = std::uint64_t;

constexpr Assumed assumed(Places failed, Slots struck) { return failed | Assumed{struck} << 32U; }

// Counts through the subsets of a set, from the empty one.
template <class Visit>
void each_subset(Assumed set, Visit visit) {
  Assumed subset = 0;
  do visit(subset);
  while ((subset = (subset - set) & set) != 0);
}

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
    table.open_risks = step.risks;
    start(own, {}, table, 4);
    forks.clear();
    const auto add_bare_fork = [&](Assumed failed) {
      const StateIndex fails = number(kind_.combine(blank_, blank_, key_), failed);
      forks.push_back({fails, number(kind_.combine(blank_, blank_, key_), 0), 1});
    };
    block_.network().parts().match(
        step.part, [&](ArcId arc) { add_arc_forks(arc, step, own, forks); },
        [&](NodeId /*node*/) { add_bare_fork(assumed(1, 0)); },
        [&](RiskId /*risk*/) { add_bare_fork(assumed(0, step.risks)); });
    return table;
  }

  PieceTable join(const PieceTable& outer, const PieceTable& inner, Slots closing, Meter& meter,
                  const std::function<double(const PairRow&)>& take) override {
    PieceTable table;
    table.open_risks = (outer.open_risks | inner.open_risks) & ~closing;
    start(outer.border, inner.border, table, outer.states.count());
    shared_ = assumed(seam_.heeded_by_both, outer.open_risks & inner.open_risks);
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
    Assumed failed = 0;
    Fate fate = Fate::kOpen;
    Unpacked state{};
  };

  void start(const Border& left, const Border& right, PieceTable& table, std::size_t expected) {
    seam_ = borders_.join(left, right, table.border);
    kind_.prepare(seam_);
    kept_ = assumed(seam_.heeded_outside, table.open_risks);
    numbers_.start(table.states, expected);
  }

  // Of the state in `key_`, or of a settled one.
  StateIndex number(Fate fate, Assumed failed) {
    if (fate != Fate::kOpen) {
      key_.words[0] = static_cast<KeyWord>(fate) << kFateShift;
      key_.length = 1;
    }
    failed &= kept_;
    key_.words[0] |= static_cast<Places>(failed) | failed >> 32U << kStruckShift;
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
    each_subset(assumed(heeded, step.risks), [&](Assumed failed) {
      const auto carrying = [&](Units amount) {
        kind_.of_arc({place(arc.from), place(arc.to), arc.directed, failed == 0 ? amount : 0}, outer_);
        return number(kind_.combine(outer_, blank_, key_), failed);
      };
      const auto add = [&](Units amount, double share) {
        const StateIndex works = carrying(amount);
        forks.push_back({certain ? works : carrying(0), works, share});
      };
      if (!capacities_) return add(1, 1);
      const Capacities& states = block_.question().template as<Demand>().capacities[id];
      for (std::size_t i = 0; i < states.size(); ++i) add(capacities_->of(id)[i + 1], states[i].probability);
    });
  }

  static Assumed assumed_by(PackedState key, const Placing& placing) {
    return assumed(placing.spread(failed_of(key)), struck_of(key));
  }

  // Unpacks the inner table, sorted by the failures that both sides heed. Returns the bytes that it takes.
  double list_inner(const StateList& states, const Meter& meter) {
    const double bytes = states.count() * (sizeof(Partner) + costs_.bytes_unpacked(seam_.right.count));
    meter.hold(bytes);
    const auto failed = [&](StateIndex i) { return assumed_by(states[i], seam_.right); };
    order_.resize(states.count());
    std::iota(order_.begin(), order_.end(), 0);
    if (shared_ != 0) {
      std::sort(order_.begin(), order_.end(), [&](StateIndex a, StateIndex b) {
        return std::pair(failed(a) & shared_, a) < std::pair(failed(b) & shared_, b);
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
      agreed_.push_back(partner.failed & shared_);
    }
    return bytes;
  }

  // Fills `results_`, and returns the inner states that they are for.
  std::span<const StateIndex> join_row(PackedState key) {
    const Assumed failed = assumed_by(key, seam_.left);
    const Fate fate = fate_of(key);
    if (fate == Fate::kOpen) kind_.unpack(key, seam_.left, outer_);
    std::size_t begin = 0;
    std::size_t end = agreed_.size();
    if (shared_ != 0) {
      const auto range = std::equal_range(agreed_.begin(), agreed_.end(), failed & shared_);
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
  // What both pieces of the join in hand assume something of, and what the joint one still does.
  Assumed shared_ = 0;
  Assumed kept_ = 0;
  StateNumbers numbers_;
  KeyDraft key_;
  Unpacked blank_{};
  Unpacked outer_{};
  std::vector<StateIndex> order_;
  std::vector<Partner> partners_;
  std::vector<Assumed> agreed_;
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
