#pragma once

// R(t) as a sum of exponentials, whose area is found term by term.

#include <cstdint>
#include <optional>
#include <vector>

#include "exact/meter.hpp"
#include "network/problem.hpp"

namespace layercut {

// With x = (t / scale)^shape, it is weight x^power / power! exp(-x). Only cold spares give a power.
struct LifeTerm {
  double weight = 0;
  // In hours, as the area beneath the term is. `rate` is 1 / scale.
  double scale = 0;
  double rate = 0;
  std::uint32_t power = 0;
  double area = 0;
};

struct ClosedForm {
  // 1 for constant rates.
  double shape = 1;
  // Gamma(1 + 1 / shape): a term's area over its weight and its scale.
  double gamma = 1;
  // The slowest to fall first.
  std::vector<LifeTerm> terms;
  // Whether the life is also a run of waits for a failure, with one at the rate of each term.
  bool in_turn = false;
};

// Where a few parts age, all at constant rates or all as new Weibull units of one shape, and R(t) falls to 0
// in few enough terms to be written out. Of a connection.
std::optional<ClosedForm> closed_form(const Problem& problem, ExactLimits limits);

}  // namespace layercut
