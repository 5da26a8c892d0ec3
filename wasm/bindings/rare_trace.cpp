// Typed in web/engine/calls/rare-trace.ts.

#include "trace/rare_trace.hpp"

#include "bindings/expose.hpp"

namespace layercut::bindings {
namespace {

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

}  // namespace

EMSCRIPTEN_BINDINGS(rare_trace) { expose<rare>("traceRare"); }

}  // namespace layercut::bindings
