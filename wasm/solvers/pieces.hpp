#pragma once

#include "network/problem.hpp"

namespace layercut {

// A problem with the same reliability, both chances to full precision, and fewer arcs. A piece is tied to the
// rest at only two nodes, and has no source, sink or part with a risk inside. Each that is cheap to solve
// exactly becomes one arc, or two opposite one-way arcs; that and series and parallel merges are repeated, so
// pieces within pieces and chains of them go too. A small network with two terminals is itself a piece.
//
// It stops after about `seconds` of effort, counted without a clock, and leaves the remaining pieces as they
// are. The nodes keep their numbers, but the arcs do not, and timelines are lost. A flow comes back
// unchanged, and so does a problem that offers nothing beyond the merges.
Problem with_pieces_solved(const Problem& problem, double seconds);

}  // namespace layercut
