#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <utility>
#include <vector>

#include "network/network.hpp"

namespace layercut {

// Roughly what risks add to the chance of a failure. It guides choices, and no bound rests on it. A risk may
// be listed several times.
using Blame = std::vector<std::pair<RiskId, double>>;

// The chance that each of `count` independent copies needs, for all of them to have this outcome as often as
// the original does. With such a copy for each member of a risk, any monotone system has the outcome at least
// as often.
Probability split(Probability whole, std::size_t count, Outcome outcome);

// Alternatives, such as paths or the edges of a cut, each of which works if all its parts do. They share no
// part that can fail by itself, but may share risks.
class Chains {
 public:
  // Of the sets of chains that risks take out, no more than about this many are told apart. More would be
  // exact for more chains, and slower.
  static constexpr std::size_t kMostSets = 256;

  // The network must outlive this.
  explicit Chains(const Network& network) : network_(&network) {}

  // Begins a further chain, to which `add` adds.
  void open() { own_.emplace_back(); }
  // With the chance that the part itself does what the chain needs.
  void add(Part part, Probability own);
  // kNoPart adds nothing.
  void add(Part part) {
    if (part != kNoPart) add(part, network_->probability(part));
  }

  // As if these never struck.
  void drop_risks(const std::function<bool(RiskId)>& dropped);

  // That one at least works. It is exact unless many chains share many risks, and then overstates this
  // outcome.
  [[nodiscard]] Probability any_works(Outcome overstated) const;

  // For all of them failing.
  [[nodiscard]] Blame blame() const;

 private:
  const Network* network_;
  std::vector<Probability> own_;
  // The chains that each risk takes out, in order.
  std::map<RiskId, std::vector<std::uint32_t>> struck_by_;
};

}  // namespace layercut
