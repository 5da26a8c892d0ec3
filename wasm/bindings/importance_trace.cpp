// Typed in web/engine/calls/importance-trace.ts.

#include "trace/importance_trace.hpp"

#include "bindings/expose.hpp"

namespace layercut::bindings {
namespace {

val ranking_to_js(const ImportanceRanking& ranking) {
  const auto row_to_js = [](const ImportanceRow& row) {
    return object({{"own", to_js(row.own)},
                   {"ifWorks", to_js(row.if_works)},
                   {"ifFailed", to_js(row.if_failed)},
                   {"birnbaum", row.birnbaum},
                   {"improvement", row.improvement}});
  };
  return object({{"reliability", to_js(ranking.reliability)},
                 {"rows", to_js(ranking.rows, row_to_js)},
                 {"mostImportant", ranking.most_important},
                 {"bestToMend", ranking.best_to_mend}});
}

val importance(const val& args) {
  const ImportanceTrace trace = trace_importance(to_problem(args[0]), args[1].as<double>());
  return object({{"given", ranking_to_js(trace.given)},
                 {"mended", trace.mended ? ranking_to_js(*trace.mended) : val::undefined()},
                 {"mendedPart", trace.mended_part}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(importance_trace) { expose<importance>("traceImportance"); }

}  // namespace layercut::bindings
