#pragma once

#include "basics/refusal.hpp"
#include "network/network.hpp"

namespace layercut {

// For a trace that multiplies the chances of different parts.
inline void refuse_risks(const Network& network) {
  if (!network.risks().empty())
    throw Refusal("This lesson needs parts that fail independently, and this network has shared risks.");
}

}  // namespace layercut
