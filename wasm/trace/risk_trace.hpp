#pragma once

// Shared risks by hand: the naive product, why it is wrong, conditioning on the risks, and what would help.

#include <cstddef>
#include <optional>
#include <vector>

#include "network/problem.hpp"
#include "trace/nesting.hpp"

namespace layercut {

// Each further risk doubles the cases.
constexpr std::size_t kMostTracedRisks = 5;

// An arc or a node that has a risk.
struct RiskMember {
  Part part;
  std::vector<RiskId> risks;
  Probability own;
  Probability with_risks;
};

// What the state of one member tells of another. Both are indices into `exposed`.
struct MemberPair {
  std::size_t first = 0;
  std::size_t second = 0;
  // The risks of both. `shared.fails` is the chance that any of them strikes.
  std::vector<RiskId> risks;
  Probability shared;
  // The chance that one of them has struck, given that the first is out.
  double blame = 0;
  // The chance that the second is out, given that the first works, and given that it is out.
  double if_works = 0;
  double if_out = 0;
};

// Just these risks strike.
struct RiskCase {
  std::vector<RiskId> struck;
  // `works` is the chance of this case.
  Probability chance;
  Worked left;
  // That chance times the unreliability of what is left, and the sum of those so far.
  double product = 0;
  double sum = 0;
};

struct Remedy {
  Probability value;
  // The share of the unreliability that it takes away.
  double saves = 0;
};

// A second arc like this one, beside it.
struct Spare {
  ArcId arc = 0;
  // As the naive product has it, and against its own unreliability.
  Remedy promised;
  // Where it shares the arc's risks, and where it has copies of its own.
  Remedy sharing;
  Remedy apart;
};

struct RiskTrace {
  // The members of any risk, in the order of the parts.
  std::vector<RiskMember> exposed;
  // Every member fails as often as it really does, but alone.
  Worked naive;
  // Absent where no two members depend on each other.
  std::optional<MemberPair> dependence;
  // The fewest strikes first.
  std::vector<RiskCase> cases;
  Probability truth;
  // The case that adds most to the unreliability, and its share of that.
  std::size_t heaviest = 0;
  double heaviest_share = 0;
  // The true unreliability over the naive one; exactly 1 where they differ only by rounding.
  double ratio = 1;
  // No arc or node fails by itself.
  Remedy perfect_parts;
  // By risk: it never strikes. And the risks that save most, with all ties; none if none saves anything.
  std::vector<Remedy> without;
  std::vector<RiskId> best_to_remove;
  // The best among the arcs of the most harmful risk that has any.
  std::optional<Spare> spare;
};

// Refuses a demand, and a network with no risks or too many. Each exact solution may take `seconds`.
RiskTrace trace_risks(const Problem& problem, double seconds);

}  // namespace layercut
