#include "rare/annealing/population.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

#include "rare/risks/risk_mover.hpp"

namespace layercut {

namespace {

constexpr double kNever = -std::numeric_limits<double>::infinity();
// What a member costs at each step besides its round, in edges.
constexpr std::uint64_t kMemberEffort = 30;

}  // namespace

Population::Population(Model& model, Outcome outcome, Route route)
    : zones_(route.zones),
      zone_(route.zone),
      risks_(model.risks().count()),
      temperature_(outcome, costs_of(model.switches(), outcome), std::move(route.rates)),
      mover_(mover_with_risks(model, outcome)) {}

void Population::restart(std::size_t size, Random& random) {
  temperature_.set_power(0);
  Member first{{}, -std::log(static_cast<double>(size))};
  temperature_.draw_all(first.states, random);
  members_.assign(size, first);
  spare_.resize(size);
}

Population::Losses Population::cool(double power, Random& random) {
  const double before = temperature_.power();
  if (before > 0) resample(random);
  temperature_.set_power(power);
  spent_ += members_.front().states.size() / 2 + kMemberEffort * members_.size();
  double sum = 0;
  double squares = 0;
  for (Member& member : members_) {
    pinned_.clear();
    member.log_weight += mover_->round(member.states, temperature_, random, pinned_);
    double loss = 0;
    member.deciding_cost = 0;
    for (const SwitchId id : pinned_) {
      loss += temperature_.cost(id) - temperature_.cost(id, before);
      member.deciding_cost += temperature_.cost(id, 1);
    }
    member.log_weight -= loss;
    sum += loss;
    squares += loss * loss;
    member.in_zone = zones_ == nullptr || zones_->of(pinned_) == zone_;
    if (before == 1) member.key = mover_->witness();
  }
  const auto size = static_cast<double>(members_.size());
  return {sum / size, std::sqrt(std::max(0.0, squares - sum * sum / size) / (size - 1))};
}

double Population::log_total(bool in_zone) const {
  double heaviest = kNever;
  for (const Member& member : members_) {
    if (member.in_zone == in_zone) heaviest = std::max(heaviest, member.log_weight);
  }
  double sum = 0;
  for (const Member& member : members_)
    sum += member.in_zone == in_zone ? std::exp(member.log_weight - heaviest) : 0;
  return heaviest + std::log(sum);
}

// Systematic resampling within each of the two kinds.
void Population::resample(Random& random) {
  const std::array<double, 2> totals{log_total(true), log_total(false)};
  const std::size_t size = members_.size();
  const double share = std::max(0.5, 1 / (1 + std::exp(totals[1] - totals[0])));
  std::size_t first = std::min(static_cast<std::size_t>(share * static_cast<double>(size)), size - 1);
  if (totals[0] == kNever) first = 0;
  if (totals[1] == kNever) first = size;
  std::size_t filled = 0;
  for (const bool in_zone : {true, false}) {
    const std::size_t end = in_zone ? first : size;
    const auto places = static_cast<double>(end - filled);
    const double total = totals[in_zone ? 0 : 1];
    const auto add = [&](const Member& member) {
      spare_[filled] = member;
      spare_[filled++].log_weight = total - std::log(places);
    };
    double due = -random.uniform();
    const Member* last = nullptr;
    for (const Member& member : members_) {
      if (member.in_zone != in_zone) continue;
      last = &member;
      due += places * std::exp(member.log_weight - total);
      for (; due > 0 && filled < end; --due) add(member);
    }
    // Rounding may leave a place empty.
    while (last != nullptr && filled < end) add(*last);
  }
  std::swap(members_, spare_);
}

}  // namespace layercut
