// Typed in web/engine/calls/importance-trace.ts.

#include "trace/importance_trace.hpp"

#include "bindings/expose.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(ImportanceRow, own, if_works, if_failed, birnbaum, improvement);
LAYERCUT_RECORD(ImportanceRanking, reliability, rows, most_important, best_to_mend);
LAYERCUT_RECORD(ImportanceTrace, given, mended, mended_coordinate);

EMSCRIPTEN_BINDINGS(importance_trace) { expose<trace_importance>("traceImportance"); }

}  // namespace layercut::bindings
