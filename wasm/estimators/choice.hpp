#pragma once

#include <string>

#include "network/network.hpp"

namespace layercut {

struct Choice {
  // cbat-mcs or rare.
  std::string method;
  // One sentence for the user.
  std::string reason;
};

// The estimator that should report the smaller error in the same time. It follows from the network alone,
// and costs as much as preparing the rare-failure estimator.
Choice choose_estimator(const Network& network);

}  // namespace layercut
