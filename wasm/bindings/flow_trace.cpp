// Typed in web/engine/calls/flow-trace.ts.

#include "trace/flow_trace.hpp"

#include "bindings/expose.hpp"

namespace layercut::bindings {

template <>
struct Js<CapacityState> {
  static val to(CapacityState state) {
    return object({{"capacity", state.capacity}, {"p", state.probability}});
  }
};

LAYERCUT_RECORD(FlowLevel, amount, exactly, at_least, meets);
LAYERCUT_RECORD(FlowTrace, states, count, first_to_meet, levels);
LAYERCUT_RECORD(FlowVector, x, raised, probability, maximum, flows, minimum_cut, meets, sum);

EMSCRIPTEN_BINDINGS(flow_trace) {
  expose<trace_flow>("traceFlow");
  expose<trace_flow_vectors>("traceFlowVectors");
}

}  // namespace layercut::bindings
