#pragma once

// A series-parallel network as one formula.

#include <cstddef>
#include <optional>
#include <vector>

#include "exact/meter.hpp"
#include "network/problem.hpp"

namespace layercut {

// One part if it has no terms, and else earlier nests in series or in parallel.
struct Nest {
  Probability probability;
  bool parallel = false;
  std::vector<std::size_t> terms = {};
};

// The last nest is the whole network. Parts that make no difference are in no term of it.
using Nesting = std::vector<Nest>;

// Nothing where the reductions get stuck.
std::optional<Nesting> nesting_of(const Network& network);

struct Worked {
  Probability value;
  // Where the network is small, has no risks, and falls to series and parallel reductions.
  std::optional<Nesting> by_hand;
};

// Of a connection.
Worked work_out(const Problem& problem, ExactLimits limits);

}  // namespace layercut
