// Typed in web/engine/calls/rare-trace.ts.

#include "trace/rare_trace.hpp"

#include "bindings/expose.hpp"

namespace layercut::bindings {

template <>
struct Js<ErrorBar> {
  static val to(const ErrorBar& bar) { return object({{"holdsTruth", bar.holds_truth}}, to_js(bar.range)); }
};

LAYERCUT_RECORD(RareLessonSettings, seed, runs, trials, trials_shown, most_cuts);
LAYERCUT_RECORD(ForcedFailure, cut, x, down, score, mean);
LAYERCUT_RECORD(RareRun, events, estimate, usual, careful);
LAYERCUT_RECORD(RareTrace, divisor, chances, exact, expected_failures, sees_none, crude_trials_needed, total,
                shares, likeliest, overlap, shown, crude, all_cuts, one_cut);

namespace {

val rare(const Network& network, const RareLessonSettings& settings) {
  const RareTrace trace = trace_rare(network, settings);
  const auto cut_to_js = [](const MinimalSet& cut) {
    return object({{"coordinates", cut.coordinates}, {"allFail", cut.probability.fails}});
  };
  return object({{"cuts", to_js(trace.cuts, cut_to_js)}}, to_js(trace));
}

}  // namespace

EMSCRIPTEN_BINDINGS(rare_trace) { expose<rare>("traceRare"); }

}  // namespace layercut::bindings
