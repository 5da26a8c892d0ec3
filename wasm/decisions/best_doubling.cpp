#include "decisions/best_doubling.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <memory>
#include <numeric>
#include <utility>

#include "basics/refusal.hpp"
#include "basics/timings.hpp"
#include "decisions/doubling_solver.hpp"
#include "decisions/offers.hpp"

namespace layercut {
namespace {

// A choice must be better by this share to count. Less would send the search through every one of a symmetric
// network's equal choices.
constexpr double kWorthwhile = 1e-9;
// Subtracting a gain that leaves less than this share of the unreliability loses too many digits.
constexpr double kLeastRemainder = 1e-2;
// What rounding may have taken from a bound, as a share of it.
constexpr double kBoundSlack = 1e-11;
// Branches that wait take memory. Past this many numbers in them, further ones are left unproven.
constexpr std::size_t kMostWaiting = 4'000'000;

Probability raised(Probability value, double gain) {
  return {std::min(1.0, value.works + gain), std::max(0.0, value.fails - gain)};
}

// Every choice that holds `chosen`, and adds only parts of `order` from `first` on.
struct Branch {
  std::vector<Part> chosen;
  double cost = 0;
  std::shared_ptr<const std::vector<Part>> order;
  std::size_t first = 0;
  // For a whole cost, none of them gains more over `base` than this.
  Offers bound = {};
  Probability base = {};
};

class Search {
 public:
  Search(const Problem& problem, ByPart<double> costs, double budget, Route route, DoublingSolver solver)
      : costs_(std::move(costs)), budget_(budget), solver_(std::move(solver)) {
    for (const Part part : costs_.parts()) {
      if (within_budget(costs_[part], budget) && can_gain_by_doubling(problem, part, route))
        candidates_.push_back(part);
    }
  }

  std::vector<Doubling> run() {
    if (!solver_.affords(longest_choice(), candidates_.size()))
      throw OverBudget("Solving this network exactly for each part to double would take too long.");
    curve_.push_back({{}, 0, solver_.solve({}), true});
    follow_greedily();
    expand({{}, 0, std::make_shared<std::vector<Part>>(candidates_)});
    for (; !waiting_.empty(); waiting_.pop_front()) {
      const Branch& branch = waiting_.front();
      held_ -= size_of(branch);
      if (!promising(branch)) continue;
      if (solver_.affords(1, branch.order->size() - branch.first)) {
        expand(branch);
      } else {
        give_up(branch);
      }
    }
    for (std::size_t i = 0; i < curve_.size(); ++i) curve_[i].proven = !in_doubt(i);
    return curve_;
  }

 private:
  static std::size_t size_of(const Branch& branch) {
    return branch.chosen.size() + 2 * branch.bound.size() + sizeof(Branch) / sizeof(double);
  }

  [[nodiscard]] double longest_choice() const {
    std::vector<double> rising;
    for (const Part part : candidates_) rising.push_back(costs_[part]);
    std::sort(rising.begin(), rising.end());
    std::partial_sum(rising.begin(), rising.end(), rising.begin());
    return static_cast<double>(
        std::count_if(rising.begin(), rising.end(), [&](double sum) { return within_budget(sum, budget_); }));
  }

  [[nodiscard]] std::vector<Part> affordable(std::span<const Part> parts, double spent) const {
    std::vector<Part> result;
    for (const Part part : parts) {
      if (within_budget(spent + costs_[part], budget_)) result.push_back(part);
    }
    return result;
  }

  // The index of the best known choice for this cost.
  [[nodiscard]] std::size_t best_for(double cost) const {
    const auto dearer = std::partition_point(
        curve_.begin(), curve_.end(), [&](const Doubling& each) { return within_budget(each.cost, cost); });
    return static_cast<std::size_t>(dearer - curve_.begin()) - 1;
  }

  [[nodiscard]] bool improves(double cost, Probability value) const {
    return more_reliable(value, curve_[best_for(cost)].value, kWorthwhile);
  }

  // Puts a choice on the curve if it belongs there, and takes off those that it outdoes.
  void consider(std::vector<Part> parts, double cost, Probability before, double gain) {
    if (!improves(cost, raised(before, gain * (1 + kBoundSlack)))) return;
    Probability value = raised(before, gain);
    if (value.fails < kLeastRemainder * before.fails) value = solver_.solve(parts);
    if (!improves(cost, value)) return;
    std::erase_if(curve_, [&](const Doubling& each) {
      return within_budget(cost, each.cost) && !more_reliable(each.value, value, kWorthwhile);
    });
    std::sort(parts.begin(), parts.end());
    const auto place = curve_.begin() + static_cast<std::ptrdiff_t>(best_for(cost)) + 1;
    curve_.insert(place, {std::move(parts), cost, value});
  }

  // Considers adding each of `parts` to a choice, and returns what each would gain.
  std::vector<Prospect> try_each(std::vector<Part> chosen, double cost, Probability value,
                                 std::span<const Part> parts) {
    std::vector<Prospect> prospects = solver_.prospects(chosen, value, parts);
    chosen.emplace_back();
    for (std::size_t i = 0; i < parts.size(); ++i) {
      chosen.back() = parts[i];
      consider(chosen, cost + costs_[parts[i]], value, prospects[i].gain);
    }
    return prospects;
  }

  // Always the most gain for the cost. It gives the bound something to beat.
  void follow_greedily() {
    std::vector<Part> chosen;
    double cost = 0;
    for (std::vector<Part> left = candidates_; !left.empty(); left = affordable(left, cost)) {
      const std::vector<Prospect> prospects = try_each(chosen, cost, solver_.solve(chosen), left);
      std::size_t best = 0;
      for (std::size_t i = 1; i < left.size(); ++i) {
        if (prospects[i].gain / costs_[left[i]] > prospects[best].gain / costs_[left[best]]) best = i;
      }
      if (prospects[best].gain == 0) return;
      chosen.push_back(left[best]);
      cost += costs_[left[best]];
      left.erase(left.begin() + static_cast<std::ptrdiff_t>(best));
    }
  }

  // Splits a branch by which part is added first, in order of the most that each can gain.
  void expand(const Branch& branch) {
    const std::vector<Part> parts =
        affordable({branch.order->data() + branch.first, branch.order->size() - branch.first}, branch.cost);
    if (parts.empty()) return;
    const Probability value = solver_.solve(branch.chosen);
    const std::vector<Prospect> prospects = try_each(branch.chosen, branch.cost, value, parts);
    std::vector<std::size_t> ranks(parts.size());
    std::iota(ranks.begin(), ranks.end(), 0);
    std::stable_sort(ranks.begin(), ranks.end(),
                     [&](auto a, auto b) { return prospects[a].most > prospects[b].most; });
    const auto order = std::make_shared<std::vector<Part>>();
    for (const std::size_t rank : ranks) order->push_back(parts[rank]);

    // From the back, so that `later` bounds what the parts after this one can add.
    Offers later;
    std::vector<Branch> children;
    std::vector<Part> all_later = branch.chosen;
    for (std::size_t at = ranks.size(); at-- > 0;) {
      const Part part = (*order)[at];
      const Prospect prospect = prospects[ranks[at]];
      Branch child{branch.chosen, branch.cost + costs_[part], order, at + 1, {}, value};
      child.chosen.push_back(part);
      all_later.push_back(part);
      child.bound = bound_with(part, prospect, later, all_later, value);
      later = best_of(best_of(later, {{child.cost, prospect.most}}), child.bound);
      solver_.spend(timing::kOffer * static_cast<double>(later.size() + child.chosen.size()));
      if (promising(child)) children.push_back(std::move(child));
    }
    std::reverse(children.begin(), children.end());
    for (Branch& child : children) keep(std::move(child));
  }

  // The most that a part can gain together with one or more of those after it.
  Offers bound_with(Part part, Prospect prospect, const Offers& later, std::span<const Part> all_later,
                    Probability value) {
    Offers bound;
    for (const Offer offer : later) {
      if (within_budget(offer.cost + costs_[part], budget_))
        bound.push_back({offer.cost + costs_[part], prospect.most + prospect.growth * offer.gain});
    }
    if (solver_.goes_by_importance() || bound.empty()) return bound;
    // Two twins may lift a flow that neither lifts alone. All that holds is that more never does harm.
    const bool solvable = solver_.affords(1, 0);
    return {{bound.front().cost, solvable ? rise(value, solver_.solve(all_later)) : value.fails}};
  }

  [[nodiscard]] static Probability at_most(const Branch& branch, Offer offer) {
    return raised(branch.base, offer.gain * (1 + kBoundSlack));
  }

  [[nodiscard]] bool promising(const Branch& branch) const {
    return std::any_of(branch.bound.begin(), branch.bound.end(),
                       [&](Offer offer) { return improves(offer.cost, at_most(branch, offer)); });
  }

  void keep(Branch branch) {
    if (held_ > kMostWaiting) return give_up(branch);
    held_ += size_of(branch);
    waiting_.push_back(std::move(branch));
  }

  // Keeps only what the branch might have offered, as gains over doubling nothing.
  void give_up(const Branch& branch) {
    Offers lost;
    for (const Offer offer : branch.bound) {
      const Probability most = at_most(branch, offer);
      if (improves(offer.cost, most))
        lost.push_back({offer.cost, rise(curve_.front().value, most) * (1 + kBoundSlack)});
    }
    unexplored_ = best_of(unexplored_, lost);
  }

  [[nodiscard]] bool in_doubt(std::size_t entry) const {
    return std::any_of(unexplored_.begin(), unexplored_.end(), [&](Offer offer) {
      return best_for(offer.cost) <= entry &&
             more_reliable(raised(curve_.front().value, offer.gain), curve_[entry].value, kWorthwhile);
    });
  }

  ByPart<double> costs_;
  double budget_;
  DoublingSolver solver_;
  std::vector<Part> candidates_;
  std::vector<Doubling> curve_;
  std::deque<Branch> waiting_;
  std::size_t held_ = 0;
  Offers unexplored_;
};

}  // namespace

std::vector<Doubling> best_doubling(const Problem& problem, const ByPart<double>& costs, double budget,
                                    double seconds, Route route, const Progress& progress) {
  if (!(budget >= 0 && std::isfinite(budget))) throw Refusal("A budget must be a number, 0 or more.");
  if (!std::all_of(costs.all().begin(), costs.all().end(), [](double cost) { return cost > 0; }))
    throw Refusal("A cost must be a number above 0.");
  return Search(problem, costs, budget, route, DoublingSolver(problem, route, seconds, progress)).run();
}

}  // namespace layercut
