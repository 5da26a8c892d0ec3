// Typed in web/engine/calls/solvers.ts.

#include "bindings/answers.hpp"
#include "solvers/fallbacks.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(StopRule, samples, seconds, relative_error);
LAYERCUT_RECORD(Fallback, method, warning, seconds, patience);
LAYERCUT_RECORD(Fallbacks, runs, seconds, further_seconds);

namespace {

val list() {
  return to_js(solvers(), [](const Solver& solver) {
    return object({{"name", solver.name},
                   {"title", solver.title},
                   {"begins", solver.begin != nullptr},
                   {"samples", solver.open != nullptr},
                   {"usual", solver.usual}});
  });
}

val begin(const Problem& problem, const SolverRequest& request, bool forecast, const Progress& progress) {
  SolverListeners listeners{progress, {}};
  if (forecast)
    listeners.forecast = [listener = val::module_property("onProgress")](double seconds) mutable {
      listener(0, seconds);
    };
  const Outset outset = begin_solving(problem, request, listeners);
  return object({{"answer", outset.answer}, {"solved", outset.solved}}, to_js(outset.choice));
}

}  // namespace

EMSCRIPTEN_BINDINGS(solvers) {
  expose<list>("solvers");
  expose<begin>("beginSolving");
  expose<fallbacks_for>("fallbacks");
}

}  // namespace layercut::bindings
