// Typed in web/engine/calls/paper-traces.ts.

#include "bindings/answers.hpp"
#include "estimators/cbat_mcs.hpp"
#include "estimators/mcs.hpp"
#include "trace/bat_trace.hpp"
#include "trace/run_trace.hpp"
#include "trace/search_trace.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(TracedLayer, nodes, arcs);
LAYERCUT_RECORD(SearchTrace, layers, connected, path, blocking);
LAYERCUT_RECORD(BatRow, x, first_failed, probability, connected, sum);
LAYERCUT_RECORD(Supervector, x, probability);
LAYERCUT_RECORD(TraceSettings, samples, seed, given);
LAYERCUT_RECORD(TracedStratum, x, probability, share, trials, passes);
LAYERCUT_RECORD(RunTrace, strata, passes, distinct, estimate);
LAYERCUT_RECORD(Trial, stratum, place, rho, x, connected, passes, stratum_passes, repeats);

namespace {

val coordinates_of(const Problem& problem) {
  const Network& network = problem.network();
  return to_js(coordinates(network), [&](Part part) {
    const auto none = [](std::uint32_t /*id*/) { return val::undefined(); };
    const val node = network.parts().match(
        part, none, [](NodeId id) { return to_js(id); }, none);
    return object({{"probability", network.probability(part)},
                   {"node", node},
                   {"risk", network.parts().as_risk(part)}});
  });
}

val run(const Network& network, const val& given) {
  const SamplingPlan plan = paper_plan(network, from_js<SamplingSettings>(given));
  const auto settings = from_js<TraceSettings>(given);
  return object({{"arcs", plan.parts},
                 {"mass", plan.mass},
                 {"normalizationFactor", normalization_factor(plan, settings.samples)}},
                to_js(trace_run(network, plan, settings)));
}

std::vector<Trial> trials(const Network& network, const val& given, std::uint64_t begin, std::uint64_t end) {
  return trace_trials(network, paper_plan(network, from_js<SamplingSettings>(given)),
                      from_js<TraceSettings>(given), begin, end);
}

}  // namespace

EMSCRIPTEN_BINDINGS(paper_traces) {
  expose<coordinates_of>("coordinates");
  expose<trace_search>("traceSearch");
  expose<practice_vectors>("practiceVectors");
  expose<trace_bat>("traceBat");
  expose<trace_supervectors>("traceSupervectors");
  expose<run>("traceRun");
  expose<trials>("traceTrials");
  expose<critical_value>("criticalValue");
}

}  // namespace layercut::bindings
