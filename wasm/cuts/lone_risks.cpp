// To try each risk on the whole network would take their product. So the risks are halved again and again,
// and the network shrinks at each step to what the risks in hand can still change.

#include "cuts/lone_risks.hpp"

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>

namespace layercut {
namespace {

using Vertex = std::uint32_t;
constexpr Vertex kNoVertex = UINT32_MAX;

// One way along an arc.
struct Edge {
  Vertex from;
  Vertex to;
  ArcId arc;
};

// A directed graph whose vertices are groups of nodes. The sources are vertex 0, which is not among the
// sinks.
struct Sketch {
  Vertex count = 1;
  std::vector<Edge> edges;
  std::vector<Vertex> sinks;
};

Lists<Vertex> neighbours(Vertex count, const std::vector<Edge>& edges, bool backward) {
  return {count, [&](auto add) {
            for (const Edge& edge : edges)
              add(backward ? edge.to : edge.from, backward ? edge.from : edge.to);
          }};
}

// Depth-first searches, each of which leaves out what the earlier ones met.
class Searches {
 public:
  // From each root in turn.
  Searches(const Lists<Vertex>& next, std::span<const Vertex> roots) : root_of_(next.count(), kNoVertex) {
    std::vector<std::pair<Vertex, std::uint32_t>> stack;
    for (const Vertex root : roots) {
      const auto meet = [&](Vertex vertex) {
        if (root_of_[vertex] != kNoVertex) return;
        root_of_[vertex] = root;
        stack.emplace_back(vertex, next.starts()[vertex]);
      };
      for (meet(root); !stack.empty();) {
        if (auto& [vertex, place] = stack.back(); place < next.starts()[vertex + 1]) {
          meet(next.all()[place++]);
        } else {
          finished_.push_back(vertex);
          stack.pop_back();
        }
      }
    }
    std::reverse(finished_.begin(), finished_.end());
  }

  [[nodiscard]] Vertex root_of(Vertex vertex) const { return root_of_[vertex]; }
  // The last to be finished first.
  [[nodiscard]] const std::vector<Vertex>& met() const { return finished_; }

 private:
  std::vector<Vertex> root_of_;
  std::vector<Vertex> finished_;
};

// Groups the vertices that are reached together as long as the `safe` edges hold, by Kosaraju's method. Two
// kinds of edge that change no verdict make the groups larger: into the source, and out of an only sink.
Searches groups_of(const Sketch& sketch, std::vector<Edge> safe) {
  std::vector<Vertex> all;
  for (Vertex vertex = 0; vertex < sketch.count; ++vertex) {
    all.push_back(vertex);
    safe.push_back({vertex, 0, 0});
    if (sketch.sinks.size() == 1) safe.push_back({sketch.sinks.front(), vertex, 0});
  }
  const Searches order(neighbours(sketch.count, safe, false), all);
  return {neighbours(sketch.count, safe, true), order.met()};
}

// Without the vertices that lead to no sink. `source` becomes vertex 0.
Sketch trimmed(const Sketch& sketch, Vertex source) {
  const Searches useful(neighbours(sketch.count, sketch.edges, true), sketch.sinks);
  Sketch result;
  std::vector<Vertex> renamed(sketch.count, kNoVertex);
  for (const Vertex vertex : useful.met()) renamed[vertex] = vertex == source ? 0 : result.count++;
  for (const Vertex sink : sketch.sinks) result.sinks.push_back(renamed[sink]);
  for (const auto [from, to, arc] : sketch.edges) {
    if (renamed[to] != kNoVertex) result.edges.push_back({renamed[from], renamed[to], arc});
  }
  return result;
}

// A smaller sketch with the same verdict, whichever of the `exposed` edges fail. It has no sink where they
// all can.
template <class Exposed>
Sketch shrunk(const Sketch& sketch, Exposed exposed) {
  std::vector<Edge> safe = sketch.edges;
  std::erase_if(safe, exposed);
  const Searches groups = groups_of(sketch, std::move(safe));
  const Vertex source = groups.root_of(0);
  std::vector<bool> is_sink(sketch.count);
  for (const Vertex sink : sketch.sinks) is_sink[groups.root_of(sink)] = groups.root_of(sink) != source;
  Sketch grouped{sketch.count, {}, {}};
  std::vector<Edge> between;
  std::vector<Vertex> after_sinks;
  for (const Edge& edge : sketch.edges) {
    const Vertex from = groups.root_of(edge.from);
    const Vertex to = groups.root_of(edge.to);
    if (from == to || to == source || (is_sink[from] && sketch.sinks.size() == 1)) continue;
    grouped.edges.push_back({from, to, edge.arc});
    if (exposed(edge)) continue;
    between.push_back(grouped.edges.back());
    if (is_sink[from]) after_sinks.push_back(to);
  }
  // A sink is reached if one before it is. No safe edges lead back, or the two would be one group.
  const Searches implied(neighbours(sketch.count, between, false), after_sinks);
  for (Vertex vertex = 0; vertex < sketch.count; ++vertex) {
    if (is_sink[vertex] && implied.root_of(vertex) == kNoVertex) grouped.sinks.push_back(vertex);
  }
  return trimmed(grouped, source);
}

// What the sources reach, with the nearest edges first.
Sketch sketch_of(const Problem& problem, const ByPart<std::uint8_t>& present) {
  const Network& network = problem.network();
  Sketch sketch;
  std::vector<Vertex> vertex_of(network.node_count(), kNoVertex);
  std::vector<NodeId> queue = problem.terminals().sources;
  std::erase_if(queue, [&](NodeId source) { return present.nodes()[source] == 0; });
  for (const NodeId source : queue) vertex_of[source] = 0;
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const auto [node, arc] : network.out(queue[next])) {
      if (present.arcs()[arc] == 0 || present.nodes()[node] == 0) continue;
      if (vertex_of[node] == kNoVertex) {
        vertex_of[node] = sketch.count++;
        queue.push_back(node);
      }
      sketch.edges.push_back({vertex_of[queue[next]], vertex_of[node], arc});
    }
  }
  for (const NodeId sink : problem.terminals().sinks) {
    if (vertex_of[sink] != 0) sketch.sinks.push_back(vertex_of[sink]);
  }
  return sketch;
}

class Halving {
 public:
  explicit Halving(const Network& network) : network_(&network), stamps_(network.parts()) {}

  // Adds those of `risks` that cut a sink off to `found`.
  void search(const Sketch& sketch, std::span<const RiskId> risks, std::vector<Part>& found) {
    ++stamp_;
    for (const RiskId risk : risks) {
      for (const Part member : network_->members(risk)) stamps_[member] = stamp_;
    }
    const Sketch left = shrunk(sketch, [&](const Edge& edge) {
      const Arc& arc = network_->arcs()[edge.arc];
      return stamps_.arc(edge.arc) == stamp_ || stamps_.node(arc.from) == stamp_ ||
             stamps_.node(arc.to) == stamp_;
    });
    if (left.sinks.empty()) return;
    if (risks.size() == 1) return found.push_back(network_->parts().risk(risks.front()));
    search(left, risks.first(risks.size() / 2), found);
    search(left, risks.subspan(risks.size() / 2), found);
  }

 private:
  const Network* network_;
  ByPart<std::uint32_t> stamps_;
  std::uint32_t stamp_ = 0;
};

}  // namespace

std::vector<Part> lone_risks(const Problem& problem, const ByPart<std::uint8_t>& present) {
  const Network& network = problem.network();
  if (network.risks().empty()) return {};
  const Parts parts = network.parts();
  std::vector<bool> met(network.risks().size());
  const auto meet_risks_of = [&](Part part, std::vector<RiskId>& list) {
    for (const RiskId risk : network.risks_of(part)) {
      if (!met[risk]) list.push_back(risk);
      met[risk] = true;
    }
  };
  std::vector<RiskId> on_sinks;
  for (const NodeId sink : problem.terminals().sinks) meet_risks_of(parts.node(sink), on_sinks);
  // Risks that lie near each other stay together, so that a half leaves most of the network safe.
  const Sketch sketch = sketch_of(problem, present);
  std::vector<RiskId> others;
  for (const Edge& edge : sketch.edges) {
    const Arc& arc = network.arcs()[edge.arc];
    for (const Part part : {parts.node(arc.from), Parts::arc(edge.arc), parts.node(arc.to)})
      meet_risks_of(part, others);
  }
  std::vector<Part> found;
  found.reserve(on_sinks.size());
  for (const RiskId risk : on_sinks) found.push_back(parts.risk(risk));
  Halving(network).search(sketch, others, found);
  std::sort(found.begin(), found.end());
  return found;
}

}  // namespace layercut
