#include "network/reduce.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "network/relevance.hpp"
#include "network/skeleton.hpp"

namespace layercut {
namespace {

using Way = Skeleton::Way;

class Reducer {
 public:
  Reducer(const Network& network, Using use, Reduced& result)
      : network_(network),
        use_values_(use == Using::kProbabilities),
        result_(result),
        formula_(result.formula),
        graph_(network.node_count(), result.formula),
        leader_(network.node_count()) {}

  void run() {
    merge_inseparable_nodes();
    add_links();
    const NodeId source = leader(network_.source());
    const NodeId sink = leader(network_.sink());
    result_.factor_term = formula_.series(own_term(network_.source()), own_term(network_.sink()));
    if (source != sink) chain_ = keep_relevant(graph_, source, sink);
    if (source != sink && chain_.gates.empty()) result_.factor_term = kNever;
    if (!chain_.gates.empty()) {
      bypass_nodes_in_series();
      collect_factor();
    }
    values_ = formula_.evaluate(network_);
    result_.factor = values_[result_.factor_term];
    if (!chain_.gates.empty()) collect_blocks();
  }

 private:
  [[nodiscard]] Term own_term(NodeId node) const {
    return network_.nodes()[node].fails > 0 ? formula_.node(node) : kAlways;
  }

  // The terminals' own failures are in the factor.
  [[nodiscard]] Term node_term(NodeId node) const {
    return node == network_.source() || node == network_.sink() ? kAlways : own_term(node);
  }

  NodeId leader(NodeId node) {
    while (leader_[node] != node) node = leader_[node] = leader_[leader_[node]];
    return node;
  }

  void merge_inseparable_nodes() {
    std::iota(leader_.begin(), leader_.end(), 0);
    if (!use_values_) return;
    for (const Arc& arc : network_.arcs()) {
      if (arc.directed || arc.probability.fails > 0) continue;
      if (node_term(arc.from) != kAlways || node_term(arc.to) != kAlways) continue;
      const NodeId kept = leader(arc.from);
      leader_[leader(arc.to)] = kept;
    }
  }

  void add_links() {
    const auto& nodes = network_.nodes();
    for (ArcId id = 0; id < network_.arc_count(); ++id) {
      const Arc& arc = network_.arcs()[id];
      const bool useless =
          arc.probability.works == 0 || nodes[arc.from].works == 0 || nodes[arc.to].works == 0;
      if (use_values_ && useless) continue;
      const Term term = Formula::arc(id);
      graph_.join(leader(arc.from), leader(arc.to), term, arc.directed ? kNever : term);
    }
  }

  // Replaces a node's two links by one.
  void bypass(NodeId node, Way left, Way right) {
    const auto through = [&](Way back, Way on) {
      return formula_.series(formula_.series(graph_.term(Skeleton::opposite(back)), node_term(node)),
                             graph_.term(on));
    };
    const auto two_way = [&](Way way) { return graph_.term(way) == graph_.term(Skeleton::opposite(way)); };
    const Term forward = through(left, right);
    const Term backward = two_way(left) && two_way(right) ? forward : through(right, left);
    graph_.join(graph_.to(left), graph_.to(right), forward, backward);
  }

  void bypass_nodes_in_series() {
    std::vector<NodeId> waiting(graph_.node_count());
    std::iota(waiting.rbegin(), waiting.rend(), 0);
    while (!waiting.empty()) {
      const NodeId node = waiting.back();
      waiting.pop_back();
      if (graph_.degree(node) == 0 || graph_.degree(node) > 2 || chain_.is_gate(node)) continue;
      const Way left = graph_.first(node);
      const Way right = graph_.next(left);
      waiting.push_back(graph_.to(left));
      if (right != Skeleton::kNoWay) {
        waiting.push_back(graph_.to(right));
        bypass(node, left, right);
      }
      graph_.isolate(node);
    }
  }

  // Takes in the cut nodes, and the blocks that have shrunk to one link.
  void collect_factor() {
    links_.resize(chain_.gates.size());
    for (Way way = 0; way < graph_.way_count(); way += 2) {
      if (!graph_.linked(way)) continue;
      const std::uint32_t block = std::max(chain_.block[graph_.from(way)], chain_.block[graph_.to(way)]);
      links_[block].push_back(graph_.term(way) == kNever ? Skeleton::opposite(way) : way);
    }
    Term& factor = result_.factor_term;
    for (std::size_t block = 1; block < links_.size(); ++block) {
      factor = formula_.series(factor, node_term(chain_.gates[block]));
      if (links_[block].size() > 1) continue;
      factor = formula_.series(factor, graph_.term(links_[block].at(0)));
      links_[block].clear();
    }
  }

  [[nodiscard]] bool is_two_way(Way way) const {
    // No path goes back over a link at a terminal, so it may as well be open.
    if (chain_.is_gate(graph_.from(way)) || chain_.is_gate(graph_.to(way))) return true;
    const Term there = graph_.term(way);
    const Term back = graph_.term(Skeleton::opposite(way));
    return there == back || (use_values_ && values_[there].works == values_[back].works &&
                             values_[there].fails == values_[back].fails);
  }

  void collect_blocks() {
    std::vector<NodeId> renamed(graph_.node_count());
    for (std::size_t block = 1; block < links_.size(); ++block) {
      if (links_[block].empty()) continue;
      Reduced::Terms terms{{kAlways, kAlways}, {}};
      std::vector<Probability> nodes(2);
      std::vector<Arc> arcs;
      const auto name = [&](NodeId node) -> NodeId {
        if (chain_.is_gate(node)) return chain_.block[node] == block ? 1 : 0;
        if (renamed[node] == 0) {
          renamed[node] = static_cast<NodeId>(nodes.size());
          terms.nodes.push_back(node_term(node));
          nodes.push_back(values_[node_term(node)]);
        }
        return renamed[node];
      };
      const auto add_arc = [&](Way way, bool directed) {
        if (graph_.term(way) == kNever) return;
        terms.arcs.push_back(graph_.term(way));
        arcs.push_back({name(graph_.from(way)), name(graph_.to(way)), values_[graph_.term(way)], directed});
      };
      for (const Way way : links_[block]) {
        const bool directed = !is_two_way(way);
        add_arc(way, directed);
        if (directed) add_arc(Skeleton::opposite(way), true);
      }
      result_.blocks.emplace_back(std::move(nodes), std::move(arcs), 0, 1);
      result_.block_terms.push_back(std::move(terms));
    }
  }

  const Network& network_;
  bool use_values_;
  Reduced& result_;
  Formula& formula_;
  Skeleton graph_;
  std::vector<NodeId> leader_;
  Chain chain_;
  // For each block, an open way of each of its links.
  std::vector<std::vector<Way>> links_;
  std::vector<Probability> values_;
};

}  // namespace

Reduced reduce(const Network& network, Using use) {
  Reduced result{{}, {}, Formula(network), kNever, {}};
  Reducer(network, use, result).run();
  return result;
}

}  // namespace layercut
