#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "network/network.hpp"
#include "network/state_vector.hpp"

namespace layercut {

// A row of Table 2.
struct BatRow {
  StateVector x;
  // The coordinate that BAT flips next. The last vector has none.
  std::optional<std::size_t> first_failed;
  double probability = 0;
  bool connected = false;
  // Pr(X) summed over the connected vectors up to and including this one.
  double sum = 0;
};

// Vectors `begin` to `end` in BAT order, from 0. The cost does not depend on how far in they lie.
std::vector<BatRow> trace_bat(const Network& network, std::uint64_t begin, std::uint64_t end);

struct Supervector {
  StateVector x;
  double probability = 0;
};

// Supervectors `begin` to `end` over these arcs, in BAT order, however many there are in all.
std::vector<Supervector> trace_supervectors(const Network& network, const std::vector<ArcId>& arcs,
                                            std::uint64_t begin, std::uint64_t end);

}  // namespace layercut
