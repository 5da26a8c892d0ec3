#include "importance/sliced_importance.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <queue>
#include <utility>

#include "max_flow/present_edges.hpp"
#include "network/state_vector.hpp"
#include "sampling/bernoulli.hpp"
#include "sampling/lanes.hpp"

namespace layercut {
namespace {

// A step over all lanes takes as long as this many steps of a search in one state.
constexpr double kStepWork = 1.5;

// The lanes in which each node is joined to one terminal. The edges must outlive it.
class Flood {
 public:
  Flood(const PresentEdges& edges, Side terminal)
      : edges_(&edges),
        terminal_(terminal),
        order_{terminal_node(edges.graph(), terminal)},
        ranks_(edges.graph().node_count(), kUnranked),
        joined_(edges.graph().node_count()) {
    ranks_[order_[0]] = 0;
    for (std::size_t next = 0; next < order_.size(); ++next) {
      for (const Link link : edges.onward(terminal, order_[next])) {
        if (ranks_[link.node] != kUnranked) continue;
        ranks_[link.node] = static_cast<std::uint32_t>(order_.size());
        order_.push_back(link.node);
      }
    }
  }

  // Takes its work from `effort`, and returns false if that ran out. Nodes nearest to the terminal go first,
  // so that lanes which took a detour catch up before the others move on.
  bool spread(const Lanes& lanes, const std::vector<Lanes>& states, double& effort) {
    std::fill(joined_.begin(), joined_.end(), Lanes::none());
    joined_[order_[0]] = lanes;
    std::vector<std::uint8_t> waits(order_.size());
    std::priority_queue<std::uint32_t, std::vector<std::uint32_t>, std::greater<>> waiting;
    for (waiting.push(0); !waiting.empty() && effort > 0;) {
      const NodeId node = order_[waiting.top()];
      waits[waiting.top()] = 0;
      waiting.pop();
      for (const auto [next, edge] : edges_->onward(terminal_, node)) {
        effort -= kStepWork;
        const Lanes gained = (joined_[node] & states[edges_->graph().coordinate(edge)]) - joined_[next];
        if (!gained.any()) continue;
        joined_[next] = joined_[next] | gained;
        if (std::exchange(waits[ranks_[next]], 1) == 0) waiting.push(ranks_[next]);
      }
    }
    return waiting.empty();
  }

  [[nodiscard]] const Lanes& joined(NodeId node) const { return joined_[node]; }

 private:
  static constexpr std::uint32_t kUnranked = ~0U;

  const PresentEdges* edges_;
  Side terminal_;
  std::vector<NodeId> order_;
  std::vector<std::uint32_t> ranks_;
  std::vector<Lanes> joined_;
};

}  // namespace

std::vector<Measured> sample_repairs(const Problem& problem, std::uint64_t seed, double effort) {
  const FlowGraph graph(problem);
  const PresentEdges edges(graph);
  std::vector<Probability> chances;
  for (std::size_t i = 0; i < coordinate_count(problem.network()); ++i)
    chances.push_back(coordinate_probability(problem.network(), i));
  BernoulliRows rows(chances);
  rows.start_stream(seed);
  // The last row is for the edges that feed several sources.
  std::vector<Lanes> states(chances.size() + 1, Lanes::all());
  std::vector<double> repairs(states.size());
  Flood from_source(edges, Side::kSource);
  Flood to_sink(edges, Side::kSink);

  double trials = 0;
  for (;; trials += kLanes) {
    rows.draw(states);
    effort -= kStepWork * static_cast<double>(2 * states.size() + edges.all().size());
    if (!from_source.spread(Lanes::all(), states, effort) ||
        !to_sink.spread(Lanes::all() - from_source.joined(graph.sink()), states, effort))
      break;
    for (const auto [head, edge] : edges.all()) {
      const Lanes mended = from_source.joined(graph.tail(edge)) & to_sink.joined(head);
      if (mended.any()) repairs[graph.coordinate(edge)] += mended.count();
    }
  }

  std::vector<Measured> found;
  for (std::size_t i = 0; trials > 0 && i < chances.size(); ++i) {
    const double rate = repairs[i] / trials;
    found.push_back({rate, std::sqrt(repairs[i] * (1 - rate) + kUnseenTrials) / trials});
  }
  return found;
}

}  // namespace layercut
