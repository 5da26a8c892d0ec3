#include <gtest/gtest.h>

#include <type_traits>

#include "decisions/demands.hpp"
#include "exact/exact.hpp"
#include "importance/importance.hpp"
#include "network/state_vector.hpp"
#include "support/exact.hpp"
#include "support/networks.hpp"

namespace layercut::testing {
namespace {

template <class... Kind>
constexpr bool kIsAWholeMatch = requires(const Question& question) {
  question.match(when<Kind>(0)...);
};

static_assert(kIsAWholeMatch<Connection, Demand>);
static_assert(!kIsAWholeMatch<Connection> && !kIsAWholeMatch<Demand> &&
              !kIsAWholeMatch<Connection, Connection>);
static_assert(!std::is_convertible_v<Part, std::uint32_t> && !std::is_convertible_v<ArcId, Part>);

TEST(Question, IsDeclinedByCodeForAnotherKind) {
  EXPECT_EQ(refusal_of([] { demand_levels(bridge(), 5); }),
            "This finds only whether a demand is met, and the question is whether the sinks are reached.");
  EXPECT_NE(refusal_of([] {
              two_terminal_network({bridge(), {}, Demand{1}});
            }).find("a demand"),
            std::string::npos);
}

TEST(Parts, AreTheArcsAndThenTheNodes) {
  const Network network({{}, Probability::of(0.5), {}}, {{0, 1, Probability::of(0.9)}, {1, 2, {}}}, 0, 2);
  std::vector<double> chances;
  for (const Part part : network.parts()) chances.push_back(network.probability(part).works);
  EXPECT_EQ(chances, (std::vector{0.9, 1.0, 1.0, 0.5, 1.0}));
  EXPECT_EQ(coordinates(network), (std::vector{Part{0}, Part{1}, Part{3}}));
  EXPECT_EQ(coordinate_of(network, Part{3}), 2);
}

TEST(OverBudget, LetsAnotherMethodTryWhereBadInputDoesNot) {
  const Network wide = grid(12, 12, 0.9);
  EXPECT_FALSE(unless_over_budget([&] { return solve_exact(wide, {1e-6}); }));
  EXPECT_THROW(unless_over_budget([&] { return solve_exact(wide, {-1}); }), Refusal);
  EXPECT_FALSE(find_importance(wide, AnswerIs::kInexact, 1, 0.01).exact);
  EXPECT_NE(refusal_of([&] { find_importance(wide, AnswerIs::kInDoubt, 1, -1); }).find("time limit"),
            std::string::npos);
}

}  // namespace
}  // namespace layercut::testing
