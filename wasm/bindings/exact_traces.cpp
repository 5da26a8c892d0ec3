// Typed in web/engine/calls/exact-traces.ts.

#include <array>

#include "bindings/expose.hpp"
#include "trace/factoring_trace.hpp"
#include "trace/frontier_trace.hpp"
#include "trace/union_trace.hpp"

namespace layercut::bindings {
namespace {

val arc_to_js(const NamedArc& arc) {
  return object({{"name", arc.name},
                 {"from", arc.from},
                 {"to", arc.to},
                 {"directed", arc.directed},
                 {"probability", to_js(arc.probability)}});
}

val smaller_to_js(const SmallerNetwork& network) {
  const auto node_to_js = [&](NodeId node) {
    std::vector<NodeId> members;
    for (NodeId each = 0; each < network.home.size(); ++each) {
      if (network.home[each] == node) members.push_back(each);
    }
    return object({{"node", node}, {"members", members}, {"probability", to_js(network.nodes[node])}});
  };
  const std::optional<Probability> value = network.value();
  return object({{"nodes", to_js(network.nodes_left(), node_to_js)},
                 {"arcs", to_js(network.arcs, arc_to_js)},
                 {"source", network.source},
                 {"sink", network.sink},
                 {"value", value ? to_js(*value) : val::undefined()}});
}

val reduction_to_js(const TracedReduction& reduction) {
  constexpr std::array kRules{"never-works", "leads-nowhere", "parallel", "series", "sure", "terminals"};
  return object({{"rule", kRules.at(static_cast<std::size_t>(reduction.rule))},
                 {"taken", to_js(reduction.taken, arc_to_js)},
                 {"nodes", reduction.nodes},
                 {"made", reduction.made ? arc_to_js(*reduction.made) : val::undefined()}});
}

val reduced_to_js(const ReductionTrace& trace) {
  return object({{"networks", to_js(trace.networks, smaller_to_js)},
                 {"reductions", to_js(trace.reductions, reduction_to_js)}});
}

val series_parallel(const val& args) {
  const SeriesParallelTrace trace = trace_series_parallel(to_network(args[0]));
  return object({{"whole", reduced_to_js(trace.whole)},
                 {"inTheWay", trace.in_the_way},
                 {"without", reduced_to_js(trace.without)}});
}

val pivot_to_js(const FactoringPivot& pivot) {
  return object({{"number", pivot.number},
                 {pivot.is_node ? "node" : "arc", pivot.index},
                 {"probability", to_js(pivot.probability)}});
}

val factoring(const val& args) {
  const auto cases =
      trace_factoring(to_network(args[0]), to_vector<std::uint32_t>(args[1]), to_count(args[2]));
  return to_js(cases, [](const FactoringCase& each) {
    return object({{"reduced", reduced_to_js(each.reduced)},
                   {"merged", each.merged},
                   {"pivots", to_js(each.pivots, pivot_to_js)},
                   {"pivot", each.pivot ? pivot_to_js(*each.pivot) : val::undefined()},
                   {"children", each.children},
                   {"value", to_js(each.value)}});
  });
}

val set_to_js(const MinimalSet& set) {
  return object({{"parts", set.parts},
                 {"probability", to_js(set.probability)},
                 {"asIfIndependent", to_js(set.as_if_independent)}});
}

val paths(const val& args) {
  const auto sets = minimal_paths(to_network(args[0]), to_count(args[1]));
  return object({{"sets", to_js(sets, set_to_js)}, {"likeliest", likeliest_to_work(sets)}});
}

val cuts(const val& args) {
  const auto sets = minimal_cuts(to_network(args[0]), to_count(args[1]));
  return object({{"sets", to_js(sets, set_to_js)}, {"likeliest", likeliest_to_fail(sets)}});
}

val path_union(const val& args) {
  const UnionTrace trace = trace_union(to_network(args[0]), to_count(args[1]));
  const auto level_to_js = [](const UnionLevel& level) {
    return object({{"terms", level.terms}, {"total", level.total}, {"sum", level.sum}});
  };
  const auto product_to_js = [](const DisjointProduct& product) {
    return object({{"path", product.path},
                   {"working", product.working},
                   {"failed", product.failed},
                   {"probability", product.probability},
                   {"sum", product.sum}});
  };
  return object({{"paths", to_js(trace.paths, set_to_js)},
                 {"levels", to_js(trace.levels, level_to_js)},
                 {"products", to_js(trace.products, product_to_js)}});
}

val union_terms(const val& args) {
  const auto terms = trace_union_terms(to_network(args[0]), to_count(args[1]), to_count(args[2]));
  return to_js(terms, [](const UnionTerm& term) {
    return object(
        {{"paths", term.paths}, {"parts", term.parts}, {"probability", term.probability}, {"sum", term.sum}});
  });
}

val arrow_to_js(const DiagramArrow& arrow) {
  const char* outcome = arrow.to == DiagramArrow::To::kConnected ? "connected" : "cut-off";
  return object({{"to", arrow.to == DiagramArrow::To::kState ? to_js(arrow.state) : to_js(outcome)},
                 {"first", arrow.first},
                 {"carries", arrow.carries},
                 {"arrived", arrow.arrived}});
}

val state_to_js(const DiagramState& state) {
  const auto pair_to_js = [](const auto& pair) { return to_js(std::vector{pair.first, pair.second}); };
  return object({{"reached", state.reached},
                 {"leading", state.leading},
                 {"failed", state.failed},
                 {"groups", state.groups},
                 {"oneWay", to_js(state.one_way, pair_to_js)},
                 {"probability", state.probability},
                 {"vectors", state.vectors},
                 {"arrows", to_js(std::array{state.fails, state.works}, arrow_to_js)}});
}

val frontier_diagram(const val& args) {
  return to_js(trace_frontier(to_network(args[0]), to_count(args[1])), [](const DiagramLevel& level) {
    return object({{"part", level.part},
                   {"frontier", level.frontier},
                   {"states", to_js(level.states, state_to_js)},
                   {"settled", to_js(level.settled)}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(exact_traces) {
  expose<series_parallel>("traceSeriesParallel");
  expose<factoring>("traceFactoring");
  expose<paths>("minimalPaths");
  expose<cuts>("minimalCuts");
  expose<path_union>("traceUnion");
  expose<union_terms>("traceUnionTerms");
  expose<frontier_diagram>("traceFrontier");
}

}  // namespace layercut::bindings
