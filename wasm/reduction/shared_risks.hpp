#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "reduction/formula.hpp"

namespace layercut {

// A network's risks on their way through a reduction. Given which have struck, all else is independent, so
// any step holds that keeps each exposed term apart, or in series with terms that are not exposed.
class SharedRisks {
 public:
  // Exposes the members of each risk that has several. With `use_values`, one that never strikes is dropped.
  SharedRisks(const Network& network, bool use_values, Formula& formula);

  [[nodiscard]] bool any() const { return !roles_.empty(); }
  [[nodiscard]] bool threatens(Part part) const;
  // The part, in series with the risks that it has to itself.
  Term term(Part part) { return any() ? with_own_risks(part) : Formula::of(part); }

  // The risks of the parts in a factor must not strike. Returns the factor with them, and drops them.
  Term require(Term factor);

  // Calls `visit` with each risk to which a term is still exposed.
  template <class Visit>
  void each_of(Term term, Visit visit) const {
    const Part part = formula_->exposed_part(term);
    if (part == kNoPart) return;
    for (const RiskId risk : network_->risks_of(part)) {
      if (roles_[risk] == Role::kShared) visit(risk);
    }
  }

  // A risk of a block. It stands for all those that take out just these arcs.
  struct OfBlock {
    Term term;
    std::vector<ArcId> arcs;
  };
  // From each risk with each arc of a block that it takes out. One that is left with a single arc goes into
  // that arc's term.
  std::vector<OfBlock> of_block(std::vector<std::pair<RiskId, ArcId>> members, std::span<Term> arc_terms);

 private:
  enum class Role : std::uint8_t { kDropped, kOwn, kShared };

  Term with_own_risks(Part part);

  const Network* network_;
  Formula* formula_;
  // By risk.
  std::vector<Role> roles_;
};

}  // namespace layercut
