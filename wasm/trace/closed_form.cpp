#include "trace/closed_form.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "exact/curve.hpp"
#include "network/timeline.hpp"
#include "trace/small_set.hpp"

namespace layercut {
namespace {

// Each further part doubles the solutions. More terms than these do not fit a formula, and a sum that has far
// more on the way is given up.
constexpr std::size_t kMostParts = 8;
constexpr std::size_t kMostTerms = 6;
constexpr std::size_t kMostOnTheWay = 64;
// Figures that differ by less than this share differ by rounding.
constexpr double kTie = 1e-11;

// weight u^power exp(-rate u), where u is (t / the first part's scale)^shape.
struct Piece {
  double weight;
  double rate;
  std::uint32_t power;
};
using Sum = std::vector<Piece>;

bool ties(double a, double b) { return std::abs(a - b) <= kTie * std::abs(a); }

void add(Sum& sum, Piece piece) {
  const auto like = std::find_if(sum.begin(), sum.end(), [&](const Piece& each) {
    return each.power == piece.power && ties(each.rate, piece.rate);
  });
  if (like == sum.end()) {
    if (piece.weight != 0) sum.push_back(piece);
  } else if (ties(like->weight, -piece.weight)) {
    sum.erase(like);
  } else {
    like->weight += piece.weight;
  }
}

// Factoring on a part: R(failed) + R(part) (R(works) - R(failed)).
Sum factored(const Sum& part, Sum failed, Sum works) {
  for (const Piece& piece : failed) add(works, {-piece.weight, piece.rate, piece.power});
  for (const Piece& a : part) {
    for (const Piece& b : works) add(failed, {a.weight * b.weight, a.rate + b.rate, a.power + b.power});
  }
  return failed;
}

Sum of_part(const Redundancy& part, double rate) {
  const std::uint32_t needs = part.needs();
  const bool is_cold = part.spares() == Spares::kCold;
  // The Poisson sum, or the binomial one multiplied out.
  Sum sum{{1, needs * rate, 0}};
  for (std::uint32_t i = 0; i < needs && !is_cold; ++i) sum[0].weight *= (part.units() - i) / (i + 1.0);
  for (std::uint32_t j = needs; j < part.units(); ++j) {
    const double weight = sum.back().weight / (j - needs + 1);
    sum.push_back(is_cold ? Piece{weight * needs * rate, needs * rate, j - needs + 1}
                          : Piece{-weight * j * (part.units() - j) / (j + 1), (j + 1) * rate, 0});
  }
  return sum;
}

// The new Weibull unit that has this life, if there is one.
std::optional<law::Weibull> as_weibull(const law::Lifetime& life) {
  if (const auto* constant = std::get_if<law::Exponential>(&life.family()))
    return law::Weibull{1, 1 / constant->rate};
  const auto* weibull = std::get_if<law::Weibull>(&life.family());
  // Age changes the time that it takes to reach the hazard of one scale.
  return weibull != nullptr && ties(weibull->scale, life.hours_to(1)) ? std::optional(*weibull)
                                                                      : std::nullopt;
}

std::optional<Sum> of_system(const Problem& problem, const std::vector<Part>& ageing,
                             const std::vector<Sum>& parts, ExactLimits limits) {
  const auto held = [&](std::size_t working) {
    ByPart<Probability> chances = problem.network().probabilities();
    for (std::size_t i = 0; i < ageing.size(); ++i)
      chances[ageing[i]] = Probability::of(holds(working, i) ? 1 : 0);
    return problem.with_network(problem.network().with(chances));
  };
  std::vector<Sum> sums;
  const std::size_t states = std::size_t{1} << ageing.size();
  ExactCurve solver(problem, Axis::kTime, limits);
  solver.expect(1, static_cast<double>(states));
  for (const Probability value : solver.of(states, held)) add(sums.emplace_back(), {value.works, 0, 0});
  for (const Sum& part : parts) {
    for (std::size_t i = 0; 2 * i < sums.size(); ++i) {
      sums[i] = factored(part, sums[2 * i], sums[2 * i + 1]);
      if (sums[i].size() > kMostOnTheWay) return std::nullopt;
    }
    sums.resize(sums.size() / 2);
  }
  return sums.front();
}

// A sum of exponential waits has these weights, and no other life has.
bool is_in_turn(const std::vector<LifeTerm>& terms) {
  return std::all_of(terms.begin(), terms.end(), [&](const LifeTerm& term) {
    double weight = 1;
    for (const LifeTerm& other : terms) weight *= &other == &term ? 1 : other.rate / (other.rate - term.rate);
    return term.power == 0 && ties(term.weight, weight);
  });
}

std::optional<ClosedForm> in_hours(Sum sum, law::Weibull first) {
  std::sort(sum.begin(), sum.end(), [](const Piece& a, const Piece& b) {
    return ties(a.rate, b.rate) ? a.power < b.power : a.rate < b.rate;
  });
  ClosedForm form{first.shape, std::tgamma(1 + 1 / first.shape), {}};
  for (const auto [weight, rate, power] : sum) {
    LifeTerm term{weight, first.scale / std::pow(rate, 1 / first.shape), 0, power};
    for (std::uint32_t i = 1; i <= power; ++i) term.weight *= i / rate;
    term.rate = 1 / term.scale;
    term.area = term.weight * term.scale * form.gamma;
    if (!std::isnormal(term.area)) return std::nullopt;
    form.terms.push_back(term);
  }
  form.in_turn = form.shape == 1 && form.terms.size() > 1 && is_in_turn(form.terms);
  return form;
}

}  // namespace

std::optional<ClosedForm> closed_form(const Problem& problem, ExactLimits limits) {
  std::vector<Part> ageing;
  std::vector<Sum> parts;
  law::Weibull first{};
  for (const Part part : problem.network().parts()) {
    const Timeline& timeline = problem.timeline(part);
    if (!varies_along(problem, Axis::kTime, part)) continue;
    const auto unit = as_weibull(*timeline.life);
    if (!unit || ageing.size() == kMostParts || timeline.redundancy.units() > kMostOnTheWay)
      return std::nullopt;
    if (ageing.empty()) first = *unit;
    if (unit->shape != first.shape) return std::nullopt;
    ageing.push_back(part);
    parts.push_back(of_part(timeline.redundancy, std::pow(first.scale / unit->scale, first.shape)));
  }
  if (ageing.empty()) return std::nullopt;
  auto sum = of_system(problem, ageing, parts, limits);
  if (!sum || sum->empty() || sum->size() > kMostTerms) return std::nullopt;
  return in_hours(std::move(*sum), first);
}

}  // namespace layercut
