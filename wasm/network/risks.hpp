#pragma once

// From a problem with risks to one whose parts all fail independently.

#include <functional>

#include "network/problem.hpp"

namespace layercut {

// Each member stands in series with a copy of its own of each of its risks, which has the chance
// `copy(risk)`. Arcs and nodes keep their numbers, and no timeline is kept. Chances of 0 and 1 give the
// problem on the condition that those risks have struck, or have not.
Problem with_risks_copied(const Problem& problem, const std::function<Probability(RiskId)>& copy);

// As if no risk ever struck.
Problem without_risks(const Problem& problem);

// Every arc and node fails as often as it does with its risks, but alone. That is a different model, which
// may be more reliable or less. It can be in the same best and worst states.
Problem failing_alone(const Problem& problem);

// The chance that a part works, and that none of its risks has struck.
Probability with_its_risks(const Network& network, Part part);

// For code that multiplies the chances of different parts. To hand it risks is a bug, and throws
// std::logic_error.
void require_independent(const Network& network);

}  // namespace layercut
