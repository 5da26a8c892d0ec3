#include <algorithm>
#include <tuple>
#include <utility>

#include "exact/frontier/node_order.hpp"
#include "sampling/random.hpp"

namespace layercut::frontier {
namespace {

// The first nodes of an order.
struct Prefix {
  std::vector<bool> taken;
  std::vector<NodeId> frontier;
  // The same for every order of the same nodes.
  std::uint64_t name = 0;
  double cost = 0;
};

struct Move {
  double score;
  double cost;
  std::uint64_t name;
  std::uint32_t prefix;
  NodeId node;

  // A total order, so that every standard library picks the same moves.
  bool operator<(const Move& other) const {
    return std::tie(score, name, prefix) < std::tie(other.score, other.name, other.prefix);
  }
};

class Beam {
 public:
  Beam(const Network& graph, std::size_t breadth, double& effort)
      : graph_(graph), breadth_(breadth), effort_(effort), marks_(graph.node_count()) {
    Random random(breadth);
    for (NodeId node = 0; node < graph.node_count(); ++node) names_.push_back(random.bits());
    // Repeated products round alike everywhere, which pow does not promise.
    for (double power = 1; states_.size() < 256; power *= kGrowth) states_.push_back(power);
  }

  NodeOrder run(NodeId start, double most_effort) {
    prefixes_.push_back({std::vector<bool>(graph_.node_count()), {}});
    moves_.push_back({0, 0, names_[start], 0, start});
    for (advance(); history_.size() < graph_.node_count(); advance()) {
      if (effort_ > most_effort) return {};
      moves_.clear();
      for (std::uint32_t prefix = 0; prefix < prefixes_.size(); ++prefix) list_moves(prefix);
    }
    NodeOrder order(history_.size());
    std::uint32_t prefix = 0;
    for (std::size_t i = order.size(); i-- > 0;) std::tie(prefix, order[i]) = history_[i][prefix];
    return order;
  }

 private:
  // The states that one more node on the frontier multiplies by.
  static constexpr double kGrowth = 3;

  struct Mark {
    std::uint32_t stamp = 0;
    // Frontier nodes whose last neighbour this is.
    std::uint32_t frees = 0;
  };

  [[nodiscard]] bool is_terminal(NodeId node) const {
    return node == graph_.source() || node == graph_.sink();
  }

  // Lists the frontier's neighbours in `fringe_`.
  void mark_fringe(const Prefix& prefix) {
    fringe_.clear();
    ++stamp_;
    for (const NodeId node : prefix.frontier) {
      std::uint32_t open = 0;
      NodeId last = 0;
      effort_ += static_cast<double>(graph_.out(node).size());
      for (const Link link : graph_.out(node)) {
        if (prefix.taken[link.node]) continue;
        ++open;
        last = link.node;
        if (marks_[last].stamp == stamp_) continue;
        marks_[last] = {stamp_, 0};
        fringe_.push_back(last);
      }
      if (open == 1 && !is_terminal(node)) ++marks_[last].frees;
    }
    if (!fringe_.empty()) return;
    const auto untaken = std::find(prefix.taken.begin(), prefix.taken.end(), false);
    fringe_.push_back(static_cast<NodeId>(untaken - prefix.taken.begin()));
  }

  void list_moves(std::uint32_t index) {
    const Prefix& prefix = prefixes_[index];
    mark_fringe(prefix);
    for (const NodeId node : fringe_) {
      bool stays = is_terminal(node);
      std::size_t fringe = fringe_.size() - 1;
      effort_ += static_cast<double>(graph_.out(node).size()) + 8;
      for (const Link link : graph_.out(node)) {
        if (prefix.taken[link.node]) continue;
        stays = true;
        if (marks_[link.node].stamp != stamp_) ++fringe;
      }
      const std::size_t width = prefix.frontier.size() + (stays ? 1 : 0) - marks_[node].frees;
      const double cost = prefix.cost + states(width);
      // What is to come depends on the frontier, and on the fringe that will replace it.
      const double ahead = 4 * states(width) * (1 + 0.5 * static_cast<double>(fringe));
      moves_.push_back({cost + ahead, cost, prefix.name ^ names_[node], index, node});
    }
  }

  [[nodiscard]] double states(std::size_t width) const {
    return states_[std::min(width, states_.size() - 1)];
  }

  void extend(const Move& move, Prefix& prefix) {
    prefix = prefixes_[move.prefix];
    prefix.name = move.name;
    prefix.cost = move.cost;
    prefix.taken[move.node] = true;
    prefix.frontier.push_back(move.node);
    // A terminal never leaves, since the states go on saying what is joined to it.
    std::erase_if(prefix.frontier, [&](NodeId node) {
      const auto links = graph_.out(node);
      return !is_terminal(node) &&
             std::all_of(links.begin(), links.end(), [&](Link link) { return prefix.taken[link.node]; });
    });
    effort_ +=
        static_cast<double>(graph_.node_count()) / 128 + 4 * static_cast<double>(prefix.frontier.size());
  }

  void advance() {
    // Several moves reach the same nodes, so more than `breadth_` are needed to fill the beam.
    const auto end = moves_.begin() + static_cast<std::ptrdiff_t>(std::min(moves_.size(), 3 * breadth_));
    std::nth_element(moves_.begin(), end, moves_.end());
    std::sort(moves_.begin(), end);
    seen_.assign(8 * breadth_, 0);
    auto& kept = history_.emplace_back();
    next_.resize(breadth_);
    for (auto move = moves_.begin(); move != end && kept.size() < breadth_; ++move) {
      if (std::exchange(seen_[move->name % seen_.size()], move->name) == move->name) continue;
      extend(*move, next_[kept.size()]);
      kept.emplace_back(move->prefix, move->node);
    }
    next_.resize(kept.size());
    std::swap(prefixes_, next_);
  }

  const Network& graph_;
  std::size_t breadth_;
  double& effort_;
  std::vector<std::uint64_t> names_;
  std::vector<double> states_;
  std::vector<Prefix> prefixes_;
  std::vector<Prefix> next_;
  std::vector<Move> moves_;
  std::vector<std::uint64_t> seen_;
  // For each length and prefix: the prefix that it grew from, and its last node.
  std::vector<std::vector<std::pair<std::uint32_t, NodeId>>> history_;
  std::vector<Mark> marks_;
  std::uint32_t stamp_ = 0;
  std::vector<NodeId> fringe_;
};

}  // namespace

NodeOrder beam_order(const Network& graph, NodeId start, std::size_t breadth, double& effort,
                     double most_effort) {
  return Beam(graph, breadth, effort).run(start, most_effort);
}

}  // namespace layercut::frontier
