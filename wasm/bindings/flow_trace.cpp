// Typed in web/engine/calls/flow-trace.ts.

#include "trace/flow_trace.hpp"

#include "bindings/expose.hpp"

namespace layercut::bindings {
namespace {

val flow(const val& args) {
  const FlowTrace trace = trace_flow(to_problem(args[0]), to_count(args[1]));
  const auto states_to_js = [](const std::vector<CapacityState>& states) {
    return to_js(states, [](CapacityState state) {
      return object({{"capacity", state.capacity}, {"p", state.probability}});
    });
  };
  const auto level_to_js = [](const FlowLevel& level) {
    return object({{"amount", level.amount},
                   {"exactly", level.exactly},
                   {"atLeast", level.at_least},
                   {"meets", level.meets}});
  };
  return object({{"states", to_js(trace.states, states_to_js)},
                 {"count", trace.count},
                 {"firstToMeet", trace.first_to_meet},
                 {"levels", to_js(trace.levels, level_to_js)}});
}

val flow_vectors(const val& args) {
  const auto vectors = trace_flow_vectors(to_problem(args[0]), to_count(args[1]), to_count(args[2]));
  return to_js(vectors, [](const FlowVector& vector) {
    return object({{"x", vector.x},
                   {"raised", vector.raised},
                   {"probability", vector.probability},
                   {"maximum", vector.maximum},
                   {"flows", vector.flows},
                   {"minimumCut", vector.minimum_cut},
                   {"meets", vector.meets},
                   {"sum", vector.sum}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(flow_trace) {
  expose<flow>("traceFlow");
  expose<flow_vectors>("traceFlowVectors");
}

}  // namespace layercut::bindings
