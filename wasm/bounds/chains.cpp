#include "bounds/chains.hpp"

#include <bit>
#include <cmath>

#include "edges/edge_graph.hpp"

namespace layercut {
namespace {

// Of the first chains, a bit for each.
using ChainSet = std::uint64_t;
constexpr std::uint32_t kSetBits = 64;

// The chance that the risks so far take out just these chains.
using SetChances = std::map<ChainSet, double>;

void strike(SetChances& sets, const std::vector<std::uint32_t>& chains, Probability risk) {
  ChainSet struck = 0;
  for (const std::uint32_t chain : chains) struck |= ChainSet{1} << chain;
  // Downward, since a set only grows.
  for (auto each = sets.end(); each != sets.begin();) {
    auto& [set, chance] = *--each;
    if ((set | struck) == set) continue;
    sets[set | struck] += chance * risk.fails;
    chance *= risk.works;
  }
}

}  // namespace

Probability split(Probability whole, std::size_t count, Outcome outcome) {
  if (count < 2) return whole;
  const bool works = outcome == Outcome::kWorks;
  const double each = surprise(whole.of_state(works), whole.of_state(!works)) / static_cast<double>(count);
  const double has = std::exp(-each);
  const double lacks = -std::expm1(-each);
  return works ? Probability{has, lacks} : Probability{lacks, has};
}

void Chains::add(Part part, Probability own) {
  own_.back() = in_series(own_.back(), own);
  const auto chain = static_cast<std::uint32_t>(own_.size() - 1);
  for (const RiskId risk : network_->risks_of(part)) {
    if (network_->risks()[risk].probability.fails == 0) continue;
    std::vector<std::uint32_t>& chains = struck_by_[risk];
    if (chains.empty() || chains.back() != chain) chains.push_back(chain);
  }
}

void Chains::drop_risks(const std::function<bool(RiskId)>& dropped) {
  std::erase_if(struck_by_, [&](const auto& each) { return dropped(each.first); });
}

Probability Chains::any_works(Outcome overstated) const {
  // Risks that take out the same chains act as one.
  std::map<std::vector<std::uint32_t>, Probability> merged;
  for (const auto& [risk, chains] : struck_by_)
    merged[chains] = in_series(merged[chains], network_->risks()[risk].probability);

  std::vector<Probability> alone = own_;
  SetChances sets{{0, 1}};
  for (const auto& [chains, risk] : merged) {
    if (chains.size() > 1 && chains.back() < kSetBits && sets.size() <= kMostSets) {
      strike(sets, chains, risk);
      continue;
    }
    // Chains that share a risk all fail more often than they would with a whole copy of it each.
    const Probability copy =
        overstated == Outcome::kWorks ? risk : split(risk, chains.size(), Outcome::kFails);
    for (const std::uint32_t chain : chains) alone[chain] = in_series(alone[chain], copy);
  }

  // The last set holds all the others.
  const ChainSet exposed = sets.rbegin()->first;
  Probability any_other{0, 1};
  for (std::size_t chain = 0; chain < alone.size(); ++chain) {
    if (chain >= kSetBits || (exposed >> chain & 1) == 0) any_other = in_parallel(any_other, alone[chain]);
  }
  Probability sum{0, 0};
  for (const auto& [set, chance] : sets) {
    Probability any = any_other;
    for (ChainSet spared = exposed & ~set; spared != 0; spared &= spared - 1)
      any = in_parallel(any, alone[std::countr_zero(spared)]);
    sum = {sum.works + chance * any.works, sum.fails + chance * any.fails};
  }
  return sum;
}

// The chance that the risk strikes, and that the chains which it spares fail too.
Blame Chains::blame() const {
  if (struck_by_.empty()) return {};
  std::vector<Probability> alone = own_;
  for (const auto& [risk, chains] : struck_by_) {
    for (const std::uint32_t chain : chains)
      alone[chain] = in_series(alone[chain], network_->risks()[risk].probability);
  }
  double log_all_fail = 0;
  for (const Probability chain : alone) log_all_fail += std::log(chain.fails);
  Blame blame;
  for (const auto& [risk, chains] : struck_by_) {
    double log_spared_fail = log_all_fail;
    for (const std::uint32_t chain : chains) log_spared_fail -= std::log(alone[chain].fails);
    blame.emplace_back(risk, network_->risks()[risk].probability.fails * std::exp(log_spared_fail));
  }
  return blame;
}

}  // namespace layercut
