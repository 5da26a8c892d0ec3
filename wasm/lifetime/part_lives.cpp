#include "lifetime/part_lives.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <variant>

#include "basics/timings.hpp"
#include "lifetime/ageing.hpp"
#include "network/timeline.hpp"

namespace layercut {
namespace {

// By Box and Muller.
double draw_normal(Random& random) {
  const double radius = std::sqrt(-2 * std::log(random.uniform()));
  return radius * std::cos(2 * std::numbers::pi * random.uniform());
}

// The sum of so many standard exponentials, by Marsaglia and Tsang.
double draw_gamma(Random& random, std::uint32_t count) {
  if (count == 1) return -std::log(random.uniform());
  const double centre = count - 1.0 / 3;
  for (;;) {
    const double normal = draw_normal(random);
    const double root = 1 + normal / std::sqrt(9 * centre);
    const double cube = root * root * root;
    if (cube > 0 && std::log(random.uniform()) < normal * normal / 2 + centre * (1 - cube + std::log(cube)))
      return centre * cube;
  }
}

// The cumulative hazard of a running unit when the part fails. With active spares, a unit's chance of
// surviving that long has a beta distribution.
double draw_hazard(Random& random, const Redundancy& units) {
  const double spent = draw_gamma(random, units.units() - units.needs() + 1);
  if (units.spares() == Spares::kCold || units.units() == 1) return spent / units.needs();
  return std::log1p(spent / draw_gamma(random, units.needs()));
}

// ln(1 - e^x), for x below 0.
double log_of_rest(double x) { return x < -1 ? std::log1p(-std::exp(x)) : std::log(-std::expm1(x)); }

Demand by_the_unit(const Problem& problem) {
  return problem.match(when<Connection>(Demand{0}), when<Demand>([&](Demand demand) {
                         for (ArcId arc = 0; arc < demand.capacities.size(); ++arc) {
                           const Capacities& one = problem.timeline(Parts::arc(arc)).unit_carries;
                           if (!one.empty() && varies_along(problem, Axis::kTime, Parts::arc(arc)))
                             demand.capacities[arc] = one;
                         }
                         return demand;
                       }));
}

}  // namespace

PartLives::PartLives(const Problem& problem)
    : problem_(problem), demand_(by_the_unit(problem)), whole_(demand_), drawn_(problem.network().parts()) {}

void PartLives::renew(std::uint64_t key) {
  random_ = Random(key);
  ++history_;
  steps_.clear();
}

// A life that is too long for a double must not pass for an endless one.
double PartLives::hours_to(Part part, double hazard) {
  const law::Lifetime& life = *problem_.timeline(part).life;
  seconds_ += timing::kLifeByLaw.at(life.family().index());
  return std::min(life.hours_to(hazard), kLongestHours);
}

double PartLives::own_end(Part part) {
  if (!varies_along(problem_, Axis::kTime, part)) {
    const Probability own = problem_.network().probability(part);
    return own.fails == 0 || random_.uniform() < own.works ? HUGE_VAL : 0;
  }
  const Timeline& timeline = problem_.timeline(part);
  const auto* lognormal = std::get_if<law::Lognormal>(&timeline.life->family());
  if (timeline.redundancy.units() > 1) {
    seconds_ += timing::kLifeOfUnits;
  } else if (lognormal != nullptr && timeline.life->age() == 0) {
    // Far quicker than inverting its hazard.
    seconds_ += timing::kNewLognormalLife;
    return std::min(lognormal->median * std::exp(lognormal->sigma * draw_normal(random_)), kLongestHours);
  }
  return hours_to(part, draw_hazard(random_, timeline.redundancy));
}

double PartLives::end_of_risks(Part part) {
  double end = HUGE_VAL;
  const Network& network = problem_.network();
  for (const RiskId risk : network.risks_of(part)) {
    const Part cause = network.parts().risk(risk);
    if (drawn_[cause].history != history_) drawn_[cause] = {history_, own_end(cause)};
    end = std::min(end, drawn_[cause].end);
    seconds_ += timing::kLifeEdge;
  }
  return end;
}

double PartLives::end_of(Part part) {
  if (drawn_[part].history != history_) {
    const double own = own_end(part);
    drawn_[part] = {history_, std::min(own, end_of_risks(part))};
  }
  return drawn_[part].end;
}

Units PartLives::draw_capacity(ArcId arc) {
  const Capacities& states = demand_.capacities[arc];
  std::size_t state = 0;
  for (double rest = states.size() > 1 ? random_.uniform() : 0; state + 1 < states.size(); ++state) {
    rest -= states[state].probability;
    if (rest < 0) break;
  }
  seconds_ += timing::kLifeEdge;
  return whole_.of(arc)[state + 1];
}

void PartLives::draw_steps(Part part) {
  const auto arc = problem_.network().parts().as_arc(part);
  const Timeline& timeline = problem_.timeline(part);
  if (!arc || timeline.unit_carries.empty() || !varies_along(problem_, Axis::kTime, part)) {
    const double end = end_of(part);
    return steps_.push_back({end, arc ? draw_capacity(*arc) : demand()});
  }
  // The units that last longest come first. Each further one fails last of those that are left.
  const Redundancy& units = timeline.redundancy;
  const double struck = end_of_risks(part);
  double hazard = draw_hazard(random_, units);
  Units carried = 0;
  for (std::uint32_t running = 1;; ++running) {
    carried = std::min(demand(), carried + draw_capacity(*arc));
    if (running < units.needs()) continue;
    seconds_ += timing::kLifeOfUnits;
    steps_.push_back({std::min(struck, hours_to(part, hazard)), carried});
    if (carried == demand() || running == units.units() || units.spares() == Spares::kCold) return;
    hazard = -log_of_rest(log_of_rest(-hazard) + std::log(random_.uniform()) / (units.units() - running));
  }
}

std::span<const PartLives::Step> PartLives::steps_of(Part part) {
  Drawn& drawn = drawn_[part];
  if (drawn.history != history_) {
    const auto first = static_cast<std::uint32_t>(steps_.size());
    draw_steps(part);
    drawn = {history_, steps_[first].until, first, static_cast<std::uint32_t>(steps_.size()) - first};
  }
  return {&steps_[drawn.first_step], drawn.step_count};
}

}  // namespace layercut
