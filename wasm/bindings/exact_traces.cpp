// Typed in web/engine/calls/exact-traces.ts.

#include "bindings/expose.hpp"
#include "trace/factoring_trace.hpp"
#include "trace/frontier_trace.hpp"
#include "trace/union_trace.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(NamedArc, name, from, to, directed, probability);

template <>
struct Js<SmallerNetwork> {
  static val to(const SmallerNetwork& network) {
    const auto node_to_js = [&](NodeId node) {
      std::vector<NodeId> members;
      for (NodeId each = 0; each < network.home.size(); ++each) {
        if (network.home[each] == node) members.push_back(each);
      }
      return object({{"node", node}, {"members", members}, {"probability", network.nodes[node]}});
    };
    return object({{"nodes", to_js(network.nodes_left(), node_to_js)},
                   {"arcs", network.arcs},
                   {"source", network.source},
                   {"sink", network.sink},
                   {"value", network.value()}});
  }
};

template <>
struct Js<FactoringPivot> {
  static val to(const FactoringPivot& pivot) {
    return object({{"number", pivot.number},
                   {pivot.is_node ? "node" : "arc", pivot.index},
                   {"probability", pivot.probability}});
  }
};

LAYERCUT_NAMES(TracedReduction::Rule, "never-works", "leads-nowhere", "parallel", "series", "sure",
               "terminals");
LAYERCUT_RECORD(TracedReduction, rule, taken, nodes, made);
LAYERCUT_RECORD(ReductionTrace, networks, reductions);
LAYERCUT_RECORD(SeriesParallelTrace, whole, in_the_way, without);
LAYERCUT_RECORD(FactoringCase, reduced, merged, pivots, pivot, children, value);
LAYERCUT_RECORD(MinimalSet, coordinates, probability, as_if_independent);
LAYERCUT_RECORD(UnionTerm, paths, coordinates, probability, sum);
LAYERCUT_RECORD(UnionLevel, terms, total, sum);
LAYERCUT_RECORD(DisjointProduct, path, working, failed, probability, sum);
LAYERCUT_RECORD(UnionTrace, paths, levels, products);

template <>
struct Js<DiagramState> {
  static val to(const DiagramState& state) {
    const auto arrow_to_js = [](const DiagramArrow& arrow) {
      const char* outcome = arrow.to == DiagramArrow::To::kConnected ? "connected" : "cut-off";
      return object({{"to", arrow.to == DiagramArrow::To::kState ? to_js(arrow.state) : to_js(outcome)},
                     {"first", arrow.first},
                     {"carries", arrow.carries},
                     {"arrived", arrow.arrived}});
    };
    return object({{"reached", state.reached},
                   {"leading", state.leading},
                   {"failed", state.failed},
                   {"groups", state.groups},
                   {"oneWay", to_js(state.one_way,
                                    [](auto pair) {
                                      return std::vector{pair.first, pair.second};
                                    })},
                   {"probability", state.probability},
                   {"vectors", state.vectors},
                   {"arrows", to_js(std::array{state.fails, state.works}, arrow_to_js)}});
  }
};

LAYERCUT_RECORD(DiagramLevel, coordinate, frontier, states, settled);

namespace {

template <auto kList, auto kLikeliest>
val minimal_sets(const Network& network, std::size_t most) {
  const std::vector<MinimalSet> sets = kList(network, most);
  return object({{"sets", sets}, {"likeliest", kLikeliest(sets)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(exact_traces) {
  expose<trace_series_parallel>("traceSeriesParallel");
  expose<trace_factoring>("traceFactoring");
  expose<minimal_sets<minimal_paths, likeliest_to_work>>("minimalPaths");
  expose<minimal_sets<minimal_cuts, likeliest_to_fail>>("minimalCuts");
  expose<trace_union>("traceUnion");
  expose<trace_union_terms>("traceUnionTerms");
  expose<trace_frontier>("traceFrontier");
}

}  // namespace layercut::bindings
