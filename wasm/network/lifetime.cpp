#include "network/lifetime.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <string>

#include "basics/refusal.hpp"

namespace layercut::law {
namespace {

void require_positive(double figure, const std::string& name) {
  if (!(figure > 0 && std::isfinite(figure))) throw Refusal(name + " must be a number above 0.");
}

void check(Exponential law) {
  if (!(law.rate >= 0 && std::isfinite(law.rate)))
    throw Refusal("A failure rate must be a number, 0 or more.");
}

double cumulative(Exponential law, double /*age*/, double hours) { return law.rate * hours; }
double inverse(Exponential law, double /*age*/, double hazard) { return hazard / law.rate; }
double slope(Exponential law, double /*lived*/) { return law.rate; }

void check(Weibull law) {
  require_positive(law.shape, "A Weibull shape");
  require_positive(law.scale, "A Weibull scale");
}

// The share of the whole life's hazard that lies ahead is found without a subtraction.
double cumulative(Weibull law, double age, double hours) {
  return std::pow((age + hours) / law.scale, law.shape) * -std::expm1(-law.shape * std::log1p(hours / age));
}

double inverse(Weibull law, double age, double hazard) {
  const double share = hazard / std::pow(age / law.scale, law.shape);
  if (std::isinf(share)) return std::max(0.0, law.scale * std::pow(hazard, 1 / law.shape) - age);
  return age * std::expm1(std::log1p(share) / law.shape);
}

double slope(Weibull law, double lived) {
  return law.shape / law.scale * std::pow(lived / law.scale, law.shape - 1);
}

void check(Lognormal law) {
  require_positive(law.median, "A lognormal median");
  require_positive(law.sigma, "A lognormal sigma");
}

constexpr double kRootTwoPi = std::numbers::sqrt2 / std::numbers::inv_sqrtpi;
// Past this the normal tail is near underflow, and its continued fraction needs few terms.
constexpr double kFarTail = 30;
constexpr int kFractionTerms = 12;

double normal_tail(double z) { return std::erfc(z / std::numbers::sqrt2) / 2; }

// The standard normal density over its upper tail.
double normal_hazard(double z) {
  if (z < kFarTail) return std::exp(-z * z / 2) / kRootTwoPi / normal_tail(z);
  double fraction = z;
  for (int term = kFractionTerms; term > 0; --term) fraction = z + term / fraction;
  return fraction;
}

double normal_cumulative(double z) {
  if (z < 0) return -std::log1p(-normal_tail(-z));
  return z < kFarTail ? -std::log(normal_tail(z)) : z * z / 2 + std::log(kRootTwoPi * normal_hazard(z));
}

// Over a step of z that is shorter than this many of the hazard's own scales, a subtraction would lose
// digits, and Gauss's three points lose none.
constexpr double kShortStep = 0.02;

double score(Lognormal law, double hours) { return (std::log(hours) - std::log(law.median)) / law.sigma; }

double cumulative(Lognormal law, double age, double hours) {
  const double from = score(law, age);
  const double step = std::log1p(hours / age) / law.sigma;
  if (step * (1 + std::abs(from)) > kShortStep)
    return normal_cumulative(score(law, age + hours)) - normal_cumulative(from);
  const double middle = from + step / 2;
  const double reach = std::sqrt(0.15) * step;
  return step / 18 *
         (8 * normal_hazard(middle) + 5 * (normal_hazard(middle - reach) + normal_hazard(middle + reach)));
}

double slope(Lognormal law, double lived) {
  return lived > 0 ? normal_hazard(score(law, lived)) / law.sigma / lived : 0;
}

constexpr int kMostNewtonSteps = 40;
constexpr double kSettled = 1e-9;

// By Newton's method on ln H, which is concave in z, so that the steps close in from below.
double inverse(Lognormal law, double age, double hazard) {
  const double from = score(law, age);
  const double before = normal_cumulative(from);
  // So little lies ahead that it would be lost in the sum; the hazard is then as good as constant.
  if (hazard < kSettled * before) return age * law.sigma * hazard / normal_hazard(from);
  const double whole = before + hazard;
  double z = whole < 1 ? -std::sqrt(-std::log(whole)) : std::sqrt(2 * whole - 2);
  for (int step = 0; step < kMostNewtonSteps; ++step) {
    const double now = normal_cumulative(z);
    const double move = std::log(whole / now) * now / normal_hazard(z);
    z += move;
    if (!(std::abs(move) > kSettled)) break;
  }
  return age > 0 ? age * std::expm1(law.sigma * (z - from)) : law.median * std::exp(law.sigma * z);
}

}  // namespace

double checked_hours(double hours) {
  if (!(hours >= 0 && std::isfinite(hours))) throw Refusal("A time must be a number of hours, 0 or more.");
  return hours;
}

Lifetime::Lifetime(Family family, double age) : family_(family), age_(checked_hours(age)) {
  std::visit([](auto law) { check(law); }, family_);
}

bool Lifetime::never_fails() const {
  const auto* constant = std::get_if<Exponential>(&family_);
  return constant != nullptr && constant->rate == 0;
}

double Lifetime::cumulative_hazard(double hours) const {
  if (checked_hours(hours) == 0) return 0;
  return std::visit([&](auto law) { return cumulative(law, age_, hours); }, family_);
}

double Lifetime::hours_to(double cumulative_hazard) const {
  if (cumulative_hazard == 0 || std::isinf(cumulative_hazard)) return cumulative_hazard;
  return std::visit([&](auto law) { return inverse(law, age_, cumulative_hazard); }, family_);
}

double Lifetime::hazard(double hours) const {
  return std::visit([&](auto law) { return slope(law, age_ + checked_hours(hours)); }, family_);
}

Probability Lifetime::survival(double hours) const {
  const double hazard = cumulative_hazard(hours);
  return {std::exp(-hazard), -std::expm1(-hazard)};
}

}  // namespace layercut::law
