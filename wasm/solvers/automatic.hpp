#pragma once

#include "solvers/solver.hpp"

namespace layercut {

// `auto`. It solves the whole problem exactly if that fits the budget, and otherwise the blocks that do.
Outset begin_automatic(const Problem& problem, const SolverRequest& request,
                       const SolverListeners& listeners);

// Each block that is left gets the estimator that should report the smaller error in the same time. The
// choice follows from the problem alone.
Sampler open_automatic(const Problem& problem, const SolverRequest& request);

// `rare`, block by block. Of several blocks, it solves the easy ones exactly.
Sampler open_rare(const Problem& problem, const SolverRequest& request);

}  // namespace layercut
