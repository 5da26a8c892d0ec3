// Typed in web/engine/calls/risk-trace.ts.

#include "trace/risk_trace.hpp"

#include "bindings/expose.hpp"
#include "bindings/worked.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(RiskMember, part, risks, own, with_risks);
LAYERCUT_RECORD(MemberPair, first, second, risks, shared, blame, if_works, if_out);
LAYERCUT_RECORD(RiskCase, struck, chance, left, product, sum);
LAYERCUT_RECORD(Remedy, value, saves);
LAYERCUT_RECORD(Spare, arc, promised, sharing, apart);
LAYERCUT_RECORD(RiskTrace, exposed, naive, dependence, cases, truth, heaviest, heaviest_share, ratio,
                perfect_parts, without, best_to_remove, spare);

EMSCRIPTEN_BINDINGS(risk_trace) { expose<trace_risks>("traceRisks"); }

}  // namespace layercut::bindings
