#include "importance/repairs.hpp"

#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "edges/present_edges.hpp"
#include "sampling/kernel.hpp"

namespace layercut {
namespace {

// Drawing or reading an edge in all lanes takes as long as this many steps of a search in one state.
constexpr double kEdgeEffort = 4;

// Which nodes are joined to one terminal? Arc i is the i-th of the edges, and leads away from that terminal.
Problem flood_from(Side terminal, const PresentEdges& edges) {
  const EdgeGraph& graph = edges.graph();
  std::vector<Arc> arcs;
  for (const auto [head, edge] : edges.all()) {
    arcs.push_back({graph.tail(edge), head, graph.probability(edge), true});
    if (terminal == Side::kSink) std::swap(arcs.back().from, arcs.back().to);
  }
  std::vector<NodeId> every(graph.node_count());
  std::iota(every.begin(), every.end(), 0);
  return {Network(std::vector<Probability>(every.size()), std::move(arcs), terminal_node(graph, terminal),
                  terminal_node(graph, opposite(terminal))),
          {{}, every},
          Connection{}};
}

}  // namespace

ByPart<Measured> sample_repairs(const Problem& problem, std::uint64_t seed, double effort) {
  const EdgeGraph graph(problem);
  const PresentEdges edges(graph);
  Kernel from_source(flood_from(Side::kSource, edges), {});
  Kernel to_sink(flood_from(Side::kSink, edges), {});
  from_source.start_stream(seed);
  ByPart<double> repairs(problem.network().parts());
  double trials = 0;
  for (; from_source.search_effort() + to_sink.search_effort() < effort; trials += kLanes) {
    effort -= kEdgeEffort * static_cast<double>(edges.all().size());
    from_source.draw();
    from_source.failures(Lanes::all());
    const Lanes down = Lanes::all() - from_source.reached(graph.sink());
    for (ArcId arc = 0; arc < edges.all().size(); ++arc)
      to_sink.state(Parts::arc(arc)) = from_source.state(Parts::arc(arc));
    to_sink.failures(down);
    for (const auto [head, edge] : edges.all()) {
      const Lanes mended = down & from_source.reached(graph.tail(edge)) & to_sink.reached(head);
      if (mended.any() && graph.part(edge) != kNoPart) repairs[graph.part(edge)] += mended.count();
    }
  }
  return by_part(repairs.parts(), [&](Part part) {
    const double rate = repairs[part] / trials;
    return Measured{rate, std::sqrt(repairs[part] * (1 - rate) + kUnseenTrials) / trials};
  });
}

}  // namespace layercut
