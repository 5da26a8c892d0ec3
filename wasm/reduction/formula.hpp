#pragma once

#include <cstdint>
#include <vector>

#include "network/network.hpp"

namespace layercut {

// A part, or what a reduction made of them. It indexes the result of Formula::evaluate.
using Term = std::uint32_t;

constexpr Term kNever = 0;
constexpr Term kAlways = 1;

// A probability that has fallen.
struct Fallen {
  Probability now;
  // By how much, to full precision however small that is beside either chance.
  double drop = 0;
};

// What the reductions did, kept so that it can be redone with other probabilities and differentiated.
class Formula {
 public:
  explicit Formula(const Network& network);

  [[nodiscard]] static Term of(Part part) { return kAlways + 1 + static_cast<Term>(part); }
  [[nodiscard]] static Term arc(ArcId id) { return of(Parts::arc(id)); }
  [[nodiscard]] Term node(NodeId id) const { return of(parts_.node(id)); }
  [[nodiscard]] Term risk(RiskId id) const { return of(parts_.risk(id)); }
  Term series(Term a, Term b);
  Term parallel(Term a, Term b);
  // Both work, given that at least one does.
  Term both_given_either(Term a, Term b);
  // A chance that no part's probability changes.
  Term constant(Probability value);

  // Every term's probability, for a network of the same shape.
  [[nodiscard]] std::vector<Probability> evaluate(const Network& network) const;
  // Adds those of the terms that have been made since.
  void evaluate_further(std::vector<Probability>& values) const;

  // A part that shares a risk is exposed, and so is every term that is made of it.
  void expose(Part part);
  [[nodiscard]] bool any_exposed() const { return !exposed_.empty(); }
  // One exposed part of a term, or kNoPart; and all of them.
  [[nodiscard]] Part exposed_part(Term term) const { return exposed_.empty() ? kNoPart : exposed_[term]; }
  [[nodiscard]] bool is_exposed(Term term) const { return exposed_part(term) != kNoPart; }
  [[nodiscard]] std::vector<Part> exposed_parts(Term term) const;

  // The chain rule: hands each term's dR/dp down to the terms that it is made of. It never subtracts.
  void differentiate(const std::vector<Probability>& values, std::vector<double>& slopes) const;

  // What becomes of every term's probability when these arcs fail.
  [[nodiscard]] std::vector<Fallen> without(const std::vector<ArcId>& arcs,
                                            const std::vector<Probability>& values) const;

 private:
  enum class Rule : std::uint8_t { kSeries, kParallel, kBothGivenEither, kConstant };

  struct Operation {
    // For a constant, its place in `constants_`.
    Term a;
    Term b;
    Rule rule;
  };

  Term record(Operation operation);

  Parts parts_;
  Term first_operation_;
  std::vector<Operation> operations_;
  std::vector<Probability> constants_;
  // By term, or empty.
  std::vector<Part> exposed_;
};

}  // namespace layercut
