// Typed in web/engine/calls/solvers.ts.

#include <cstdint>
#include <string>

#include "bindings/expose.hpp"
#include "bindings/sampling.hpp"

namespace layercut::bindings {

namespace {

val list(const val& /*args*/) {
  return to_js(solvers(), [](const Solver& solver) {
    return object({{"name", std::string(solver.name)},
                   {"title", std::string(solver.title)},
                   {"begins", solver.begin != nullptr},
                   {"samples", solver.open != nullptr}});
  });
}

val begin(const val& args) {
  const SolverRequest request = to_request(args[1]);
  SolverListeners listeners{progress_listener(), {}};
  if (args[2].as<bool>())
    listeners.forecast = [listener = val::module_property("onProgress")](double seconds) mutable {
      listener(0, seconds);
    };
  const Outset outset = begin_solving(to_problem(args[0]), request, listeners);
  return object({{"method", outset.choice.method},
                 {"reason", outset.choice.reason},
                 {"answer", outset.answer ? estimate_to_js(*outset.answer) : val::undefined()},
                 {"solved", to_js(outset.solved, [](const auto& block) { return to_js(block); })}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(solvers) {
  expose<list>("solvers");
  expose<begin>("beginSolving");
}

}  // namespace layercut::bindings
