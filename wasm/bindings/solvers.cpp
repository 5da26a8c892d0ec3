// Typed in web/engine/calls/solvers.ts.

#include <cstdint>
#include <string>

#include "bindings/expose.hpp"
#include "bindings/sampling.hpp"
#include "solvers/fallbacks.hpp"

namespace layercut::bindings {

namespace {

val list(const val& /*args*/) {
  return to_js(solvers(), [](const Solver& solver) {
    return object({{"name", std::string(solver.name)},
                   {"title", std::string(solver.title)},
                   {"begins", solver.begin != nullptr},
                   {"samples", solver.open != nullptr},
                   {"usual", object({{"samples", solver.usual.samples},
                                     {"seconds", solver.usual.seconds},
                                     {"relativeError", solver.usual.relative_error}})}});
  });
}

val fallbacks(const val& args) {
  const Fallbacks found = fallbacks_for(args[0].as<std::string>(), args[1].as<std::uint32_t>());
  const auto run_to_js = [](const Fallback& run) {
    return object({{"method", run.method},
                   {"warning", run.warning},
                   {"seconds", run.seconds},
                   {"patience", run.patience}});
  };
  return object({{"runs", to_js(found.runs, run_to_js)},
                 {"seconds", found.seconds},
                 {"furtherSeconds", found.further_seconds}});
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
  expose<fallbacks>("fallbacks");
}

}  // namespace layercut::bindings
