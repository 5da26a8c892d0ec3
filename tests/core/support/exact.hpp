#pragma once

// What the tests of the exact methods share.

#include <gtest/gtest.h>

#include <cmath>
#include <string>

#include "network/network.hpp"
#include "network/refusal.hpp"

namespace layercut::testing {

// Both chances agree, each to its own digits.
inline ::testing::AssertionResult agree(Probability found, Probability expected, double tolerance = 1e-11) {
  if (std::abs(found.works - expected.works) <= tolerance * expected.works &&
      std::abs(found.fails - expected.fails) <= tolerance * expected.fails) {
    return ::testing::AssertionSuccess();
  }
  return ::testing::AssertionFailure() << "found " << found.works << " / " << found.fails << ", expected "
                                       << expected.works << " / " << expected.fails;
}

// The message that a call is refused with, or nothing.
template <class Call>
std::string refusal_of(Call call) {
  try {
    call();
  } catch (const Refusal& refusal) {
    return refusal.what();
  }
  return "";
}

}  // namespace layercut::testing
