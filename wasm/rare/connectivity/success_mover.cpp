#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "edges/sink_tree.hpp"
#include "rare/connectivity/movers.hpp"

namespace layercut {

namespace {

// For one sink. It grows the source's side afresh, and pins an edge only where that is the last one by which
// the old state still leads on to the sink. The time is linear however long the path is.
class PathMover final : public Mover {
 public:
  explicit PathMover(const PresentEdges& edges)
      : edges_(edges), graph_(edges.graph()), to_sink_(edges, Side::kSink), grown_(graph_.node_count()) {}

  double round(EdgeStates& states, Temperature& temperature, Random& random,
               std::vector<SwitchId>& pinned) override {
    to_sink_.plant(graph_.sink(), states);
    std::fill(grown_.begin(), grown_.end(), 0);
    waiting_.clear();
    hopes_.clear();
    grow(graph_.source(), states);
    std::size_t next = 0;
    for (; grown_[graph_.sink()] == 0; ++next) {
      const Link link = waiting_[next];
      if (states[link.arc] != 0 && to_sink_.has(link.node) && is_last_hope(next)) {
        pinned.push_back(link.arc);
      } else {
        states[link.arc] = temperature.draw(link.arc, random);
      }
      if (states[link.arc] != 0 && grown_[link.node] == 0) grow(link.node, states);
    }
    for (; next < waiting_.size(); ++next)
      states[waiting_[next].arc] = temperature.draw(waiting_[next].arc, random);
    for (NodeId node = 0; node < graph_.node_count(); ++node) {
      if (grown_[node] != 0 && node != graph_.sink()) continue;
      for (const Link link : edges_.out(node)) states[link.arc] = temperature.draw(link.arc, random);
    }
    spent_ += edges_.all().size() / 2 + waiting_.size() + 1;
    return 0;
  }

  [[nodiscard]] std::uint64_t spent() const override { return spent_ + to_sink_.spent(); }

 private:
  void grow(NodeId node, const EdgeStates& states) {
    grown_[node] = 1;
    if (node == graph_.sink()) return;
    to_sink_.bar(node);
    for (const Link link : edges_.out(node)) {
      if (states[link.arc] != 0) hopes_.push_back(waiting_.size());
      waiting_.push_back(link);
    }
  }

  // Whether no later edge leads on to the sink. One that does not now never will, as the tree only shrinks.
  bool is_last_hope(std::size_t place) {
    while (hopes_.back() > place && !to_sink_.has(waiting_[hopes_.back()].node)) hopes_.pop_back();
    return hopes_.back() == place;
  }

  const PresentEdges& edges_;
  const EdgeGraph& graph_;
  // What reaches the sink by edges that have not been drawn again.
  ReachTree to_sink_;
  std::vector<std::uint8_t> grown_;
  // The edges out of the grown nodes, and the places of those that worked in the old state.
  std::vector<Link> waiting_;
  std::vector<std::size_t> hopes_;
  std::uint64_t spent_ = 0;
};

// For several sinks.
class SinksMover final : public Mover {
 public:
  explicit SinksMover(const PresentEdges& edges) : edges_(edges), sinks_(edges) {}

  double round(EdgeStates& states, Temperature& temperature, Random& random,
               std::vector<SwitchId>& pinned) override {
    const EdgeGraph& graph = edges_.graph();
    sinks_.tree().plant(graph.source(), states);
    for (NodeId tail = 0; tail < graph.node_count(); ++tail) {
      for (const auto [head, edge] : edges_.out(tail)) {
        if (!sinks_.try_failing(edge, states)) {
          pinned.push_back(edge);
          continue;
        }
        states[edge] = temperature.draw(edge, random);
        sinks_.tree().changed(edge, tail, head);
      }
    }
    spent_ += 2 * edges_.all().size();
    return 0;
  }

  [[nodiscard]] std::uint64_t spent() const override { return spent_ + sinks_.spent(); }

 private:
  const PresentEdges& edges_;
  SinkTree sinks_;
  std::uint64_t spent_ = 0;
};

}  // namespace

std::unique_ptr<Mover> make_success_mover(const PresentEdges& edges) {
  if (edges.graph().sinks().size() > 1) return std::make_unique<SinksMover>(edges);
  return std::make_unique<PathMover>(edges);
}

}  // namespace layercut
