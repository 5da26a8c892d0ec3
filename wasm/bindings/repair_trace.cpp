// Typed in web/engine/calls/repair-trace.ts.

#include "trace/repair_trace.hpp"

#include "bindings/expose.hpp"
#include "bindings/worked.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(RepairLessonSettings, seed, most_events, seconds);
LAYERCUT_RECORD(Repair, mtbf, mttr);
LAYERCUT_RECORD(SettlingPoint, hours, availability);
LAYERCUT_RECORD(RepairChain, coordinate, repair, lambda, mu, settling_hours, unit, whole);
LAYERCUT_RECORD(UnitClock, coordinate, unit, repair);
LAYERCUT_RECORD(Spell, rho, unrounded, hours, ends);
LAYERCUT_RECORD(HistoryEvent, hours, clock, next, down, failed, network_up, down_hours);
LAYERCUT_RECORD(HistoryReading, hours, events, outages, down_hours, share, margin, expected_outages);
LAYERCUT_RECORD(RepairTrace, chains, settling, availability, down_hours_a_year, decimals, clocks,
                first_spells, events, shares, first_outage, leaps);

EMSCRIPTEN_BINDINGS(repair_trace) { expose<trace_repair>("traceRepair"); }

}  // namespace layercut::bindings
