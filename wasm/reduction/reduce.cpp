#include "reduction/reduce.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "network/whole_capacities.hpp"
#include "reduction/blocks.hpp"
#include "reduction/series.hpp"
#include "reduction/skeleton.hpp"

namespace layercut {
namespace {

using Way = Skeleton::Way;

class Reducer {
 public:
  Reducer(const Problem& problem, Using use, ReducedProblem& result)
      : problem_(problem),
        network_(problem.network()),
        use_values_(use == Using::kProbabilities),
        use_certainties_(use_values_ || use == Using::kCertainties),
        every_node_(use == Using::kEveryPart),
        result_(result),
        formula_(result.formula),
        risks_(network_, use_certainties_, formula_),
        feeder_(network_.node_count()),
        graph_(feeder_ + 1, network_.arc_count(), result.formula),
        node_terms_(feeder_ + 1, kAlways),
        leader_(feeder_ + 1) {}

  void reduce_connection() {
    start();
    if (use_certainties_) merge_ends_of_sure_arcs();
    add_links([&](NodeId from, NodeId to, Term there, Term back) { join_apart(from, to, there, back); });
    if (split()) multiply(merge_in_series(graph_, tree_, node_terms_, formula_));
    values_ = formula_.evaluate(network_);
    list_links();
    finish();
  }

  void reduce_flow(const Demand& demand) {
    if (demand.amount > 0) {
      start();
      add_links([&](NodeId from, NodeId to, Term there, Term back) { graph_.join(from, to, there, back); });
      if (split()) list_flow_arcs(demand);
    }
    values_ = formula_.evaluate(network_);
    finish();
  }

 private:
  void finish() {
    node_terms_.resize(graph_.node_count(), kAlways);
    add_blocks(problem_, {std::move(tree_), std::move(remnants_), std::move(node_terms_)}, risks_,
               std::move(values_), result_);
  }

  [[nodiscard]] bool can_fail(Part part) const {
    return network_.probability(part).fails > 0 || (risks_.any() && risks_.threatens(part));
  }

  void multiply(Term term) { result_.factor_term = formula_.series(result_.factor_term, term); }

  // A node that must work goes into the factor, and never fails from then on.
  void require(NodeId node) { multiply(std::exchange(node_terms_[node], kAlways)); }

  NodeId leader(NodeId node) {
    while (leader_[node] != node) node = leader_[node] = leader_[leader_[node]];
    return node;
  }

  void merge_if_perfect(NodeId a, NodeId b) {
    if (node_terms_[a] != kAlways || node_terms_[b] != kAlways) return;
    const NodeId kept = leader(a);
    leader_[leader(b)] = kept;
  }

  // The feeder stands for the sources: it is one with those that cannot fail, and has a link to each other.
  void start() {
    const auto& [sources, sinks] = problem_.terminals();
    for (NodeId node = 0; node < network_.node_count(); ++node) {
      const Part part = network_.parts().node(node);
      if (every_node_ || can_fail(part)) node_terms_[node] = risks_.term(part);
    }
    if (sources.size() == 1) require(network_.source());
    for (const NodeId sink : sinks) require(sink);
    std::iota(leader_.begin(), leader_.end(), 0);
    for (const NodeId source : sources) {
      if (!can_fail(network_.parts().node(source))) node_terms_[source] = kAlways;
      merge_if_perfect(feeder_, source);
    }
  }

  void merge_ends_of_sure_arcs() {
    for (ArcId id = 0; id < network_.arc_count(); ++id) {
      const Arc& arc = network_.arcs()[id];
      if (!arc.directed && !can_fail(Parts::arc(id))) merge_if_perfect(arc.from, arc.to);
    }
  }

  // Finds the blocks. There are none where a sink is out of reach.
  bool split() {
    std::vector<NodeId> sinks;
    for (const NodeId sink : problem_.terminals().sinks) {
      if (leader(sink) != leader(feeder_)) sinks.push_back(leader(sink));
    }
    tree_ = keep_relevant(graph_, leader(feeder_), sinks);
    if (tree_.entries.empty()) result_.factor_term = kNever;
    for (const NodeId entry : tree_.entries) require(entry);
    remnants_.resize(tree_.entries.size());
    return !tree_.entries.empty();
  }

  [[nodiscard]] bool is_useless(const Arc& arc) const {
    const auto& nodes = network_.nodes();
    return use_certainties_ &&
           (arc.probability.works == 0 || nodes[arc.from].works == 0 || nodes[arc.to].works == 0);
  }

  // A link that may not merge with the one that is there goes by way of a new node.
  void join_apart(NodeId from, NodeId to, Term there, Term back) {
    if (graph_.can_join(from, to, there, back)) return graph_.join(from, to, there, back);
    const NodeId middle = graph_.add_node();
    node_terms_.push_back(kAlways);
    graph_.join(from, middle, there, back);
    graph_.join(middle, to, kAlways, back == kNever ? kNever : kAlways);
  }

  template <class Join>
  void add_links(Join join) {
    for (ArcId id = 0; id < network_.arc_count(); ++id) {
      const Arc& arc = network_.arcs()[id];
      const Term term = risks_.term(Parts::arc(id));
      if (!is_useless(arc)) join(leader(arc.from), leader(arc.to), term, arc.directed ? kNever : term);
    }
    for (const NodeId source : problem_.terminals().sources)
      join(leader(feeder_), leader(source), kAlways, kAlways);
  }

  void list(Remnant arc) {
    // No path goes back over an arc at a terminal, so it may as well be open.
    const std::uint32_t block = std::max(tree_.block[arc.from], tree_.block[arc.to]);
    if (arc.from == tree_.entries[block] || tree_.ends_block(arc.to)) arc.directed = false;
    remnants_[block].push_back(arc);
  }

  // The arcs as they came, since the two ways of a link are not independent where flows are concerned.
  void list_flow_arcs(const Demand& demand) {
    for (ArcId id = 0; id < network_.arc_count(); ++id) {
      const Arc& arc = network_.arcs()[id];
      const NodeId from = leader(arc.from);
      const NodeId to = leader(arc.to);
      if (!is_useless(arc) && (graph_.leads(from, to) || (!arc.directed && graph_.leads(to, from))))
        list({from, to, risks_.term(Parts::arc(id)), arc.directed, id});
    }
    for (const NodeId source : problem_.terminals().sources) {
      if (graph_.leads(feeder_, source)) list({feeder_, source, kAlways, false});
    }
    const WholeCapacities whole(demand);
    for (std::uint32_t block = 1; block < remnants_.size(); ++block) {
      if (remnants_[block].size() == 1) absorb_lone_arc(block, demand, whole);
    }
  }

  void absorb_lone_arc(std::uint32_t block, const Demand& demand, const WholeCapacities& whole) {
    const Remnant& arc = remnants_[block].front();
    tree_.required_count[block] = 0;
    if (!arc.original) return;
    Probability enough{0, 0};
    const Capacities& working = demand.capacities[*arc.original];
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
      const bool two_way = there == back || (use_values_ && values_[there] == values_[back] &&
                                             formula_.exposed_part(there) == formula_.exposed_part(back));
      list({graph_.from(way), graph_.to(way), there, !two_way});
      if (!two_way && back != kNever) list({graph_.to(way), graph_.from(way), back, true});
    }
  }

  const Problem& problem_;
  const Network& network_;
  bool use_values_;
  bool use_certainties_;
  bool every_node_;
  ReducedProblem& result_;
  Formula& formula_;
  SharedRisks risks_;
  NodeId feeder_;
  Skeleton graph_;
  std::vector<Term> node_terms_;
  std::vector<NodeId> leader_;
  BlockTree tree_;
  // By block.
  std::vector<std::vector<Remnant>> remnants_;
  std::vector<Probability> values_;
};

}  // namespace

ReducedProblem reduce(const Problem& problem, Using use) {
  ReducedProblem result{{}, {}, Formula(problem.network()), kAlways, {}};
  Reducer reducer(problem, use, result);
  problem.match(when<Connection>([&] { reducer.reduce_connection(); }),
                when<Demand>([&](const Demand& demand) { reducer.reduce_flow(demand); }));
  return result;
}

}  // namespace layercut
