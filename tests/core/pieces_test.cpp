#include "solvers/pieces.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "exact/exact.hpp"
#include "reduction/piece_search.hpp"
#include "reduction/reduce.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"
#include "support/problems.hpp"

namespace layercut {
namespace {

using testing::agree;

constexpr double kSeconds = 0.2;

// Each arc from `first` on gives way to a copy of `piece_for(arc)`, whose terminals become the arc's ends.
template <class PieceFor>
Network with_arcs_replaced(const Network& frame, ArcId first, PieceFor piece_for) {
  std::vector<Probability> nodes = frame.nodes();
  std::vector<Arc> arcs(frame.arcs().begin(), frame.arcs().begin() + first);
  for (ArcId id = first; id < frame.arc_count(); ++id) {
    const Network piece = piece_for(id);
    std::vector<NodeId> name(piece.node_count());
    for (NodeId node = 0; node < piece.node_count(); ++node) {
      if (node == piece.source() || node == piece.sink()) continue;
      name[node] = static_cast<NodeId>(nodes.size());
      nodes.push_back(piece.nodes()[node]);
    }
    name[piece.source()] = frame.arcs()[id].from;
    name[piece.sink()] = frame.arcs()[id].to;
    for (const Arc& arc : piece.arcs())
      arcs.push_back({name[arc.from], name[arc.to], arc.probability, arc.directed});
  }
  return {std::move(nodes), std::move(arcs), frame.source(), frame.sink()};
}

Network made_of(const Network& frame, const Network& piece, ArcId first = 0) {
  return with_arcs_replaced(frame, first, [&](ArcId /*arc*/) { return piece; });
}

Network even_bridge(Probability p) {
  return testing::network_of(4, {{0, 1, p}, {0, 2, p}, {1, 2, p}, {1, 3, p}, {2, 3, p}});
}

// The bridge is its own dual, so one polynomial gives both chances.
Probability bridge_of(Probability p) {
  const auto polynomial = [](double x) { return x * x * (2 + x * (2 + x * (2 * x - 5))); };
  return {polynomial(p.works), polynomial(p.fails)};
}

// Three complete graphs in a row. Each is tied to the next by a copy of `route` from every one of its nodes.
Network gauntlet(std::uint32_t core, const Network& route) {
  const Network clique = testing::complete(core, 0.999);
  std::vector<Arc> arcs;
  for (NodeId first = 0; first < 3 * core; first += core) {
    for (const Arc& arc : clique.arcs()) arcs.push_back({first + arc.from, first + arc.to, arc.probability});
  }
  const auto core_arcs = static_cast<ArcId>(arcs.size());
  for (NodeId node = 0; node < 2 * core; ++node) arcs.push_back({node, node + core, {}});
  return made_of(testing::network_of(3 * core, std::move(arcs)), route, core_arcs);
}

Skeleton skeleton_of(const Network& network, Formula& formula) {
  Skeleton graph(network.node_count(), network.arc_count(), formula);
  for (const Arc& arc : network.arcs()) graph.join(arc.from, arc.to, kAlways, kAlways);
  return graph;
}

FoundPieces pieces_of(const Network& network, double most_steps = 1e18) {
  Formula formula(network);
  std::vector<bool> terminal(network.node_count());
  terminal[network.source()] = terminal[network.sink()] = true;
  return find_pieces(skeleton_of(network, formula), terminal, most_steps);
}

// Whether taking out some two nodes leaves another that has arcs, but no way to a terminal.
bool has_piece(const Problem& problem) {
  const Network& network = problem.network();
  const auto cuts_off = [&](NodeId a, NodeId b) {
    std::vector<bool> tied(network.node_count());
    for (const NodeId node : problem.terminals().sources) tied[node] = true;
    for (const NodeId node : problem.terminals().sinks) tied[node] = true;
    std::vector<Arc> loose = network.arcs();
    const auto is_out = [&](NodeId node) { return node == a || node == b; };
    const auto ties = [&](const Arc& arc) {
      if (is_out(arc.from) || is_out(arc.to) || (!tied[arc.from] && !tied[arc.to])) return false;
      tied[arc.from] = tied[arc.to] = true;
      return true;
    };
    while (std::erase_if(loose, ties) > 0) {
    }
    const auto is_cut_off = [&](NodeId node) { return !tied[node] && !is_out(node); };
    return std::any_of(loose.begin(), loose.end(),
                       [&](const Arc& arc) { return is_cut_off(arc.from) || is_cut_off(arc.to); });
  };
  for (NodeId a = 0; a < network.node_count(); ++a) {
    for (NodeId b = 0; b < a; ++b) {
      if (cuts_off(a, b)) return true;
    }
  }
  return false;
}

TEST(Pieces, KeepTheReliabilityThatEnumerationFinds) {
  int changed = 0;
  for (std::uint64_t seed = 0; seed < 800; ++seed) {
    const Network network =
        seed % 2 == 0 ? testing::random_network(seed, 7, 11) : testing::random_mesh(seed, 2, 3);
    const Problem problem = testing::random_question(network, testing::kEveryAsking[seed / 2 % 3], seed);
    const Problem solved = with_pieces_solved(problem, kSeconds);
    ASSERT_TRUE(agree(testing::brute_force(solved), testing::brute_force(problem))) << seed;
    changed += solved.network().arc_count() < network.arc_count() ? 1 : 0;
  }
  EXPECT_GT(changed, 100);
}

TEST(Pieces, KeepTheReliabilityWhereRisksLieInsideThemOrBeside) {
  int changed = 0;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const Network frame = testing::complete(4, 0.6, seed % 4 == 0);
    const Network network = made_of(frame, even_bridge(Probability::of(0.7)), frame.arc_count() - 1);
    // The frame's last arc has the number of the bridge's first.
    const std::vector<Risk> risks = testing::with_random_risks(frame, seed, 2).network().risks();
    const Problem problem =
        testing::with_risks(testing::random_question(network, testing::kEveryAsking[seed % 3], seed), risks);
    const Problem solved = with_pieces_solved(problem, kSeconds);
    ASSERT_TRUE(agree(testing::brute_force(solved), testing::brute_force(problem))) << seed;
    changed += solved.network().arc_count() < network.arc_count() ? 1 : 0;
  }
  EXPECT_GT(changed, 10);
}

TEST(Pieces, AllGoFromNestedMeshesAndKeepTheExactReliability) {
  int uncertain = 0;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const Network frame = testing::random_mesh(seed, 3, 3);
    Network network = frame;
    for (std::uint64_t level = 1; level <= 2; ++level) {
      network = with_arcs_replaced(network, network.arc_count() - 4, [&](ArcId arc) {
        return testing::random_mesh((seed * 100 + arc) * 3 + level, 2 + arc % 2, 3);
      });
    }
    const Problem question = testing::random_question(frame, testing::kEveryAsking[seed % 4], seed);
    const Problem problem(network, question.terminals(), Connection{});
    const Problem solved = with_pieces_solved(problem, kSeconds);
    const Probability truth = solve_exact(problem);
    ASSERT_TRUE(agree(solve_exact(solved), truth)) << seed;
    ASSERT_TRUE(has_piece(problem)) << seed;
    ASSERT_FALSE(has_piece(solved)) << seed;
    uncertain += truth.works > 0 && truth.fails > 0 ? 1 : 0;
  }
  EXPECT_GT(uncertain, 100);
}

TEST(Pieces, NestedBridgesComeToNothingWithEveryDigitOfARareOutcome) {
  for (const double p : {0.01, 0.35, 0.7, 0.99}) {
    Probability truth = Probability::of(p);
    Network network = testing::network_of(2, {{0, 1, truth}});
    for (int depth = 0; depth < 5; ++depth) {
      network = made_of(even_bridge({}), network);
      truth = bridge_of(truth);
    }
    const ReducedProblem reduced = reduce(with_pieces_solved(testing::shuffled(network, 1), kSeconds));
    EXPECT_TRUE(reduced.blocks.empty()) << p;
    EXPECT_TRUE(agree(reduced.factor, truth)) << p;
  }
}

TEST(Pieces, AGauntletOfThousandsOfBridgesComesToItsCoresAndOneArcARoute) {
  constexpr std::uint32_t kCore = 15;
  constexpr std::uint32_t kBridges = 200;
  const Probability p = Probability::of(0.99);
  const Network network = gauntlet(kCore, made_of(testing::grid(1, kBridges + 1, 1), even_bridge(p)));
  const double route = std::pow(bridge_of(p).works, kBridges);
  for (const Network& each : {network, testing::shuffled(network, 1)}) {
    const std::vector<Arc> arcs = with_pieces_solved(each, kSeconds).network().arcs();
    const auto is_route = [&](const Arc& arc) { return std::abs(arc.probability.works - route) < 1e-12; };
    EXPECT_EQ(arcs.size(), 3 * kCore * (kCore - 1) / 2 + 2 * kCore);
    EXPECT_EQ(std::count_if(arcs.begin(), arcs.end(), is_route), 2 * kCore);
  }
}

TEST(Pieces, MayBeLaddersMeshesOrCliques) {
  for (const Network& route : {testing::grid(2, 100, 0.99), testing::grid(4, 20, 0.9),
                               testing::complete(7, 0.5), testing::complete(7, 0.5, true)}) {
    const std::vector<Arc> arcs = with_pieces_solved(gauntlet(15, route), kSeconds).network().arcs();
    ASSERT_EQ(arcs.size(), 3 * 105 + 30);
    EXPECT_TRUE(agree(arcs.back().probability, solve_exact(route)));
    EXPECT_EQ(arcs.back().directed, has_one_way_arcs(route));
  }
}

TEST(Pieces, ThoseInsideADearOneAreStillSolved) {
  const Network dear = made_of(testing::complete(20, 1), even_bridge(Probability::of(0.9)));
  const Problem solved = with_pieces_solved(made_of(even_bridge({}), dear), kSeconds);
  EXPECT_EQ(solved.network().arc_count(), 5 * 190);
}

TEST(Pieces, TooLittleTimeLeavesSomeAndTheSameReliability) {
  const Network network = made_of(testing::grid(3, 30, 1), testing::grid(3, 3, 0.9));
  const Problem solved = with_pieces_solved(network, 0.003);
  EXPECT_LT(solved.network().arc_count(), network.arc_count());
  EXPECT_GT(solved.network().arc_count(), testing::grid(3, 30, 1).arc_count());
  EXPECT_TRUE(agree(solve_exact(solved), solve_exact(network)));
  EXPECT_EQ(with_pieces_solved(network, 0).network().arc_count(), network.arc_count());
}

TEST(Pieces, AFlowAndANetworkWithoutCheapOnesAreUnchanged) {
  const Problem flow(even_bridge(Probability::of(0.9)), {}, Demand{1.0});
  for (const Problem& problem : {flow, {testing::grid(20, 20, 0.9)}, {testing::complete(30, 0.5)}}) {
    const Problem solved = with_pieces_solved(problem, kSeconds);
    EXPECT_EQ(solved.network().arc_count(), problem.network().arc_count());
    EXPECT_EQ(testing::is_flow(solved), testing::is_flow(problem));
  }
}

TEST(PieceSearch, TakesFewStepsALinkOnWideAndOnLongNetworks) {
  for (const Network& network :
       {testing::grid(100, 100, 0.9), testing::grid(2, 5000, 0.9), testing::complete(150, 0.9)}) {
    EXPECT_LT(pieces_of(network).steps, 100 * network.arc_count());
    EXPECT_LT(pieces_of(testing::shuffled(network, 1)).steps, 100 * network.arc_count());
  }
}

TEST(PieceSearch, StopsWithinOneNodeOfItsLimit) {
  const Network network = testing::grid(100, 100, 0.9);
  EXPECT_LE(pieces_of(network, 1000).steps, 1000 + 3 * 2 * network.arc_count());
}

}  // namespace
}  // namespace layercut
