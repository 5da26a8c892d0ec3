#pragma once

#include <stdexcept>

namespace layercut {

// A request that the core declines. The message is for the user, and says what to do instead.
class Refusal : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace layercut
