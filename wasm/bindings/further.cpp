// Typed in web/engine/calls/further.ts.

#include "bindings/expose.hpp"
#include "trace/flow_trace.hpp"
#include "trace/importance_trace.hpp"
#include "trace/rare_trace.hpp"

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

val forced_to_js(const ForcedFailure& state) {
  return object({{"cut", state.cut},
                 {"x", state.x},
                 {"down", state.down},
                 {"score", state.score},
                 {"mean", state.mean}});
}

val run_to_js(const RareRun& run) {
  const auto bar_to_js = [](const ErrorBar& bar) {
    return object({{"low", bar.range.low}, {"high", bar.range.high}, {"holdsTruth", bar.holds_truth}});
  };
  return object({{"events", run.events},
                 {"estimate", run.estimate},
                 {"usual", bar_to_js(run.usual)},
                 {"careful", bar_to_js(run.careful)}});
}

val rare(const val& args) {
  const val settings = args[1];
  const RareTrace trace = trace_rare(
      to_network(args[0]),
      {to_count(settings["seed"]), settings["runs"].as<std::size_t>(), settings["trials"].as<std::size_t>(),
       settings["trialsShown"].as<std::size_t>(), settings["mostCuts"].as<std::size_t>()});
  const auto cut_to_js = [](const MinimalSet& cut) {
    return object({{"parts", cut.parts}, {"allFail", cut.probability.fails}});
  };
  return object({{"divisor", trace.divisor},
                 {"parts", to_js(trace.parts, [](Probability p) { return to_js(p); })},
                 {"exact", to_js(trace.exact)},
                 {"expectedFailures", trace.expected_failures},
                 {"seesNone", trace.sees_none},
                 {"crudeTrialsNeeded", trace.crude_trials_needed},
                 {"cuts", to_js(trace.cuts, cut_to_js)},
                 {"total", trace.total},
                 {"shares", trace.shares},
                 {"likeliest", trace.likeliest},
                 {"overlap", trace.overlap ? forced_to_js(*trace.overlap) : val::undefined()},
                 {"shown", to_js(trace.shown, forced_to_js)},
                 {"crude", to_js(trace.crude, run_to_js)},
                 {"allCuts", to_js(trace.all_cuts, run_to_js)},
                 {"oneCut", to_js(trace.one_cut, run_to_js)}});
}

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

EMSCRIPTEN_BINDINGS(further) {
  expose<importance>("traceImportance");
  expose<rare>("traceRare");
  expose<flow>("traceFlow");
  expose<flow_vectors>("traceFlowVectors");
}

}  // namespace layercut::bindings
