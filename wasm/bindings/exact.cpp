// Typed in web/engine/calls/exact.ts.

#include "exact/exact.hpp"

#include "bindings/answers.hpp"
#include "exact/curve.hpp"
#include "exact/enumerate.hpp"
#include "importance/exact_importance.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(ExactCost, feasible, seconds, bytes, states, width, arcs_left);

EMSCRIPTEN_BINDINGS(exact) {
  expose<enumerate>("enumerate");
  expose<predict_exact>("predictExact");
  expose<solve_exact>("solveExact");
  expose<exact_importance>("exactImportance");
  expose<exact_curve>("exactCurve");
}

}  // namespace layercut::bindings
