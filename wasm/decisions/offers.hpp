#pragma once

// What could be had for what cost.

#include <vector>

namespace layercut {

struct Offer {
  double cost;
  double gain;
};

// Rising in cost and in gain: none is both dearer and no better than another.
using Offers = std::vector<Offer>;

// The best of both lists. A very long result is shortened by making some offers look better than they are, so
// a bound stays a bound.
Offers best_of(const Offers& a, const Offers& b);

}  // namespace layercut
