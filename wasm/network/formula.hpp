#pragma once

#include <cstdint>
#include <vector>

#include "network/network.hpp"

namespace layercut {

// An arc, a node, or two terms in series or in parallel. It indexes the result of Formula::evaluate.
using Term = std::uint32_t;

constexpr Term kNever = 0;
constexpr Term kAlways = 1;

// What the reductions did, kept so that it can be redone with other probabilities and differentiated.
class Formula {
 public:
  explicit Formula(const Network& network);

  [[nodiscard]] static Term arc(ArcId id) { return kAlways + 1 + id; }
  [[nodiscard]] Term node(NodeId id) const { return first_node_ + id; }
  Term series(Term a, Term b);
  Term parallel(Term a, Term b);

  // Every term's probability, for a network of the same shape.
  [[nodiscard]] std::vector<Probability> evaluate(const Network& network) const;

  // The chain rule: hands each term's dR/dp down to the terms that it is made of. It never subtracts.
  void differentiate(const std::vector<Probability>& values, std::vector<double>& slopes) const;

 private:
  struct Operation {
    Term a;
    Term b;
    bool series;
  };

  Term record(Operation operation);

  Term first_node_;
  Term first_operation_;
  std::vector<Operation> operations_;
};

}  // namespace layercut
