#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "edges/likeliest_path.hpp"
#include "edges/pivots.hpp"
#include "network/risks.hpp"
#include "rare/connectivity/conditioned_trials.hpp"
#include "rare/connectivity/movers.hpp"
#include "rare/connectivity/walks.hpp"
#include "rare/model.hpp"
#include "rare/risks/cut_diagram.hpp"

namespace layercut {

namespace {

// For each cut. More spares the trials of a wide cut some states that cannot score, and lists fewer cuts.
constexpr std::uint64_t kRulingOutEffort = 100'000;

// Every sink is reached. The switches are the edges and the risks.
class ConnectivityModel final : public Model {
 public:
  ConnectivityModel(const Problem& problem, std::uint64_t effort)
      : graph_(without_risks(problem)),
        risks_(problem.network(), graph_),
        switches_(risks_.after(graph_.probabilities())),
        edges_(graph_),
        families_(find_disjoint_cuts(graph_, effort)),
        state_(switches_, risks_),
        from_source_(graph_, Side::kSource),
        pivots_(edges_) {
    for (const Link link : edges_.all()) {
      if (!risks_.of(link.arc).empty())
        graph_.set_probability(link.arc, in_series(switches_[link.arc], risks_.spares(link.arc)));
    }
    obvious_ =
        find_obvious_cuts(graph_, risks_.empty() ? families_ : find_disjoint_cuts(graph_, effort), effort);
  }

  [[nodiscard]] const std::vector<Probability>& switches() const override { return switches_; }
  [[nodiscard]] const EdgeRisks& risks() const override { return risks_; }
  [[nodiscard]] std::vector<SwitchId> switches_of(std::span<const EdgeId> edges) const override {
    std::vector<SwitchId> ids(edges.begin(), edges.end());
    for (const RiskId risk : risks_.of_any(edges)) ids.push_back(risks_.place(risk, switches_));
    return ids;
  }
  [[nodiscard]] const PresentEdges& edges() const override { return edges_; }
  [[nodiscard]] double allowance() const override { return 0; }
  [[nodiscard]] const std::vector<std::vector<EdgeId>>& obvious_cuts() const override { return obvious_; }

  Conditioned conditioned(Outcome outcome) override {
    return {outcome == Outcome::kFails ? families_.front().bound.fails : 0,
            std::make_unique<ConditionedTrials>(*this, families_.front(), outcome)};
  }

  std::unique_ptr<Trials> walks(std::uint64_t effort) override {
    return graph_.sinks().size() == 1 ? std::make_unique<Walks>(*this, effort) : nullptr;
  }

  std::optional<double> surprise_of(const EdgeCut& cut) override {
    if (!risks_.hold_any(cut.edges)) return cut.surprise;
    const auto levels = [this](EdgeId edge) {
      return std::vector<Level>{{0, switches_[edge].fails}, {1, switches_[edge].works}};
    };
    return diagrams_.surprise_of(cut, risks_, [&] {
      return CutDiagram::Question{cut.edges, levels, 1, risks_before(cut)};
    });
  }

  // A cut that has failed whole is the witness if the source reaches all its tails.
  double score(const EdgeCut& cut, double weight, Random& random, const StateListener& listener) override {
    state_.redraw(random);
    if (risks_.hold_any(cut.edges)) {
      diagrams_.draw(
          cut, random, [this](RiskId risk, std::uint8_t state) { state_.fix(risk, state); },
          [](EdgeId /*edge*/, std::uint32_t /*level*/) {});
    }
    const auto works = [this](EdgeId edge) { return state_.works(edge); };
    if (!reaches_tails(graph_, cut, from_source_, works)) return 0;
    if (!listener) return weight;
    std::vector<bool> failed(graph_.edge_count());
    for (const EdgeId edge : cut.edges) failed[edge] = true;
    const auto works_off_cut = [&](EdgeId edge) { return !failed[edge] && works(edge); };
    listener(weight, state_.whole(graph_, works_off_cut));
    return weight;
  }

  std::unique_ptr<Mover> mover(Outcome outcome) override {
    return outcome == Outcome::kFails ? make_failure_mover(edges_) : make_success_mover(edges_);
  }

  [[nodiscard]] std::unique_ptr<LiveState> live_state() const override {
    return make_live_connection(edges_);
  }

  const std::vector<EdgeId>& pivots(const EdgeStates& states, std::uint64_t& spent) override {
    const std::uint64_t start = pivots_.spent();
    const std::vector<EdgeId>& found = pivots_.of(states);
    spent += pivots_.spent() - start;
    return found;
  }

  [[nodiscard]] std::uint64_t spent() const override { return from_source_.spent() + diagrams_.spent(); }

  // The likeliest path to every sink, again and again, over the edges that are left.
  std::vector<std::vector<EdgeId>> ways(std::uint64_t effort) override {
    const std::vector<NodeId>& sinks = graph_.sinks();
    LikeliestPath paths(edges_);
    std::vector<bool> taken(graph_.edge_count());
    std::vector<std::vector<EdgeId>> trees;
    do {
      paths.find(std::nullopt, [&](EdgeId edge) { return !taken[edge]; });
      if (!std::all_of(sinks.begin(), sinks.end(), [&](NodeId sink) { return paths.reached(sink); })) break;
      std::vector<bool> held(graph_.node_count());
      held[graph_.source()] = true;
      std::vector<EdgeId>& tree = trees.emplace_back();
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

 private:
  // Some of a cut's risks that by themselves bring down a cut nearer the source, which is then the witness.
  std::vector<RiskId> risks_before(const EdgeCut& cut) {
    std::vector<RiskId> found = risks_.of_any(cut.edges);
    const std::uint64_t end = from_source_.spent() + kRulingOutEffort;
    std::erase_if(found, [&](RiskId risk) {
      return from_source_.spent() > end || reaches_tails(graph_, cut, from_source_, [&](EdgeId edge) {
               const auto own = risks_.of(edge);
               return !std::binary_search(own.begin(), own.end(), risk);
             });
    });
    return found;
  }

  // The disjoint cuts are found while it still has the edges' own chances.
  EdgeGraph graph_;
  EdgeRisks risks_;
  std::vector<Probability> switches_;
  PresentEdges edges_;
  std::vector<DisjointCuts> families_;
  std::vector<std::vector<EdgeId>> obvious_;
  LazyState state_;
  Reach from_source_;
  Pivots pivots_;
  CutDiagrams diagrams_;
};

}  // namespace

std::unique_ptr<Model> make_connectivity_model(const Problem& problem, std::uint64_t effort) {
  return std::make_unique<ConnectivityModel>(problem, effort);
}

}  // namespace layercut
