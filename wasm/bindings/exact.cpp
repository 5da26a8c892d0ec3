// Typed in web/engine/calls/exact.ts.

#include "exact/exact.hpp"

#include "bindings/expose.hpp"
#include "exact/enumerate.hpp"
#include "importance/exact_importance.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(ExactLimits, seconds);
LAYERCUT_RECORD(ExactCost, feasible, seconds, bytes, states, width, arcs_left);

namespace {

std::vector<Probability> curve(const Problem& problem, Axis axis, const std::vector<double>& points,
                               ExactLimits limits, const Progress& progress) {
  const auto variant = [&](std::size_t i) { return variant_at(problem, axis, points[i]); };
  return exact_curve(problem, points.size(), variant, limits, progress);
}

}  // namespace

EMSCRIPTEN_BINDINGS(exact) {
  expose<enumerate>("enumerate");
  expose<predict_exact>("predictExact");
  expose<solve_exact>("solveExact");
  expose<exact_importance>("exactImportance");
  expose<curve>("exactCurve");
}

}  // namespace layercut::bindings
