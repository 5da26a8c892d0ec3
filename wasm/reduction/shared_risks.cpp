#include "reduction/shared_risks.hpp"

#include <algorithm>
#include <map>

namespace layercut {

SharedRisks::SharedRisks(const Network& network, bool use_values, Formula& formula)
    : network_(&network), formula_(&formula), roles_(network.risks().size(), Role::kDropped) {
  for (RiskId risk = 0; risk < roles_.size(); ++risk) {
    if (use_values && network.risks()[risk].probability.fails == 0) continue;
    const std::vector<Part> members = network.members(risk);
    roles_[risk] = members.size() > 1 ? Role::kShared : Role::kOwn;
    if (roles_[risk] == Role::kOwn) continue;
    for (const Part member : members) formula.expose(member);
  }
}

bool SharedRisks::threatens(Part part) const {
  const std::span<const RiskId> risks = network_->risks_of(part);
  return std::any_of(risks.begin(), risks.end(), [&](RiskId risk) { return roles_[risk] != Role::kDropped; });
}

Term SharedRisks::with_own_risks(Part part) {
  Term term = Formula::of(part);
  for (const RiskId risk : network_->risks_of(part)) {
    if (roles_[risk] == Role::kOwn) term = formula_->series(term, formula_->risk(risk));
  }
  return term;
}

Term SharedRisks::require(Term factor) {
  for (const Part part : formula_->exposed_parts(factor)) {
    each_of(Formula::of(part), [&](RiskId risk) {
      factor = formula_->series(factor, formula_->risk(risk));
      roles_[risk] = Role::kDropped;
    });
  }
  return factor;
}

std::vector<SharedRisks::OfBlock> SharedRisks::of_block(std::vector<std::pair<RiskId, ArcId>> members,
                                                        std::span<Term> arc_terms) {
  std::sort(members.begin(), members.end());
  members.erase(std::unique(members.begin(), members.end()), members.end());
  std::map<std::vector<ArcId>, Term> by_arcs;
  for (auto next = members.begin(); next != members.end();) {
    const RiskId risk = next->first;
    std::vector<ArcId> arcs;
    for (; next != members.end() && next->first == risk; ++next) arcs.push_back(next->second);
    Term& term = arcs.size() == 1 ? arc_terms[arcs.front()] : by_arcs.emplace(arcs, kAlways).first->second;
    term = formula_->series(term, formula_->risk(risk));
  }
  std::vector<OfBlock> risks;
  risks.reserve(by_arcs.size());
  for (const auto& [arcs, term] : by_arcs) risks.push_back({term, arcs});
  return risks;
}

}  // namespace layercut
