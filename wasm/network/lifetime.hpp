#pragma once

// How long a unit lasts, where it works at first and is not repaired. Times are in hours.

#include <variant>

#include "network/probability.hpp"

namespace layercut::law {

// Failures an hour. At 0 it never fails.
struct Exponential {
  double rate;
};

// A new unit survives t hours with exp(-(t / scale)^shape).
struct Weibull {
  double shape;
  double scale;
};

// The logarithm of a new unit's life is normal, with the standard deviation `sigma`.
struct Lognormal {
  double median;
  double sigma;
};

// What is left of a unit's life. Every time is counted from now, when it is `age` hours old and works.
class Lifetime {
 public:
  using Family = std::variant<Exponential, Weibull, Lognormal>;

  // A figure out of range is refused.
  explicit Lifetime(Family family, double age = 0);

  [[nodiscard]] const Family& family() const { return family_; }
  [[nodiscard]] double age() const { return age_; }
  [[nodiscard]] bool never_fails() const;

  // H(t) = -ln R(t), to full precision however small it is, and its inverse.
  [[nodiscard]] double cumulative_hazard(double hours) const;
  [[nodiscard]] double hours_to(double cumulative_hazard) const;
  // The slope of H, in failures an hour.
  [[nodiscard]] double hazard(double hours) const;

  [[nodiscard]] Probability survival(double hours) const;

 private:
  Family family_;
  double age_;
};

// Refuses what is not a time.
double checked_hours(double hours);

}  // namespace layercut::law
