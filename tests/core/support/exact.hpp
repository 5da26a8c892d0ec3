#pragma once

// What the tests of the exact methods share.

#include <gtest/gtest.h>

#include <cstdint>
#include <string>

#include "basics/refusal.hpp"
#include "network/network.hpp"

namespace layercut::testing {

// Both chances agree, each to its own digits.
::testing::AssertionResult agree(Probability found, Probability expected, double tolerance = 1e-11);

// The same network, with its nodes renamed and its arcs in another order.
Network shuffled(const Network& network, std::uint64_t seed);

// Each arc goes from the lower node to the higher if `directed`. Every pair of nodes has one.
Network complete(std::uint32_t node_count, double p, bool directed = false);

// A small grid with some diagonals, which the reductions leave mostly whole. Its terminals are anywhere, and
// by the seed it has one-way arcs, failing nodes and probabilities of 0 and 1.
Network random_mesh(std::uint64_t seed, std::uint32_t rows, std::uint32_t columns);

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
