#include "importance/repairs.hpp"

#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "edges/present_edges.hpp"
#include "network/risks.hpp"
#include "sampling/kernel.hpp"

namespace layercut {
namespace {

// Drawing or reading an edge in all lanes takes as long as this many steps of a search in one state.
constexpr double kEdgeEffort = 4;

// Which nodes are joined to one terminal? Arc i is the i-th of the edges, and leads away from that terminal.
// Only the flood from the source is drawn, so only it has the risks.
Problem flood_from(Side terminal, const Network& network, const PresentEdges& edges) {
  const EdgeGraph& graph = edges.graph();
  std::vector<Arc> arcs;
  std::vector<Risk> risks;
  for (const Risk& risk : network.risks()) risks.push_back({risk.probability});
  for (const auto [head, edge] : edges.all()) {
    const auto id = static_cast<ArcId>(arcs.size());
    Arc& arc = arcs.emplace_back(Arc{graph.tail(edge), head, {}, true});
    if (terminal == Side::kSink) std::swap(arc.from, arc.to);
    if (graph.part(edge) == kNoPart) continue;
    arc.probability = network.probability(graph.part(edge));
    for (const RiskId risk : network.risks_of(graph.part(edge))) risks[risk].arcs.push_back(id);
  }
  if (terminal == Side::kSink) risks.clear();
  std::vector<NodeId> every(graph.node_count());
  std::iota(every.begin(), every.end(), 0);
  return {Network(std::vector<Probability>(every.size()), std::move(arcs), terminal_node(graph, terminal),
                  terminal_node(graph, opposite(terminal)), std::move(risks)),
          {{}, every},
          Connection{}};
}

class RepairTrials {
 public:
  RepairTrials(const Network& network, const PresentEdges& edges, std::uint64_t seed)
      : edges_(edges),
        flood_(flood_from(Side::kSource, network, edges)),
        from_source_(flood_, {}),
        to_sink_(flood_from(Side::kSink, network, edges), {}) {
    from_source_.start_stream(seed);
  }

  [[nodiscard]] double spent() const {
    return from_source_.search_effort() + to_sink_.search_effort() + read_;
  }

  // Adds the repairs of kLanes more trials.
  void count(ByPart<double>& repairs) {
    from_source_.draw();
    const bool has_risks = !flood_.network().risks().empty();
    if (has_risks)
      drawn_ = by_part(flood_.network().parts(), [&](Part part) { return from_source_.state(part); });
    const Lanes down = down_among(Lanes::all());
    for (ArcId arc = 0; arc < edges_.all().size(); ++arc)
      to_sink_.state(Parts::arc(arc)) = from_source_.state(Parts::arc(arc));
    to_sink_.failures(down);
    count_edges(down, repairs);
    if (has_risks) count_risks(down, repairs);
  }

 private:
  Lanes down_among(const Lanes& trials) {
    read_ += kEdgeEffort * static_cast<double>(edges_.all().size());
    from_source_.failures(trials);
    return trials - from_source_.reached(edges_.graph().sink());
  }

  void count_edges(const Lanes& down, ByPart<double>& repairs) const {
    const EdgeGraph& graph = edges_.graph();
    for (ArcId arc = 0; arc < edges_.all().size(); ++arc) {
      const auto [head, edge] = edges_.all()[arc];
      Lanes mended = down & from_source_.reached(graph.tail(edge)) & to_sink_.reached(head);
      if (!mended.any() || graph.part(edge) == kNoPart) continue;
      for (const RiskId risk : flood_.network().risks_of(Parts::arc(arc)))
        mended = mended & drawn_.risks()[risk];
      repairs[graph.part(edge)] += mended.count();
    }
  }

  // The lanes in which one of a risk's edges leaves the source's side, and one enters the sink's.
  [[nodiscard]] Lanes bridged_by(const Risk& risk) const {
    Lanes leaves = Lanes::none();
    Lanes enters = Lanes::none();
    for (const ArcId id : risk.arcs) {
      const Arc& arc = flood_.network().arcs()[id];
      leaves = leaves | (from_source_.reached(arc.from) - from_source_.reached(arc.to));
      enters = enters | (to_sink_.reached(arc.to) - to_sink_.reached(arc.from));
    }
    return leaves & enters;
  }

  // Several edges come back with a risk, so it takes a new search. In each, every lane mends a risk of its
  // own.
  void count_risks(const Lanes& down, ByPart<double>& repairs) {
    const Network& network = flood_.network();
    std::vector<Lanes> untried;
    for (const Risk& risk : network.risks())
      untried.push_back((down - drawn_.risk(static_cast<RiskId>(untried.size()))) & bridged_by(risk));
    std::vector<Lanes> tried(untried.size());
    while (true) {
      Lanes busy = Lanes::none();
      for (RiskId risk = 0; risk < untried.size(); ++risk) {
        tried[risk] = untried[risk] - busy;
        untried[risk] = untried[risk] & busy;
        busy = busy | tried[risk];
        from_source_.state(network.parts().risk(risk)) = drawn_.risk(risk) | tried[risk];
      }
      if (!busy.any()) return;
      for (ArcId arc = 0; arc < network.arc_count(); ++arc)
        from_source_.state(Parts::arc(arc)) = drawn_.arc(arc);
      const Lanes still_down = down_among(busy);
      for (RiskId risk = 0; risk < tried.size(); ++risk)
        repairs.risk(risk) += (tried[risk] - still_down).count();
    }
  }

  const PresentEdges& edges_;
  Problem flood_;
  Kernel from_source_;
  Kernel to_sink_;
  // The own states of the flood's parts, where it has risks.
  ByPart<Lanes> drawn_;
  double read_ = 0;
};

}  // namespace

ByPart<Measured> sample_repairs(const Problem& problem, std::uint64_t seed, double effort) {
  // Any chance will do that gives every member an edge.
  const EdgeGraph graph(with_risks_copied(problem, [](RiskId /*risk*/) { return Probability{0.5, 0.5}; }));
  const PresentEdges edges(graph);
  RepairTrials passes(problem.network(), edges, seed);
  ByPart<double> repairs(problem.network().parts());
  double trials = 0;
  for (; passes.spent() < effort; trials += kLanes) passes.count(repairs);
  return by_part(repairs.parts(), [&](Part part) {
    const double rate = repairs[part] / trials;
    return Measured{rate, std::sqrt(repairs[part] * (1 - rate) + kUnseenTrials) / trials};
  });
}

}  // namespace layercut
