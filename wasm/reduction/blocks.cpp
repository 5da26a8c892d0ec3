#include "reduction/blocks.hpp"

#include <numeric>
#include <utility>

namespace layercut {
namespace {

// A larger block outgrows the processor's cache, and solvers then lose most of their time to a scattered
// file.
constexpr std::size_t kMostArcsInCache = 50'000;

// Lists neighbours near each other.
void sort_along_walk(std::vector<Remnant>& arcs, const std::vector<std::uint32_t>& turn) {
  arcs = Lists<Remnant>(turn.size() + 1, [&](auto add) {
           for (const Remnant& arc : arcs) add(turn[arc.to], arc);
         }).all();
}

class BlockMaker {
 public:
  BlockMaker(const Problem& problem, Remains remains, SharedRisks& risks, std::vector<Probability> values,
             ReducedProblem& result)
      : problem_(problem),
        remains_(std::move(remains)),
        tree_(remains_.tree),
        risks_(risks),
        values_(std::move(values)),
        result_(result),
        names_(remains_.node_terms.size()) {}

  void run() {
    result_.factor_term = risks_.require(result_.factor_term);
    const Lists<std::uint32_t> groups = tied_blocks();
    for (std::uint32_t group = 0; group < groups.count(); ++group) {
      if (!groups.of(group).empty()) add(groups.of(group));
    }
    result_.formula.evaluate_further(values_);
    result_.factor = values_[result_.factor_term];
  }

 private:
  // One or more blocks, under their new numbers.
  struct Draft {
    std::vector<Arc> arcs;
    std::vector<Term> arc_terms;
    std::vector<Term> node_terms{kAlways, kAlways};
    Terminals terminals;
    std::vector<std::optional<ArcId>> originals;
    std::vector<std::pair<RiskId, ArcId>> members;
  };

  // To take a node out is to take out the arcs into it, and so a block's risks need only arcs.
  template <class Visit>
  void each_risk(const Remnant& arc, Visit visit) const {
    if (!risks_.any()) return;
    risks_.each_of(arc.term, visit);
    risks_.each_of(remains_.node_terms[arc.to], visit);
    if (!arc.directed) risks_.each_of(remains_.node_terms[arc.from], visit);
  }

  // The blocks that are left, listed under the first of those to which risks tie them.
  [[nodiscard]] Lists<std::uint32_t> tied_blocks() const {
    const auto count = static_cast<std::uint32_t>(remains_.arcs.size());
    std::vector<std::uint32_t> leaders(count);
    std::iota(leaders.begin(), leaders.end(), 0);
    const auto leader = [&](std::uint32_t block) {
      while (leaders[block] != block) block = leaders[block] = leaders[leaders[block]];
      return block;
    };
    std::vector<std::uint32_t> met_in(problem_.network().risks().size());
    for (std::uint32_t block = 1; risks_.any() && block < count; ++block) {
      for (const Remnant& arc : remains_.arcs[block]) {
        each_risk(arc, [&](RiskId risk) {
          const std::uint32_t other = leader(met_in[risk] == 0 ? block : met_in[risk]);
          const std::uint32_t own = leader(block);
          leaders[std::max(own, other)] = met_in[risk] = std::min(own, other);
        });
      }
    }
    return {count, [&](auto add) {
              for (std::uint32_t block = 1; block < count; ++block) {
                if (tree_.required_count[block] > 0) add(leader(block), block);
              }
            }};
  }

  // Sets the block between two nodes that the draft has: its entry, and the first of its sinks.
  void append(std::uint32_t block, NodeId entry, NodeId first_sink, Draft& draft) {
    bool has_sink = false;
    const auto name = [&](NodeId node) -> NodeId {
      if (node == tree_.entries[block]) return entry;
      if (names_[node] != 0) return names_[node];
      if (tree_.required[node] && !std::exchange(has_sink, true)) return names_[node] = first_sink;
      names_[node] = static_cast<NodeId>(draft.node_terms.size());
      draft.node_terms.push_back(remains_.node_terms[node]);
      if (tree_.required[node]) draft.terminals.sinks.push_back(names_[node]);
      return names_[node];
    };
    if (remains_.arcs[block].size() > kMostArcsInCache) sort_along_walk(remains_.arcs[block], tree_.turn);
    for (const Remnant& arc : remains_.arcs[block]) {
      each_risk(arc, [&](RiskId risk) { draft.members.emplace_back(risk, draft.arcs.size()); });
      draft.arcs.push_back({name(arc.from), name(arc.to), {}, arc.directed});
      draft.arc_terms.push_back(arc.term);
      draft.originals.push_back(arc.original);
    }
  }

  [[nodiscard]] Question question_of(const Draft& draft) const {
    return problem_.match(when<Connection>(Question(Connection{})), when<Demand>([&](const Demand& demand) {
                            Demand own{demand.amount};
                            for (const auto& arc : draft.originals)
                              own.capacities.push_back(arc ? demand.capacities[*arc] : Capacities{});
                            return Question(std::move(own));
                          }));
  }

  // Each block starts at a sink of the one before, which must be reached in any case.
  void add(std::span<const std::uint32_t> blocks) {
    Draft draft;
    NodeId entry = 0;
    for (const std::uint32_t block : blocks) {
      const NodeId sink = block == blocks.back() ? 1 : static_cast<NodeId>(draft.node_terms.size());
      if (sink != 1) draft.node_terms.push_back(kAlways);
      append(block, std::exchange(entry, sink), sink, draft);
    }
    std::vector<SharedRisks::OfBlock> shared = risks_.of_block(std::move(draft.members), draft.arc_terms);
    result_.formula.evaluate_further(values_);

    for (ArcId arc = 0; arc < draft.arcs.size(); ++arc)
      draft.arcs[arc].probability = values_[draft.arc_terms[arc]];
    std::vector<Probability> nodes;
    nodes.reserve(draft.node_terms.size());
    for (const Term term : draft.node_terms) nodes.push_back(values_[term]);
    std::vector<Risk> risks;
    std::vector<Term> risk_terms;
    for (auto& [term, arcs] : shared) {
      risks.push_back({values_[term], std::move(arcs)});
      risk_terms.push_back(term);
    }
    result_.blocks.emplace_back(Network(std::move(nodes), std::move(draft.arcs), 0, 1, std::move(risks)),
                                draft.terminals, question_of(draft));
    result_.block_terms.emplace_back(std::move(draft.arc_terms), draft.node_terms, risk_terms);
  }

  const Problem& problem_;
  Remains remains_;
  const BlockTree& tree_;
  SharedRisks& risks_;
  std::vector<Probability> values_;
  ReducedProblem& result_;
  // Each node's number within its block.
  std::vector<NodeId> names_;
};

}  // namespace

void add_blocks(const Problem& problem, Remains remains, SharedRisks& risks, std::vector<Probability> values,
                ReducedProblem& result) {
  BlockMaker(problem, std::move(remains), risks, std::move(values), result).run();
}

}  // namespace layercut
