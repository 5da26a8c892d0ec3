#include "rare/connectivity/walks.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace layercut {

namespace {

// The relative change at which the sums count as settled. A score may pass 1 by about this for each edge.
constexpr double kSettled = 1e-6;
// Sums that have not settled in this many rounds grow for ever, or so nearly that walks would wander.
constexpr std::uint64_t kMostRounds = 200;
// Two rounds settle a network without cycles, and a third shows that they did.
constexpr std::uint64_t kLeastRounds = 3;
// Walks that sum to this much say nothing of a chance, which is at most 1.
constexpr double kUselessSum = 1e6;
// What is left of a sum when one of its terms is taken out is never taken for less than this share of it.
constexpr double kRounding = 1e-15;

// The nodes that reach the sink, nearest first, without the sink itself.
std::vector<NodeId> nodes_before_sink(const PresentEdges& edges) {
  std::vector<NodeId> order{edges.graph().sink()};
  std::vector<bool> seen(edges.graph().node_count());
  seen[order.front()] = true;
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const Link link : edges.in(order[i])) {
      if (!seen[link.node]) order.push_back(link.node);
      seen[link.node] = true;
    }
  }
  return {order.begin() + 1, order.end()};
}

}  // namespace

Walks::Walks(const Model& model, std::uint64_t effort)
    : model_(&model),
      edges_(&model.edges()),
      state_(model.switches(), model.risks()),
      likeliest_(*edges_),
      node_walks_(edges_->graph().node_count()),
      edge_walks_(edges_->graph().edge_count()) {
  if (!sum_walks(effort)) return;
  for (const Link link : edges_->out(edges_->graph().source())) scale_ += sums_[link.arc];
  if (scale_ < std::numeric_limits<double>::min()) scale_ = 0;
}

bool Walks::sum_walks(std::uint64_t effort) {
  const EdgeGraph& graph = edges_->graph();
  const std::vector<NodeId> order = nodes_before_sink(*edges_);
  const std::vector<Probability>& own = model_->switches();
  sums_.assign(graph.edge_count(), 0);
  std::vector<double> from_node(graph.node_count());
  from_node[graph.sink()] = 1;
  const std::uint64_t rounds =
      std::clamp<std::uint64_t>(effort / edges_->all().size(), kLeastRounds, kMostRounds);
  for (std::uint64_t round = 0; round < rounds; ++round) {
    bool settled = true;
    for (const NodeId node : order) {
      double total = 0;
      for (const Link link : edges_->out(node)) {
        if (link.node == graph.source()) continue;
        const double onward =
            std::max(from_node[link.node] - sums_[link.arc ^ 1], kRounding * from_node[link.node]);
        total += sums_[link.arc] = own[link.arc].works * onward;
      }
      if (total > kUselessSum) return false;
      settled = settled && total <= from_node[node] * (1 + kSettled);
      from_node[node] = total;
    }
    if (settled) return true;
  }
  return false;
}

double Walks::walk(Random& random) {
  const EdgeGraph& graph = edges_->graph();
  const std::vector<Probability>& own = model_->switches();
  path_.clear();
  ++walks_;
  double weight = 1 / scale_;
  for (NodeId node = graph.source(); node != graph.sink(); node = graph.head(path_.back())) {
    node_walks_[node] = walks_;
    const auto links = edges_->out(node);
    const auto share = [&](Link link) { return node_walks_[link.node] == walks_ ? 0 : sums_[link.arc]; };
    spent_ += links.size() + 2;
    double total = 0;
    for (const Link link : links) total += share(link);
    if (total < std::numeric_limits<double>::min()) return 0;
    const double goal = random.uniform() * total;
    const Link* taken = links.data();
    for (double sum = share(*taken); sum < goal;) sum += share(*++taken);
    weight *= own[taken->arc].works * (total / sums_[taken->arc]);
    edge_walks_[taken->arc] = walks_;
    path_.push_back(taken->arc);
  }
  return weight;
}

double Walks::draw(Random& random, const StateListener& listener) {
  double weight = walk(random);
  if (weight == 0) return 0;
  state_.redraw(random);
  for (const RiskId risk : model_->risks().of_any(path_)) {
    state_.fix(risk, 1);
    weight *= model_->risks().probabilities()[risk].works;
  }
  const auto works = [this](EdgeId edge) { return edge_walks_[edge] == walks_ || state_.works(edge); };
  likeliest_.find(edges_->graph().sink(), works);
  const auto is_kept = [this](EdgeId edge) {
    return likeliest_.way_into(edges_->graph().head(edge)) == edge;
  };
  // From the sink back, since only the nodes of the path just found are up to date.
  if (!std::all_of(path_.rbegin(), path_.rend(), is_kept)) return 0;
  if (listener) listener(weight, state_.whole(edges_->graph(), works));
  return weight;
}

}  // namespace layercut
