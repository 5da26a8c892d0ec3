// Typed in web/engine/calls/time-traces.ts.

#include "bindings/expose.hpp"
#include "bindings/worked.hpp"
#include "trace/lifetime_trace.hpp"
#include "trace/redundancy_trace.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(UnitSettings, units, needs, unit, rate, hours, faulty_switch);
LAYERCUT_RECORD(UnitCount, working, ways, each, chance);
LAYERCUT_RECORD(UnitWait, running, hours);
LAYERCUT_RECORD(SpareLife, waits, mttf, survival);
LAYERCUT_RECORD(RedundancyTrace, counts, value, series, parallel, crossover, active, standby, mean_failures,
                faulty_mttf, even_switch);
LAYERCUT_RECORD(LifeTerm, weight, scale, rate, power, area);
LAYERCUT_RECORD(ClosedForm, shape, gamma, terms, in_turn);
LAYERCUT_RECORD(FrozenTime, hours, system);
LAYERCUT_RECORD(LifetimeTrace, times, strips, closed_form);
LAYERCUT_RECORD(TwinMission, hours, one, two, ratio);

EMSCRIPTEN_BINDINGS(time_traces) {
  expose<trace_redundancy>("traceRedundancy");
  expose<trace_lifetime>("traceLifetime");
  expose<trace_twin>("traceTwin");
}

}  // namespace layercut::bindings
