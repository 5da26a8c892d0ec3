#pragma once

#include <cstdint>
#include <vector>

#include "rare/model.hpp"

namespace layercut {

// A cut that is obvious once some risks have struck.
struct StruckCut {
  std::vector<EdgeId> edges;
  std::vector<RiskId> risks;
  // A guess at -ln of the chance that they strike and the cut fails.
  double surprise = 0;
};

// The model's obvious cuts, and those that its graph hides because it takes the edges of one risk to fail
// apart. Risks are struck singly and then in sets, the widest first, for about `effort` edges. The likeliest
// cut comes first.
std::vector<StruckCut> find_struck_cuts(const Model& model, std::uint64_t effort);

}  // namespace layercut
