#include "rare/annealing/population.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

namespace layercut {

namespace {

constexpr double kNever = -std::numeric_limits<double>::infinity();
// What a member costs at each step besides its sweep, in edges.
constexpr std::uint64_t kMemberWork = 30;

}  // namespace

Population::Population(const PresentEdges& edges, Outcome outcome, const Covered& covered)
    : covered_(&covered),
      edge_count_(edges.all().size()),
      temperature_(edges, outcome),
      mover_(outcome == Outcome::kFails ? make_failure_mover(edges) : make_success_mover(edges)) {}

void Population::restart(std::size_t size, Random& random) {
  Member first{{}, -std::log(static_cast<double>(size)), {}, false};
  temperature_.set_power(0);
  temperature_.draw_all(first.states, random);
  members_.assign(size, first);
  spare_.resize(size);
}

double Population::cool(double power, Random& random) {
  const double step = power - temperature_.power();
  if (temperature_.power() > 0) resample(random);
  temperature_.set_power(power);
  work_ += edge_count_ + kMemberWork * members_.size();
  double sum = 0;
  double squares = 0;
  for (Member& member : members_) {
    const auto [pinned, correction] = mover_->sweep(member.states, temperature_, random);
    member.log_weight += correction - step * pinned;
    sum += step * pinned;
    squares += step * pinned * step * pinned;
    if (covered_->none() && power < 1) continue;
    member.witness = mover_->witness(member.states);
    member.covered = covered_->holds(member.witness);
  }
  const auto size = static_cast<double>(members_.size());
  return std::sqrt(std::max(0.0, squares - sum * sum / size) / (size - 1));
}

double Population::log_total(bool covered) const {
  double heaviest = kNever;
  for (const Member& member : members_) {
    if (member.covered == covered) heaviest = std::max(heaviest, member.log_weight);
  }
  double sum = 0;
  for (const Member& member : members_)
    sum += member.covered == covered ? std::exp(member.log_weight - heaviest) : 0;
  return heaviest + std::log(sum);
}

double Population::chance(bool covered) const { return std::exp(log_total(covered)); }

// Systematic resampling within each of the two kinds.
void Population::resample(Random& random) {
  const std::array<double, 2> totals{log_total(false), log_total(true)};
  const std::size_t size = members_.size();
  const double share = std::max(0.5, 1 / (1 + std::exp(totals[1] - totals[0])));
  std::size_t uncovered = std::min(static_cast<std::size_t>(share * static_cast<double>(size)), size - 1);
  if (totals[0] == kNever) uncovered = 0;
  if (totals[1] == kNever) uncovered = size;
  std::size_t filled = 0;
  for (const bool covered : {false, true}) {
    const std::size_t end = covered ? size : uncovered;
    const auto places = static_cast<double>(end - filled);
    const double total = totals[covered ? 1 : 0];
    const auto add = [&](const Member& member) {
      spare_[filled] = member;
      spare_[filled++].log_weight = total - std::log(places);
    };
    double due = -random.uniform();
    const Member* last = nullptr;
    for (const Member& member : members_) {
      if (member.covered != covered) continue;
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
