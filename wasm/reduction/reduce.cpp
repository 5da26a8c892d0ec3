#include "reduction/reduce.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

#include "network/whole_capacities.hpp"
#include "reduction/relevance.hpp"
#include "reduction/series.hpp"
#include "reduction/skeleton.hpp"

namespace layercut {
namespace {

using Way = Skeleton::Way;

// An arc of a block, between nodes of the skeleton.
struct Remnant {
  NodeId from;
  NodeId to;
  Term term;
  bool directed;
  // With a demand, the arc whose capacities it has; none where it is unlimited.
  std::optional<ArcId> original = std::nullopt;
};

// A larger block outgrows the processor's cache, and solvers then lose most of their time to a scattered
// file.
constexpr std::size_t kMostArcsInCache = 50'000;

// Lists neighbours near each other. A counting sort.
void sort_along_walk(std::vector<Remnant>& arcs, const std::vector<std::uint32_t>& turn) {
  std::vector<std::uint32_t> starts(turn.size() + 2);
  for (const Remnant& arc : arcs) ++starts[turn[arc.to] + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<Remnant> sorted(arcs.size());
  for (const Remnant& arc : arcs) sorted[starts[turn[arc.to]]++] = arc;
  arcs = std::move(sorted);
}

class Reducer {
 public:
  Reducer(const Problem& problem, Using use, ReducedProblem& result)
      : problem_(problem),
        network_(problem.network()),
        use_values_(use == Using::kProbabilities),
        every_node_(use == Using::kEveryPart),
        result_(result),
        formula_(result.formula),
        feeder_(network_.node_count()),
        graph_(feeder_ + 1, network_.arc_count(), result.formula),
        node_terms_(feeder_ + 1, kAlways),
        leader_(feeder_ + 1) {}

  void run() {
    result_.factor_term = kAlways;
    if (problem_.criterion().demand != 0.0) split();
    values_ = formula_.evaluate(network_);
    result_.factor = values_[result_.factor_term];
    if (!problem_.is_flow()) list_links();
    names_.resize(graph_.node_count());
    for (std::uint32_t block = 1; block < remnants_.size(); ++block) {
      if (tree_.required_count[block] > 0) add_block(block);
    }
  }

 private:
  void multiply(Term term) { result_.factor_term = formula_.series(result_.factor_term, term); }

  // A node that must work goes into the factor, and never fails from then on.
  void require(NodeId node) { multiply(std::exchange(node_terms_[node], kAlways)); }

  NodeId leader(NodeId node) {
    while (leader_[node] != node) node = leader_[node] = leader_[leader_[node]];
    return node;
  }

  void split() {
    const Criterion& criterion = problem_.criterion();
    for (NodeId node = 0; node < network_.node_count(); ++node) {
      if (every_node_ || network_.nodes()[node].fails > 0) node_terms_[node] = formula_.node(node);
    }
    if (criterion.sources.size() == 1) require(network_.source());
    for (const NodeId sink : criterion.sinks) require(sink);
    for (const NodeId source : criterion.sources) {
      if (network_.nodes()[source].fails == 0) node_terms_[source] = kAlways;
    }
    merge_inseparable_nodes();
    add_links();
    std::vector<NodeId> sinks;
    for (const NodeId sink : criterion.sinks) {
      if (leader(sink) != leader(feeder_)) sinks.push_back(leader(sink));
    }
    tree_ = keep_relevant(graph_, leader(feeder_), sinks);
    if (tree_.entries.empty()) {
      result_.factor_term = kNever;
      return;
    }
    for (const NodeId entry : tree_.entries) require(entry);
    remnants_.resize(tree_.entries.size());
    if (problem_.is_flow()) {
      list_flow_arcs();
    } else {
      multiply(merge_in_series(graph_, tree_, node_terms_, formula_));
    }
  }

  // The feeder stands for the sources: it is one with those that cannot fail, and has a link to each other.
  void merge_inseparable_nodes() {
    std::iota(leader_.begin(), leader_.end(), 0);
    const auto merge = [&](NodeId a, NodeId b) {
      if (node_terms_[a] != kAlways || node_terms_[b] != kAlways) return;
      const NodeId kept = leader(a);
      leader_[leader(b)] = kept;
    };
    for (const NodeId source : problem_.criterion().sources) merge(feeder_, source);
    if (!use_values_ || problem_.is_flow()) return;
    for (const Arc& arc : network_.arcs()) {
      if (!arc.directed && arc.probability.fails == 0) merge(arc.from, arc.to);
    }
  }

  [[nodiscard]] bool is_useless(const Arc& arc) const {
    const auto& nodes = network_.nodes();
    return use_values_ &&
           (arc.probability.works == 0 || nodes[arc.from].works == 0 || nodes[arc.to].works == 0);
  }

  void add_links() {
    for (ArcId id = 0; id < network_.arc_count(); ++id) {
      const Arc& arc = network_.arcs()[id];
      const Term term = Formula::arc(id);
      if (!is_useless(arc)) graph_.join(leader(arc.from), leader(arc.to), term, arc.directed ? kNever : term);
    }
    for (const NodeId source : problem_.criterion().sources)
      graph_.join(leader(feeder_), leader(source), kAlways, kAlways);
  }

  void list(Remnant arc) {
    // No path goes back over an arc at a terminal, so it may as well be open.
    const std::uint32_t block = std::max(tree_.block[arc.from], tree_.block[arc.to]);
    if (arc.from == tree_.entries[block] || tree_.ends_block(arc.to)) arc.directed = false;
    remnants_[block].push_back(arc);
  }

  // The arcs as they came, since the two ways of a link are not independent where flows are concerned.
  void list_flow_arcs() {
    for (ArcId id = 0; id < network_.arc_count(); ++id) {
      const Arc& arc = network_.arcs()[id];
      const NodeId from = leader(arc.from);
      const NodeId to = leader(arc.to);
      if (!is_useless(arc) && (graph_.leads(from, to) || (!arc.directed && graph_.leads(to, from))))
        list({from, to, Formula::arc(id), arc.directed, id});
    }
    for (const NodeId source : problem_.criterion().sources) {
      if (graph_.leads(feeder_, source)) list({feeder_, source, kAlways, false});
    }
    const WholeCapacities whole(problem_);
    for (std::uint32_t block = 1; block < remnants_.size(); ++block) {
      if (remnants_[block].size() == 1) absorb_lone_arc(block, whole);
    }
  }

  void absorb_lone_arc(std::uint32_t block, const WholeCapacities& whole) {
    const Remnant& arc = remnants_[block].front();
    tree_.required_count[block] = 0;
    if (!arc.original) return;
    Probability enough{0, 0};
    const Capacities& working = problem_.capacities()[*arc.original];
    const auto units = whole.of(*arc.original).last(working.size());
    for (std::size_t i = 0; i < working.size(); ++i)
      (units[i] >= whole.demand() ? enough.works : enough.fails) += working[i].probability;
    multiply(formula_.series(arc.term, formula_.constant(enough)));
  }

  void list_links() {
    if (tree_.entries.empty()) return;
    for (Way link = 0; link < graph_.way_count(); link += 2) {
      if (!graph_.linked(link)) continue;
      const Way way = graph_.term(link) == kNever ? Skeleton::opposite(link) : link;
      const Term there = graph_.term(way);
      const Term back = graph_.term(Skeleton::opposite(way));
      const bool two_way = there == back || (use_values_ && values_[there].works == values_[back].works &&
                                             values_[there].fails == values_[back].fails);
      list({graph_.from(way), graph_.to(way), there, !two_way});
      if (!two_way && back != kNever) list({graph_.to(way), graph_.from(way), back, true});
    }
  }

  void add_block(std::uint32_t block) {
    if (remnants_[block].size() > kMostArcsInCache) sort_along_walk(remnants_[block], tree_.turn);
    BlockTerms terms{{kAlways, kAlways}, {}};
    Criterion criterion{{0}, {}, problem_.criterion().demand};
    const auto name = [&](NodeId node) -> NodeId {
      if (node == tree_.entries[block]) return 0;
      if (names_[node] != 0) return names_[node];
      const bool first_sink = tree_.required[node] && criterion.sinks.empty();
      names_[node] = first_sink ? 1 : static_cast<NodeId>(terms.nodes.size());
      if (!first_sink) terms.nodes.push_back(node_terms_[node]);
      if (tree_.required[node]) criterion.sinks.push_back(names_[node]);
      return names_[node];
    };
    std::vector<Arc> arcs;
    std::vector<Capacities> capacities;
    for (const Remnant& arc : remnants_[block]) {
      terms.arcs.push_back(arc.term);
      arcs.push_back({name(arc.from), name(arc.to), values_[arc.term], arc.directed});
      if (problem_.is_flow())
        capacities.push_back(arc.original ? problem_.capacities()[*arc.original] : Capacities{});
    }
    std::vector<Probability> nodes;
    nodes.reserve(terms.nodes.size());
    for (const Term term : terms.nodes) nodes.push_back(values_[term]);
    result_.blocks.emplace_back(Network(std::move(nodes), std::move(arcs), 0, 1), criterion,
                                std::move(capacities));
    result_.block_terms.push_back(std::move(terms));
  }

  const Problem& problem_;
  const Network& network_;
  bool use_values_;
  bool every_node_;
  ReducedProblem& result_;
  Formula& formula_;
  NodeId feeder_;
  Skeleton graph_;
  std::vector<Term> node_terms_;
  std::vector<NodeId> leader_;
  BlockTree tree_;
  // By block.
  std::vector<std::vector<Remnant>> remnants_;
  // Each node's number within its block.
  std::vector<NodeId> names_;
  std::vector<Probability> values_;
};

}  // namespace

ReducedProblem reduce(const Problem& problem, Using use) {
  ReducedProblem result{{}, {}, Formula(problem.network()), kNever, {}};
  Reducer(problem, use, result).run();
  return result;
}

}  // namespace layercut
