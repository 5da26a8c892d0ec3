#pragma once

#include <memory>
#include <span>

#include "solvers/solver.hpp"

namespace layercut {

// Every method. Help texts and menus are made from this list.
std::span<const Solver> solvers();

// These run the method that the request names.
Outset begin_solving(const Problem& problem, const SolverRequest& request,
                     const SolverListeners& listeners = {});
Sampler open_sampler(const Problem& problem, const SolverRequest& request);

inline std::unique_ptr<Estimator> make_estimator(const Problem& problem, const SamplingSettings& settings) {
  return open_sampler(problem, {settings}).estimator;
}

}  // namespace layercut
