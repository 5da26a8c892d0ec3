#pragma once

// In a flow, each working unit of an arc carries the arc's capacity, as parallel circuits do. So such an arc
// has several capacities, whose chances change with those of its units.

#include "network/problem.hpp"
#include "network/redundancy.hpp"

namespace layercut {

// What the units carry together, given that enough of them work, where `one` is what a working unit carries.
// Cold spares carry nothing. Too many different capacities are refused.
Capacities carried_together(const Capacities& one, const Redundancy& redundancy, Probability unit);

// Whether the part is such an arc, and carries less for each unit that fails before it is down.
bool has_circuits(const Timeline& timeline);

// Whether some arc's capacities have other chances at another point of a curve.
bool capacities_vary(const Problem& problem);

// The chance that a part is not perfect: that it has failed, or carries less for a unit that has.
double shortfall(const Problem& problem, Part part);

// A problem with the same answer, in which each arc of several circuits works only while all of them do, and
// new last parts carry what is left otherwise. So the arc's importance there, times its shortfall, is what
// perfect units would gain. Nothing where there is no such arc.
std::optional<Problem> with_circuits_whole(const Problem& problem);

}  // namespace layercut
