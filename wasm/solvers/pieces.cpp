#include "solvers/pieces.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "basics/refusal.hpp"
#include "basics/timings.hpp"
#include "exact/enumerate.hpp"
#include "exact/frontier/sweep_solver.hpp"
#include "exact/job.hpp"
#include "network/state_vector.hpp"
#include "reduction/piece_search.hpp"
#include "reduction/reduce.hpp"

namespace layercut {
namespace {

using Way = Skeleton::Way;

// The most of the time that one search, or one piece, may take. More lets it starve all the others.
constexpr double kGreatestShare = 0.4;

// A larger piece, of over 1,000 links or so, is not even planned. More would find longer meshes cheap, and
// delay every mid-sized network, which is itself a piece.
constexpr std::uint64_t kLargestPiece = 2000;

// Up to this many arcs and failing nodes, trying every state is quicker than planning a sweep.
constexpr std::size_t kMostPartsEnumerated = 6;

// Nothing if a sweep is expected to take more than `most_seconds`. Only the first plan is asked for, since
// solve_exact searches and rehearses for longer than all the pieces have.
std::optional<Probability> solve_if_cheap(const Network& piece, double most_seconds, Meter& meter) {
  if (const std::size_t parts = coordinate_count(piece); parts <= kMostPartsEnumerated) {
    meter.spend(timing::kPieceStep * static_cast<double>(parts << (parts + 1)));
    return enumerate(piece);
  }
  meter.spend(timing::kPiecePlanAnArc * piece.arc_count());
  const ReducedProblem reduced = reduce(piece);
  const std::vector<TermValues> variants{reduced.formula.evaluate(piece)};
  Probability total = reduced.factor;
  for (std::size_t i = 0; i < reduced.blocks.size(); ++i) {
    const Network& block = reduced.blocks[i].network();
    frontier::SweepPlan plan = frontier::first_plan(block);
    if (plan.slots > frontier::kMostSlots || plan.seconds() > most_seconds) return std::nullopt;
    const auto solver = frontier::sweep_solver(block, std::move(plan), Using::kProbabilities);
    total = in_series(total, solver->solve({reduced.block_terms[i], variants}, meter, 0).front());
  }
  return Probability{tidy(total.works), tidy(total.fails)};
}

class PieceSolver {
 public:
  PieceSolver(const Problem& problem, double seconds)
      : problem_(problem),
        network_(problem.network()),
        most_seconds_(kGreatestShare * seconds),
        meter_({seconds}, {}),
        formula_(network_),
        graph_(network_.node_count(), network_.arc_count(), formula_),
        terminal_(network_.node_count()),
        names_(network_.node_count()) {
    for (const NodeId source : problem.terminals().sources) terminal_[source] = true;
    for (const NodeId sink : problem.terminals().sinks) terminal_[sink] = true;
    for (const Risk& risk : network_.risks()) {
      for (const NodeId node : risk.nodes) terminal_[node] = true;
    }
    for (ArcId id = 0; id < network_.arc_count(); ++id) {
      const Arc& arc = network_.arcs()[id];
      if (network_.risks_of(Parts::arc(id)).empty()) {
        graph_.join(arc.from, arc.to, Formula::arc(id), arc.directed ? kNever : Formula::arc(id));
      } else {
        terminal_[arc.from] = terminal_[arc.to] = true;
      }
    }
  }

  Problem run() {
    std::vector<NodeId> nodes(graph_.node_count());
    std::iota(nodes.begin(), nodes.end(), 0);
    merge_in_series(std::move(nodes));
    try {
      while (replace_pieces()) {
      }
    } catch (const OverBudget&) {
      // The time is up. The graph is changed only once a piece is solved, so it is whole.
    }
    if (replaced_ == 0) return problem_;
    std::vector<Arc> arcs;
    values_ = formula_.evaluate(network_);
    for (Way way = 0; way < graph_.way_count(); way += 2)
      add_arcs(way, graph_.from(way), graph_.to(way), arcs);
    std::vector<Risk> risks = add_arcs_at_risk(arcs);
    return {{network_.nodes(), std::move(arcs), network_.source(), network_.sink(), std::move(risks)},
            problem_.terminals(),
            Connection{}};
  }

 private:
  [[nodiscard]] Term back(Way way) const { return graph_.term(Skeleton::opposite(way)); }
  void spend_steps(std::uint64_t steps) { meter_.spend(timing::kPieceStep * static_cast<double>(steps)); }

  // Takes out those of these nodes that have one or two neighbours, and then any that this leaves so.
  void merge_in_series(std::vector<NodeId> waiting) {
    while (!waiting.empty()) {
      const NodeId node = waiting.back();
      waiting.pop_back();
      if (terminal_[node] || graph_.degree(node) == 0 || graph_.degree(node) > 2) continue;
      const Way left = graph_.first(node);
      const Way right = graph_.next(left);
      waiting.push_back(graph_.to(left));
      if (right != Skeleton::kNoWay) {
        waiting.push_back(graph_.to(right));
        graph_.bypass(formula_.node(node), left, right);
      }
      graph_.isolate(node);
    }
  }

  // One search, and what it finds. Returns whether any piece was replaced.
  bool replace_pieces() {
    spend_steps(graph_.node_count() + graph_.way_count());
    for (NodeId node = 0; node < graph_.node_count(); ++node) graph_.compact(node);
    const FoundPieces found = find_pieces(graph_, terminal_, most_seconds_ / timing::kPieceStep);
    spend_steps(found.steps);
    const std::size_t before = replaced_;
    for (const TwoNodePiece& piece : found.pieces) {
      // One that lost an end, or its inner node, to an earlier piece waits for the next search.
      const bool stands = graph_.degree(piece.inner) > 0 &&
                          (terminal_[piece.from] || graph_.degree(piece.from) > 0) &&
                          (terminal_[piece.to] || graph_.degree(piece.to) > 0);
      if (stands && (piece.size <= kLargestPiece || piece.from == piece.to)) replace(piece);
    }
    return replaced_ > before;
  }

  void replace(const TwoNodePiece& piece) {
    const std::vector<NodeId> inside = name_nodes(piece);
    // No path needs a piece that hangs from one node.
    if (piece.from != piece.to && !join_ends(piece, inside)) return;
    ++replaced_;
    for (const NodeId node : inside) graph_.isolate(node);
    merge_in_series({piece.from, piece.to});
  }

  // Names the ends 0 and 1, and the nodes inside from 2 on, and returns the latter.
  std::vector<NodeId> name_nodes(const TwoNodePiece& piece) {
    std::vector<NodeId> nodes;
    const auto name = [&](NodeId node) {
      if (names_[node] < nodes.size() && nodes[names_[node]] == node) return;
      names_[node] = static_cast<NodeId>(nodes.size());
      nodes.push_back(node);
    };
    name(piece.from);
    name(piece.to);
    const std::size_t ends = nodes.size();
    name(piece.inner);
    for (std::size_t i = ends; i < nodes.size(); ++i) {
      for (Way way = graph_.first(nodes[i]); way != Skeleton::kNoWay; way = graph_.next(way))
        name(graph_.to(way));
    }
    return {nodes.begin() + static_cast<std::ptrdiff_t>(ends), nodes.end()};
  }

  // Adds a link that is as good as the piece, if that is cheap. The ends' own failures stay outside.
  bool join_ends(const TwoNodePiece& piece, const std::vector<NodeId>& inside) {
    std::vector<Probability> nodes(2);
    std::vector<Arc> arcs;
    for (const NodeId node : inside) {
      nodes.push_back(network_.nodes()[node]);
      for (Way way = graph_.first(node); way != Skeleton::kNoWay; way = graph_.next(way)) {
        if (names_[graph_.to(way)] > names_[node]) continue;
        if (std::max(graph_.term(way), back(way)) >= values_.size()) {
          values_ = formula_.evaluate(network_);
          spend_steps(values_.size());
        }
        add_arcs(way, names_[node], names_[graph_.to(way)], arcs);
      }
    }
    const Network network(nodes, arcs, 0, 1);
    const auto forward = solve_if_cheap(network, most_seconds_, meter_);
    if (!forward) return false;
    const auto backward =
        has_one_way_arcs(network)
            ? solve_if_cheap({std::move(nodes), std::move(arcs), 1, 0}, most_seconds_, meter_)
            : forward;
    if (!backward) return false;
    const auto term_of = [&](Probability value) {
      return value.works > 0 ? formula_.constant(value) : kNever;
    };
    const Term there = term_of(*forward);
    graph_.join(piece.from, piece.to, there, backward == forward ? there : term_of(*backward));
    return true;
  }

  // A link as arcs between nodes of these names.
  void add_arcs(Way way, NodeId from, NodeId to, std::vector<Arc>& arcs) const {
    const bool one_way = graph_.term(way) != back(way);
    if (graph_.term(way) != kNever) arcs.push_back({from, to, values_[graph_.term(way)], one_way});
    if (one_way && back(way) != kNever) arcs.push_back({to, from, values_[back(way)], true});
  }

  // Returns the risks, with those arcs' new numbers.
  std::vector<Risk> add_arcs_at_risk(std::vector<Arc>& arcs) const {
    std::vector<Risk> risks = network_.risks();
    for (Risk& risk : risks) risk.arcs.clear();
    for (ArcId id = 0; id < network_.arc_count(); ++id) {
      const auto own = network_.risks_of(Parts::arc(id));
      for (const RiskId risk : own) risks[risk].arcs.push_back(static_cast<ArcId>(arcs.size()));
      if (!own.empty()) arcs.push_back(network_.arcs()[id]);
    }
    return risks;
  }

  const Problem& problem_;
  const Network& network_;
  double most_seconds_;
  Meter meter_;
  Formula formula_;
  // Without the arcs that have risks.
  Skeleton graph_;
  // Their ends and the nodes that have risks count as terminals, so that no piece holds a part at risk.
  std::vector<bool> terminal_;
  // By term, as far as the formula went when it was last evaluated.
  std::vector<Probability> values_;
  // By node, its number within the last piece that it was in.
  std::vector<NodeId> names_;
  std::size_t replaced_ = 0;
};

}  // namespace

Problem with_pieces_solved(const Problem& problem, double seconds) {
  return problem.match(when<Connection>([&] { return PieceSolver(problem, std::max(seconds, 0.0)).run(); }),
                       when<Demand>([&] { return problem; }));
}

}  // namespace layercut
