// Typed in web/engine/calls/paper-traces.ts.

#include "bindings/expose.hpp"
#include "bindings/sampling.hpp"
#include "estimators/cbat_mcs.hpp"
#include "estimators/mcs.hpp"
#include "trace/bat_trace.hpp"
#include "trace/run_trace.hpp"
#include "trace/search_trace.hpp"

namespace layercut::bindings {
namespace {

val coordinates(const val& args) {
  const Network network = to_problem(args[0]).network();
  const auto node_of = [&](Part part) {
    return network.parts().match(
        part, [](ArcId /*arc*/) { return val::undefined(); }, [](NodeId node) { return to_js(node); });
  };
  return to_js(layercut::coordinates(network), [&](Part part) {
    return object({{"probability", network.probability(part)}, {"node", node_of(part)}});
  });
}

val search(const val& args) {
  const SearchTrace trace = trace_search(to_network(args[0]), to_vector<std::uint8_t>(args[1]));
  const auto layer_to_js = [](const TracedLayer& layer) {
    return object({{"nodes", layer.nodes}, {"arcs", layer.arcs}});
  };
  return object({{"layers", to_js(trace.layers, layer_to_js)},
                 {"connected", trace.connected},
                 {"path", trace.path},
                 {"blocking", trace.blocking}});
}

val practice(const val& args) { return to_js(practice_vectors(to_count(args[0]), to_count(args[1]))); }

val bat(const val& args) {
  return to_js(trace_bat(to_network(args[0]), to_count(args[1]), to_count(args[2])), [](const BatRow& row) {
    return object({{"x", row.x},
                   {"firstFailed", row.first_failed},
                   {"probability", row.probability},
                   {"connected", row.connected},
                   {"sum", row.sum}});
  });
}

val supervectors(const val& args) {
  const auto list = trace_supervectors(to_network(args[0]), to_vector<ArcId>(args[1]), to_count(args[2]),
                                       to_count(args[3]));
  return to_js(list, [](const Supervector& supervector) {
    return object({{"x", supervector.x}, {"probability", supervector.probability}});
  });
}

TraceSettings to_trace_settings(const val& settings) {
  return {to_count(settings["samples"]), to_count(settings["seed"]), to_vector<double>(settings["given"])};
}

val run(const val& args) {
  const Network network = to_network(args[0]);
  const SamplingPlan plan = paper_plan(network, to_settings(args[1]));
  const TraceSettings settings = to_trace_settings(args[1]);
  const RunTrace trace = trace_run(network, plan, settings);
  const auto stratum_to_js = [](const TracedStratum& stratum) {
    return object({{"x", stratum.x},
                   {"probability", stratum.probability},
                   {"share", stratum.share},
                   {"trials", stratum.trials},
                   {"passes", stratum.passes}});
  };
  return object({{"arcs", plan.parts},
                 {"strata", to_js(trace.strata, stratum_to_js)},
                 {"mass", to_js(plan.mass)},
                 {"normalizationFactor", normalization_factor(plan, settings.samples)},
                 {"passes", trace.passes},
                 {"distinct", trace.distinct},
                 {"estimate", trace.estimate}});
}

val trials(const val& args) {
  const Network network = to_network(args[0]);
  const auto list = trace_trials(network, paper_plan(network, to_settings(args[1])),
                                 to_trace_settings(args[1]), to_count(args[2]), to_count(args[3]));
  return to_js(list, [](const Trial& trial) {
    return object({{"stratum", trial.stratum},
                   {"place", trial.place},
                   {"rho", trial.rho},
                   {"x", trial.x},
                   {"connected", trial.connected},
                   {"passes", trial.passes},
                   {"stratumPasses", trial.stratum_passes},
                   {"repeats", trial.repeats}});
  });
}

val z_of(const val& args) { return to_js(critical_value(args[0].as<double>())); }

}  // namespace

EMSCRIPTEN_BINDINGS(paper_traces) {
  expose<coordinates>("coordinates");
  expose<search>("traceSearch");
  expose<practice>("practiceVectors");
  expose<bat>("traceBat");
  expose<supervectors>("traceSupervectors");
  expose<run>("traceRun");
  expose<trials>("traceTrials");
  expose<z_of>("criticalValue");
}

}  // namespace layercut::bindings
