#include "rare/risks/struck_cuts.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <utility>

#include "bounds/disjoint_cuts.hpp"

namespace layercut {

namespace {

// A search for obvious cuts may pass over the graph this often. More finds wider cuts, under fewer risks.
constexpr std::uint64_t kPassesOfASearch = 16;
// So many of the likeliest sets of risks are tried with each further risk. More leaves time for fewer risks.
constexpr std::size_t kSetsKept = 32;
// A set of risks that is e^14 times less likely than some cut is not worth a search.
constexpr double kFarBehind = 14;
constexpr double kNever = std::numeric_limits<double>::infinity();

class Search {
 public:
  Search(const Model& model, std::uint64_t effort)
      : model_(model), risks_(model.risks()), graph_(model.edges().graph()), effort_(effort) {}

  std::vector<StruckCut> run() {
    least_ = note(graph_, model_.obvious_cuts(), {});
    share_out_risks();
    const std::vector<RiskId> widest = widest_first();
    std::vector<Set> singles;
    for (std::size_t i = 0; i < widest.size() && spent_ < effort_ / 2; ++i)
      singles.push_back(strike({widest[i]}));
    std::vector<Set> kept;
    for (const Set& single : singles) {
      for (std::size_t i = 0, count = kept.size(); i < count && spent_ < effort_; ++i) {
        std::vector<RiskId> more = kept[i].risks;
        more.push_back(single.risks.front());
        kept.push_back(strike(std::move(more)));
      }
      kept.push_back(single);
      std::stable_sort(kept.begin(), kept.end(), likelier<Set>);
      kept.resize(std::min(kept.size(), kSetsKept));
    }
    std::stable_sort(found_.begin(), found_.end(), likelier<StruckCut>);
    return std::move(found_);
  }

 private:
  // With the surprise of their striking and then of the likeliest cut.
  struct Set {
    std::vector<RiskId> risks;
    double surprise = 0;
  };

  template <class Thing>
  static bool likelier(const Thing& a, const Thing& b) {
    return a.surprise < b.surprise;
  }

  // Those that may strike and hold several edges.
  [[nodiscard]] std::vector<RiskId> widest_first() const {
    std::vector<RiskId> order;
    for (RiskId risk = 0; risk < risks_.count(); ++risk) {
      if (risks_.edges(risk).size() > 1 && std::isfinite(risks_.cost(risk))) order.push_back(risk);
    }
    std::stable_sort(order.begin(), order.end(),
                     [&](RiskId a, RiskId b) { return risks_.edges(a).size() > risks_.edges(b).size(); });
    return order;
  }

  [[nodiscard]] double cost_of(const std::vector<RiskId>& struck) const {
    double cost = 0;
    for (const RiskId risk : struck) cost += risks_.cost(risk);
    return cost;
  }

  std::vector<std::vector<EdgeId>> obvious_cuts(const EdgeGraph& graph) {
    const std::uint64_t effort = std::min(kPassesOfASearch * graph.edge_count(), effort_ / 8);
    spent_ += (graph.sinks().size() > 1 ? 4 : 1) * kPassesOfASearch * graph.edge_count();
    return find_obvious_cuts(graph, find_disjoint_cuts(graph, effort), effort);
  }

  // Returns the least surprise. A cut that the struck risks do not touch is known already.
  double note(const EdgeGraph& graph, const std::vector<std::vector<EdgeId>>& cuts,
              const std::vector<RiskId>& struck) {
    double least = kNever;
    const auto is_down = [&](EdgeId edge) { return graph.cost(edge) == 0; };
    for (const std::vector<EdgeId>& cut : cuts) {
      double cost = cost_of(struck);
      for (const EdgeId edge : cut) cost += static_cast<double>(graph.cost(edge)) / kCostPerNat;
      least = std::min(least, cost);
      if (struck.empty() || std::any_of(cut.begin(), cut.end(), is_down))
        found_.push_back({cut, struck, cost});
    }
    return least;
  }

  // A node that no edge can enter passes nothing on, so a cut beyond it need not pay for its edges either.
  void hold(EdgeId edge, EdgeGraph& graph) const {
    graph.set_probability(edge, {0, 1});
    const NodeId node = graph.head(edge);
    const auto in = model_.edges().in(node);
    const auto is_open = [&](Link link) { return graph.probability(link.arc).works > 0; };
    if (node == graph.source() || std::any_of(in.begin(), in.end(), is_open)) return;
    for (const Link link : model_.edges().out(node)) graph.set_probability(link.arc, {0, 1});
  }

  Set strike(std::vector<RiskId> struck) {
    if (cost_of(struck) > least_ + kFarBehind) return {std::move(struck), kNever};
    EdgeGraph graph = graph_;
    for (const RiskId risk : struck) {
      for (const EdgeId edge : risks_.edges(risk)) hold(edge, graph);
    }
    const double least = note(graph, obvious_cuts(graph), struck);
    least_ = std::min(least_, least);
    return {std::move(struck), least};
  }

  // Each pair of edges bears an even share of its risks' costs, which brings out the cuts that many risks
  // cover between them.
  void share_out_risks() {
    EdgeGraph graph = graph_;
    for (RiskId risk = 0; risk < risks_.count(); ++risk) {
      const double fails = std::exp(-2 * risks_.cost(risk) / static_cast<double>(risks_.edges(risk).size()));
      for (const EdgeId edge : risks_.edges(risk)) {
        if (fails > graph.probability(edge).fails) graph.set_probability(edge, {1 - fails, fails});
      }
    }
    note(graph, obvious_cuts(graph), {});
  }

  const Model& model_;
  const EdgeRisks& risks_;
  const EdgeGraph& graph_;
  std::uint64_t effort_;
  std::vector<StruckCut> found_;
  double least_ = kNever;
  std::uint64_t spent_ = 0;
};

}  // namespace

std::vector<StruckCut> find_struck_cuts(const Model& model, std::uint64_t effort) {
  return Search(model, effort).run();
}

}  // namespace layercut
