#pragma once

#include <optional>
#include <stdexcept>

namespace layercut {

// A request that the core declines. The message is for the user, and says what to do instead.
class Refusal : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Nothing is wrong with the request, but this way of answering it would take too much time or memory. Only
// this may be caught in order to try another way.
class OverBudget : public Refusal {
 public:
  using Refusal::Refusal;
};

template <class Attempt>
auto unless_over_budget(Attempt attempt) -> std::optional<decltype(attempt())> {
  try {
    return attempt();
  } catch (const OverBudget&) {
    return std::nullopt;
  }
}

}  // namespace layercut
