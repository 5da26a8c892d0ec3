#include "estimators/rare/importance.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "estimators/rare/cut_sampler.hpp"
#include "estimators/rare/pivots.hpp"
#include "estimators/rare/trials.hpp"
#include "network/refusal.hpp"
#include "network/state_vector.hpp"

namespace layercut {
namespace {

constexpr double kMostSeconds = 3600;
constexpr std::uint64_t kMostTreeEffort = 60'000'000;
constexpr std::uint64_t kTrialWork = 12;
constexpr int kReports = 16;

// One kind of trial's scores for each coordinate, nearly all of them 0.
class Tallies {
 public:
  explicit Tallies(std::size_t coordinates) : sums_(coordinates) {}

  // Repeats `trial` until `work()` has grown by `effort`. Progress runs over the half that begins at `done`.
  template <class Trial, class Work>
  void run(Trial trial, Work work, std::uint64_t effort, const Progress& progress, double done) {
    const std::uint64_t start = work();
    for (int part = 1; part <= kReports; ++part) {
      for (; trials_ == 0 || work() - start + trials_ * kTrialWork < effort * part / kReports; ++trials_)
        trial();
      if (progress) progress(done + 0.5 * part / kReports);
    }
  }

  // A trial scores `stake` if it hits, and 0 otherwise.
  void add(std::size_t coordinate, double stake, bool hit) {
    const double score = hit ? stake : 0;
    Sums& sums = sums_[coordinate];
    sums = {sums.scores + score, sums.squares + score * score, std::max(sums.largest, stake)};
  }

  [[nodiscard]] double trials() const { return static_cast<double>(trials_); }

  // The error allows for scores of `unseen`, or of the largest stake, that chance has withheld.
  [[nodiscard]] Measured mean(std::size_t coordinate, double scale, double unseen) const {
    const auto [scores, squares, largest] = sums_[coordinate];
    const double reach = std::max(largest, unseen);
    const double scatter =
        std::max(0.0, squares - scores * scores / trials()) + kUnseenTrials * reach * reach;
    return {std::min(scale * scores / trials(), 1.0), std::min(scale * std::sqrt(scatter) / trials(), 1.0)};
  }

 private:
  struct Sums {
    double scores = 0;
    double squares = 0;
    double largest = 0;
  };
  std::vector<Sums> sums_;
  std::uint64_t trials_ = 0;
};

// An arc's importance does not depend on its own probability, so cuts must be drawn through the arcs that
// never or hardly ever fail, too. They are drawn from this network.
Network with_all_fallible(const Network& network) {
  std::vector<double> chances;
  for (std::size_t i = 0; i < coordinate_count(network); ++i) {
    const double fails = coordinate_probability(network, i).fails;
    if (fails > 0) chances.push_back(fails);
  }
  std::sort(chances.begin(), chances.end());
  const double least = (chances.empty() ? 1 : chances[chances.size() / 2]) / 100;
  const auto raised = [&](Probability p) { return p.fails < least ? Probability{1 - least, least} : p; };
  std::vector<Arc> arcs = network.arcs();
  for (Arc& arc : arcs) arc.probability = raised(arc.probability);
  std::vector<Probability> nodes = network.nodes();
  for (const NodeId node : network.failing_nodes()) nodes[node] = raised(nodes[node]);
  return {std::move(nodes), std::move(arcs), network.source(), network.sink()};
}

// An edge decides the outcome if, with it failed, it is in the failed cut nearest the source and its head
// reaches the sink.
class CutPivots {
 public:
  CutPivots(const Network& network, const FlowGraph& graph, std::uint64_t effort)
      : sampler(graph, CutSampler::Aim::kEveryCut, effort),
        network_(&network),
        graph_(&graph),
        from_source_(graph, Side::kSource),
        to_sink_(graph, Side::kSink) {}

  void score(const LazyState& state, Random& random, Tallies& tallies) {
    const auto [cut, weight] = sampler.draw(random);
    const auto works = [&](EdgeId edge) { return state.works(edge); };
    if (cut == nullptr) return;
    const bool nearest = reaches_tails(*graph_, *cut, from_source_, works);
    // The true chance that the others fail, over the chance that they were drawn with.
    after_.assign(cut->edges.size() + 1, 1);
    for (std::size_t i = cut->edges.size(); i-- > 0;) after_[i] = after_[i + 1] * ratio(cut->edges[i]);
    to_sink_.forget();
    for (const EdgeId edge : cut->edges) to_sink_.block(graph_->tail(edge));
    double before = weight;
    for (std::size_t i = 0; i < cut->edges.size(); before *= ratio(cut->edges[i++])) {
      const EdgeId edge = cut->edges[i];
      tallies.add(graph_->coordinate(edge), before * after_[i + 1],
                  nearest && to_sink_.joined(graph_->head(edge), works));
    }
  }

  [[nodiscard]] std::uint64_t work() const { return sampler.work() + from_source_.work() + to_sink_.work(); }

  CutSampler sampler;

 private:
  [[nodiscard]] double ratio(EdgeId edge) const {
    return coordinate_probability(*network_, graph_->coordinate(edge)).fails /
           graph_->probability(edge).fails;
  }

  const Network* network_;
  const FlowGraph* graph_;
  Reach from_source_;
  Reach to_sink_;
  std::vector<double> after_;
};

}  // namespace

EstimatedImportance estimate_importance(const Network& network, std::uint64_t seed, double seconds,
                                        const Progress& progress) {
  if (!(seconds > 0 && seconds <= kMostSeconds))
    throw Refusal("The effort for importances must be above 0 and at most 3,600 seconds.");
  const auto half = static_cast<std::uint64_t>(seconds * kWorkPerSecond / 2);
  const Network fallible = with_all_fallible(network);
  const FlowGraph graph(fallible, FlowGraph::DeadArcs::kKeep);
  LazyState state(graph, network);
  Random random(seed);

  Tallies plain(coordinate_count(network));
  Pivots pivots(graph);
  const auto plain_trial = [&] {
    state.redraw(random);
    for (const EdgeId edge : pivots.of(state)) plain.add(graph.coordinate(edge), 1, true);
  };
  plain.run(
      plain_trial, [&] { return pivots.work(); }, half, progress, 0);

  Tallies by_cuts(coordinate_count(network));
  const std::uint64_t tree_effort = std::min(half / 3, kMostTreeEffort);
  CutPivots cut_pivots(network, graph, tree_effort);
  const auto cut_trial = [&] {
    state.redraw(random);
    cut_pivots.score(state, random, by_cuts);
  };
  by_cuts.run(
      cut_trial, [&] { return cut_pivots.work(); }, half - tree_effort, progress, 0.5);

  // Either way the variance is about the importance times what one hit adds to it.
  const auto measure = [&](std::size_t coordinate) {
    const double scale = cut_pivots.sampler.scale() / coordinate_probability(fallible, coordinate).fails;
    if (!(scale / by_cuts.trials() < 1 / plain.trials())) return plain.mean(coordinate, 1, 1);
    return by_cuts.mean(coordinate, scale, cut_pivots.sampler.unlisted_weight());
  };
  EstimatedImportance result{{}, std::vector<Measured>(network.node_count())};
  for (ArcId arc = 0; arc < network.arc_count(); ++arc) result.arcs.push_back(measure(arc));
  std::size_t coordinate = network.arc_count();
  for (const NodeId node : network.failing_nodes()) result.nodes[node] = measure(coordinate++);
  return result;
}

}  // namespace layercut
