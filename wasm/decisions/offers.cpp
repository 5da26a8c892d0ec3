#include "decisions/offers.hpp"

#include <algorithm>
#include <cstddef>

namespace layercut {
namespace {

// More offers make tighter bounds where costs are many and unequal, and take longer to merge.
constexpr std::size_t kMostOffers = 512;

}  // namespace

Offers best_of(const Offers& a, const Offers& b) {
  Offers all(a.size() + b.size());
  std::merge(a.begin(), a.end(), b.begin(), b.end(), all.begin(),
             [](Offer x, Offer y) { return x.cost < y.cost || (x.cost == y.cost && x.gain > y.gain); });
  Offers best;
  for (const Offer offer : all) {
    if (best.empty() || offer.gain > best.back().gain) best.push_back(offer);
  }
  if (best.size() <= kMostOffers) return best;
  Offers paired;
  for (std::size_t i = 0; i < best.size(); i += 2)
    paired.push_back({best[i].cost, best[std::min(i + 1, best.size() - 1)].gain});
  return paired;
}

}  // namespace layercut
