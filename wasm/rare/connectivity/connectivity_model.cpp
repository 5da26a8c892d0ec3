#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "edges/likeliest_path.hpp"
#include "edges/pivots.hpp"
#include "rare/connectivity/conditioned_trials.hpp"
#include "rare/connectivity/movers.hpp"
#include "rare/connectivity/walks.hpp"
#include "rare/model.hpp"

namespace layercut {

namespace {

// Every sink is reached. The switches are the edges.
class ConnectivityModel final : public Model {
 public:
  ConnectivityModel(const Problem& problem, std::uint64_t effort)
      : graph_(problem),
        edges_(graph_),
        families_(find_disjoint_cuts(graph_, effort)),
        obvious_(find_obvious_cuts(graph_, families_, effort)),
        state_(graph_),
        from_source_(graph_, Side::kSource),
        pivots_(edges_) {}

  [[nodiscard]] const std::vector<Probability>& switches() const override { return graph_.probabilities(); }
  [[nodiscard]] const PresentEdges& edges() const override { return edges_; }
  [[nodiscard]] double allowance() const override { return 0; }
  [[nodiscard]] const std::vector<std::vector<EdgeId>>& obvious_cuts() const override { return obvious_; }

  Conditioned conditioned(Outcome outcome) override {
    return {outcome == Outcome::kFails ? families_.front().bound.fails : 0,
            std::make_unique<ConditionedTrials>(graph_, families_.front(), outcome)};
  }

  std::unique_ptr<Trials> walks(std::uint64_t effort) override {
    return graph_.sinks().size() == 1 ? std::make_unique<Walks>(edges_, effort) : nullptr;
  }

  double surprise_of(const EdgeCut& cut) override { return cut.surprise; }

  // A cut that has failed whole is the witness if the source reaches all its tails.
  double score(const EdgeCut& cut, double weight, Random& random, const StateListener& listener) override {
    state_.redraw(random);
    const auto works = [this](EdgeId edge) { return state_.works(edge); };
    if (!reaches_tails(graph_, cut, from_source_, works)) return 0;
    if (!listener) return weight;
    std::vector<bool> failed(graph_.edge_count());
    for (const EdgeId edge : cut.edges) failed[edge] = true;
    const auto works_off_cut = [&](EdgeId edge) { return !failed[edge] && works(edge); };
    return scored(weight, graph_, works_off_cut, listener);
  }

  std::unique_ptr<Mover> mover(Outcome outcome) override {
    return outcome == Outcome::kFails ? make_failure_mover(edges_) : make_success_mover(edges_);
  }

  std::vector<std::vector<SwitchId>> seeds(Outcome outcome, std::uint64_t effort) override {
    return outcome == Outcome::kFails ? obvious_cuts() : disjoint_trees(effort);
  }

  const std::vector<EdgeId>& pivots(const EdgeStates& states, std::uint64_t& spent) override {
    const std::uint64_t start = pivots_.spent();
    const std::vector<EdgeId>& found = pivots_.of(states);
    spent += pivots_.spent() - start;
    return found;
  }

  [[nodiscard]] std::uint64_t spent() const override { return from_source_.spent(); }

 private:
  // The likeliest path to every sink, again and again, over the edges that are left.
  std::vector<std::vector<SwitchId>> disjoint_trees(std::uint64_t effort) {
    const std::vector<NodeId>& sinks = graph_.sinks();
    LikeliestPath paths(edges_);
    std::vector<bool> taken(graph_.edge_count());
    std::vector<std::vector<SwitchId>> trees;
    do {
      paths.find(std::nullopt, [&](EdgeId edge) { return !taken[edge]; });
      if (!std::all_of(sinks.begin(), sinks.end(), [&](NodeId sink) { return paths.reached(sink); })) break;
      std::vector<bool> held(graph_.node_count());
      held[graph_.source()] = true;
      std::vector<SwitchId>& tree = trees.emplace_back();
      for (NodeId node : sinks) {
        for (; !held[node]; node = graph_.tail(paths.way_into(node))) {
          held[node] = true;
          if (graph_.cost(paths.way_into(node)) != kNeverFails) tree.push_back(paths.way_into(node));
        }
      }
      for (const EdgeId edge : tree) taken[edge] = true;
    } while (paths.spent() < effort);
    return trees;
  }

  EdgeGraph graph_;
  PresentEdges edges_;
  std::vector<DisjointCuts> families_;
  std::vector<std::vector<EdgeId>> obvious_;
  LazyState state_;
  Reach from_source_;
  Pivots pivots_;
};

}  // namespace

std::unique_ptr<Model> make_connectivity_model(const Problem& problem, std::uint64_t effort) {
  return std::make_unique<ConnectivityModel>(problem, effort);
}

}  // namespace layercut
