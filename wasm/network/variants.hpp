#pragma once

// The same network with other probabilities on its parts: the points of a curve.

#include "network/problem.hpp"

namespace layercut {

// Every arc gets p. Nodes keep their own.
Network with_common_p(const Network& network, Probability p);

// For R(t), without repair: a unit with a failure rate works with exp(-rate * hours). The rest keep their p.
Network at_time(const Problem& problem, double hours);

// The hours of a 365-day year for which a network of this unavailability is down.
double downtime_per_year(double unreliability);

}  // namespace layercut
