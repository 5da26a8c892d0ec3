// A minimal cut over parts takes out a minimal cut of arcs and nodes. Let each risk's cost be shared among
// its members, and that cut costs no more than the parts do. So the search for independent cuts can list
// those in order, and their covers are the cuts that we want.
//
// The share of a wide risk is too small a bound. Those are decided first, by branch and bound: each has
// struck, or is spared.

#include "cuts/shared_cuts.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <queue>
#include <set>
#include <utility>
#include <vector>

#include "cuts/covers.hpp"
#include "cuts/damage.hpp"
#include "cuts/independent_cuts.hpp"
#include "cuts/lone_risks.hpp"
#include "verdicts/foregone.hpp"

namespace layercut {
namespace {

// A risk with more members than this is wide. Sharing suits many small risks, and deciding suits a few large
// ones, so each limit is tried until one finishes. The last finds some cuts where no decision leads to any.
constexpr std::array<std::size_t, 3> kWidths{4, 1, SIZE_MAX};
// In edges: to set up a search, for each part; and to keep a branch, which also limits their memory.
constexpr std::uint64_t kSetUpEffort = 40;
constexpr std::uint64_t kBranchEffort = 100;
// One bound may take a search's effort over this. More is sharper, and leaves time for fewer branches.
constexpr std::uint64_t kLeastBounds = 32;

std::size_t width_of(const Risk& risk) { return risk.arcs.size() + risk.nodes.size(); }

// Takes the rest of a cut that begins with the risks that have struck. Passes on the new and minimal ones.
class Sieve final : public CutTaker {
 public:
  Sieve(const Problem& problem, CutTaker& list)
      : network_(&problem.network()), list_(&list), damage_(problem) {}

  void strike(std::vector<Part> risks) {
    for (const Part risk : struck_) damage_.mend(risk);
    struck_ = std::move(risks);
    for (const Part risk : struck_) damage_.fail(risk);
    paid_ = cost_of_all(struck_);
  }

  void add(std::vector<Part> rest) override {
    if (cost_of_all(rest) >= limit()) return;
    std::vector<Part> cut = struck_;
    cut.insert(cut.end(), rest.begin(), rest.end());
    std::sort(cut.begin(), cut.end());
    if (!seen_.insert(cut).second) return;
    for (const Part part : rest) damage_.fail(part);
    // One part is minimal, and so is a cut of own failures, as it came.
    const bool minimal = cut.size() == 1 || !network_->parts().as_risk(cut.back()) || damage_.needs_each(cut);
    for (const Part part : rest) damage_.mend(part);
    if (minimal) list_->add(std::move(cut));
  }

  [[nodiscard]] Cost limit() const override { return list_->full() ? list_->limit() - paid_ : kNeverFails; }
  [[nodiscard]] std::uint64_t spent() const override { return damage_.spent(); }

  [[nodiscard]] Cost paid() const { return paid_; }
  [[nodiscard]] bool any_struck() const { return !struck_.empty(); }
  Damage& damage() { return damage_; }

 private:
  [[nodiscard]] Cost cost_of_all(const std::vector<Part>& parts) const {
    Cost cost = 0;
    for (const Part part : parts) cost += cost_of(network_->probability(part));
    return cost;
  }

  const Network* network_;
  CutTaker* list_;
  Damage damage_;
  std::vector<Part> struck_;
  Cost paid_ = 0;
  std::set<std::vector<Part>> seen_;
};

// Takes cuts of arcs and nodes, and passes on their covers until `effort` is spent.
class Covering final : public CutTaker {
 public:
  Covering(const Network& network, const ByPart<Cost>& costs, std::uint64_t effort, CutTaker& next)
      : network_(&network), costs_(&costs), effort_(effort), next_(&next), start_(next.spent()) {}

  void add(std::vector<Part> members) override {
    if (!tired()) spent_ += search_covers(*network_, members, *costs_, effort_ - spent(), *next_);
  }
  [[nodiscard]] Cost limit() const override { return tired() ? 0 : next_->limit(); }
  [[nodiscard]] std::uint64_t spent() const override { return spent_ + next_->spent() - start_; }
  [[nodiscard]] bool tired() const { return spent() >= effort_; }

 private:
  const Network* network_;
  const ByPart<Cost>* costs_;
  std::uint64_t effort_;
  CutTaker* next_;
  std::uint64_t start_;
  std::uint64_t spent_ = 0;
};

// What the damage has left, without risks. An arc or a node fails as often as the likeliest of its own
// failure and its shares of the risks that have a cost.
Problem with_shares(const Problem& problem, const ByPart<Cost>& costs, const Damage& damage) {
  const Network& network = problem.network();
  const Parts parts = network.parts();
  std::vector<Probability> nodes = network.nodes();
  std::vector<Arc> arcs = network.arcs();
  for (RiskId id = 0; id < network.risks().size(); ++id) {
    const Risk& risk = network.risks()[id];
    if (costs.risks()[id] == kNeverFails || width_of(risk) == 0) continue;
    const double nats =
        surprise(risk.probability.fails, risk.probability.works) / static_cast<double>(width_of(risk));
    const Probability share{-std::expm1(-nats), std::exp(-nats)};
    for (const ArcId arc : risk.arcs)
      arcs[arc].probability = std::min(arcs[arc].probability, share, less_reliable);
    for (const NodeId node : risk.nodes) nodes[node] = std::min(nodes[node], share, less_reliable);
  }
  // A loop leads nowhere, and keeps its number.
  for (ArcId id = 0; id < arcs.size(); ++id) {
    Arc& arc = arcs[id];
    if (damage.is_out(Parts::arc(id)) || damage.is_out(parts.node(arc.from)) ||
        damage.is_out(parts.node(arc.to)))
      arc.to = arc.from;
  }
  return {Network(std::move(nodes), std::move(arcs), network.source(), network.sink()), problem.terminals(),
          problem.question()};
}

// What the parts that are still to fail must cost, at least: `owed`, and what is `left` of each one's cost.
struct Bound {
  Cost owed = 0;
  ByPart<Cost> left;
};

// A cut holds a part of every way in which the system works. Each way that is found charges all its parts as
// much as the cheapest has left, and the next way avoids those that have nothing left.
Bound bound_of(Damage& damage, ByPart<Cost> costs, Cost enough, std::uint64_t effort) {
  Bound bound{0, std::move(costs)};
  std::vector<Part> used_up;
  for (const std::uint64_t end = damage.spent() + effort; bound.owed < enough && damage.spent() < end;) {
    if (!damage.works()) break;
    const std::vector<Part> way = damage.relied_on();
    Cost charge = kNeverFails;
    for (const Part part : way) charge = std::min(charge, bound.left[part]);
    bound.owed += charge;
    for (const Part part : way) {
      if (bound.left[part] == kNeverFails || (bound.left[part] -= charge) > 0) continue;
      damage.fail(part);
      used_up.push_back(part);
    }
  }
  for (const Part part : used_up) damage.mend(part);
  return bound;
}

class WideSearch {
 public:
  WideSearch(const Problem& problem, std::vector<Part> wide, std::uint64_t effort, Sieve& sieve)
      : problem_(&problem),
        wide_(std::move(wide)),
        costs_(by_part(problem.network().parts(),
                       [&](Part part) { return cost_of(problem.network().probability(part)); })),
        narrow_costs_(costs_),
        effort_(effort),
        sieve_(&sieve) {
    for (const Part risk : wide_) narrow_costs_[risk] = kNeverFails;
  }

  // Whether it finished.
  bool run() {
    sieve_->strike({});
    spare_the_rest();
    for (open_.emplace(0, kNone); !open_.empty() && !wide_.empty();) {
      const auto [least, last] = open_.top();
      open_.pop();
      const std::uint64_t before = sieve_->spent();
      ByPart<Cost> costs = go_to(last);
      if (least - sieve_->paid() >= sieve_->limit()) break;
      if (spent_ >= effort_) return false;
      const bool settled = branch(least, last, std::move(costs));
      spent_ += sieve_->spent() - before + costs_.all().size();
      if (settled && sieve_->any_struck()) spare_the_rest();
    }
    return complete_;
  }

 private:
  static constexpr std::uint32_t kNone = UINT32_MAX;
  struct Decision {
    std::uint32_t before;
    Part risk;
    bool struck;
  };
  // No cut costs less that follows the decisions up to this one.
  using Open = std::pair<Cost, std::uint32_t>;

  // Returns the costs of the parts that are still free to fail.
  ByPart<Cost> go_to(std::uint32_t last) {
    ByPart<Cost> costs = costs_;
    std::vector<Part> struck;
    for (std::uint32_t at = last; at != kNone; at = decisions_[at].before) {
      costs[decisions_[at].risk] = kNeverFails;
      if (decisions_[at].struck) struck.push_back(decisions_[at].risk);
    }
    sieve_->strike(std::move(struck));
    return costs;
  }

  std::uint32_t decide(std::uint32_t before, Part risk, bool struck) {
    decisions_.push_back({before, risk, struck});
    return static_cast<std::uint32_t>(decisions_.size() - 1);
  }

  // Splits the cuts by which further wide risk is their first. Returns whether those with none are to be
  // sought now.
  bool branch(Cost least, std::uint32_t last, ByPart<Cost> costs) {
    if (!sieve_->damage().works()) {
      sieve_->add({});
      return false;
    }
    const Cost limit = sieve_->limit();
    const Bound bound = bound_of(sieve_->damage(), std::move(costs), limit, effort_ / kLeastBounds);
    if (bound.owed >= limit) return false;
    std::vector<std::pair<Cost, Part>> next;
    for (const Part risk : wide_) {
      if (bound.left[risk] < limit - bound.owed) next.emplace_back(bound.left[risk], risk);
    }
    std::sort(next.begin(), next.end());
    // To spare the risks that have nothing left raises the bound, which may dispose of the others.
    const bool rises = !next.empty() && next.front().first == 0;
    const Cost here = sieve_->paid() + bound.owed;
    for (const auto& [left, risk] : next) {
      if (rises && left > 0) break;
      open_.emplace(std::max(least, here + left), decide(last, risk, true));
      last = decide(last, risk, false);
      spent_ += kBranchEffort;
    }
    if (rises) open_.emplace(std::max(least, here), last);
    return !rises;
  }

  // Seeks the cuts that hold no further wide risk. It leaves half the effort for the branches to come.
  void spare_the_rest() {
    const std::uint64_t effort = (effort_ - std::min(effort_, spent_)) / (wide_.empty() ? 1 : 2);
    Covering covering(problem_->network(), narrow_costs_, effort, *sieve_);
    const Searched searched = search_independent_cuts(with_shares(*problem_, narrow_costs_, sieve_->damage()),
                                                      effort / 2, covering);
    spent_ += searched.spent + kSetUpEffort * costs_.all().size();
    complete_ = complete_ && searched.complete && !covering.tired();
  }

  const Problem* problem_;
  std::vector<Part> wide_;
  ByPart<Cost> costs_;
  ByPart<Cost> narrow_costs_;
  std::uint64_t effort_;
  Sieve* sieve_;
  std::vector<Decision> decisions_;
  std::priority_queue<Open, std::vector<Open>, std::greater<>> open_;
  std::uint64_t spent_ = 0;
  bool complete_ = true;
};

// The different lists of wide risks that the widths give.
std::vector<std::vector<Part>> choices_of_wide(const Network& network) {
  std::vector<std::vector<Part>> choices;
  for (const std::size_t width : kWidths) {
    std::vector<Part> wide;
    for (RiskId id = 0; id < network.risks().size(); ++id) {
      const Risk& risk = network.risks()[id];
      if (risk.probability.fails > 0 && width_of(risk) > width) wide.push_back(network.parts().risk(id));
    }
    if (std::find(choices.begin(), choices.end(), wide) == choices.end()) choices.push_back(std::move(wide));
  }
  return choices;
}

}  // namespace

bool search_shared_cuts(const Problem& problem, std::uint64_t effort, CutTaker& list) {
  const Network& network = problem.network();
  Sieve sieve(problem, list);
  if (!sieve.damage().works() || foregone(problem) == Probability{1, 0}) return true;
  // These are found on a network of any size, and give the search something to beat.
  const auto present = by_part(
      network.parts(), [&](Part part) -> std::uint8_t { return sieve.damage().is_out(part) ? 0 : 1; });
  for (const Part risk : lone_risks(problem, present)) sieve.add({risk});
  const std::vector<std::vector<Part>> choices = choices_of_wide(network);
  return std::any_of(choices.begin(), choices.end(), [&](const std::vector<Part>& wide) {
    return WideSearch(problem, wide, effort / choices.size(), sieve).run();
  });
}

}  // namespace layercut
