#include "reduction/reduce.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

#include "network/risks.hpp"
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

// Lists neighbours near each other.
void sort_along_walk(std::vector<Remnant>& arcs, const std::vector<std::uint32_t>& turn) {
  arcs = Lists<Remnant>(turn.size() + 1, [&](auto add) {
           for (const Remnant& arc : arcs) add(turn[arc.to], arc);
         }).all();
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

  void reduce_connection() {
    start();
    if (use_values_) merge_ends_of_sure_arcs();
    if (split()) multiply(merge_in_series(graph_, tree_, node_terms_, formula_));
    evaluate();
    list_links();
    add_blocks([](const std::vector<Remnant>& /*arcs*/) { return Connection{}; });
  }

  void reduce_flow(const Demand& demand) {
    if (demand.amount > 0) {
      start();
      if (split()) list_flow_arcs(demand);
    }
    evaluate();
    add_blocks([&](const std::vector<Remnant>& arcs) {
      Demand own{demand.amount};
      for (const Remnant& arc : arcs)
        own.capacities.push_back(arc.original ? demand.capacities[*arc.original] : Capacities{});
      return own;
    });
  }

 private:
  void evaluate() {
    values_ = formula_.evaluate(network_);
    result_.factor = values_[result_.factor_term];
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
      if (every_node_ || network_.nodes()[node].fails > 0) node_terms_[node] = formula_.node(node);
    }
    if (sources.size() == 1) require(network_.source());
    for (const NodeId sink : sinks) require(sink);
    std::iota(leader_.begin(), leader_.end(), 0);
    for (const NodeId source : sources) {
      if (network_.nodes()[source].fails == 0) node_terms_[source] = kAlways;
      merge_if_perfect(feeder_, source);
    }
  }

  void merge_ends_of_sure_arcs() {
    for (const Arc& arc : network_.arcs()) {
      if (!arc.directed && arc.probability.fails == 0) merge_if_perfect(arc.from, arc.to);
    }
  }

  // Finds the blocks. There are none where a sink is out of reach.
  bool split() {
    add_links();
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
    return use_values_ &&
           (arc.probability.works == 0 || nodes[arc.from].works == 0 || nodes[arc.to].works == 0);
  }

  void add_links() {
    for (ArcId id = 0; id < network_.arc_count(); ++id) {
      const Arc& arc = network_.arcs()[id];
      const Term term = Formula::arc(id);
      if (!is_useless(arc)) graph_.join(leader(arc.from), leader(arc.to), term, arc.directed ? kNever : term);
    }
    for (const NodeId source : problem_.terminals().sources)
      graph_.join(leader(feeder_), leader(source), kAlways, kAlways);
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
        list({from, to, Formula::arc(id), arc.directed, id});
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
      const bool two_way = there == back || (use_values_ && values_[there].works == values_[back].works &&
                                             values_[there].fails == values_[back].fails);
      list({graph_.from(way), graph_.to(way), there, !two_way});
      if (!two_way && back != kNever) list({graph_.to(way), graph_.from(way), back, true});
    }
  }

  // `question_of` makes a block's question from its arcs.
  template <class QuestionOf>
  void add_blocks(QuestionOf question_of) {
    names_.resize(graph_.node_count());
    for (std::uint32_t block = 1; block < remnants_.size(); ++block) {
      if (tree_.required_count[block] == 0) continue;
      if (remnants_[block].size() > kMostArcsInCache) sort_along_walk(remnants_[block], tree_.turn);
      add_block(block, question_of(remnants_[block]));
    }
  }

  void add_block(std::uint32_t block, const Question& question) {
    std::vector<Term> node_terms{kAlways, kAlways};
    Terminals terminals;
    const auto name = [&](NodeId node) -> NodeId {
      if (node == tree_.entries[block]) return 0;
      if (names_[node] != 0) return names_[node];
      const bool first_sink = tree_.required[node] && terminals.sinks.empty();
      names_[node] = first_sink ? 1 : static_cast<NodeId>(node_terms.size());
      if (!first_sink) node_terms.push_back(node_terms_[node]);
      if (tree_.required[node]) terminals.sinks.push_back(names_[node]);
      return names_[node];
    };
    std::vector<Term> arc_terms;
    std::vector<Arc> arcs;
    for (const Remnant& arc : remnants_[block]) {
      arc_terms.push_back(arc.term);
      arcs.push_back({name(arc.from), name(arc.to), values_[arc.term], arc.directed});
    }
    std::vector<Probability> nodes;
    nodes.reserve(node_terms.size());
    for (const Term term : node_terms) nodes.push_back(values_[term]);
    result_.blocks.emplace_back(Network(std::move(nodes), std::move(arcs), 0, 1), terminals, question);
    result_.block_terms.emplace_back(std::move(arc_terms), node_terms, std::vector<Term>());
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
  require_independent(problem.network());
  ReducedProblem result{{}, {}, Formula(problem.network()), kAlways, {}};
  Reducer reducer(problem, use, result);
  problem.match(when<Connection>([&] { reducer.reduce_connection(); }),
                when<Demand>([&](const Demand& demand) { reducer.reduce_flow(demand); }));
  return result;
}

}  // namespace layercut
