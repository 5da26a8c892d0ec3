#pragma once

#include "exact/meter.hpp"
#include "lifetime/system_life.hpp"
#include "network/variants.hpp"

namespace layercut {

// Each figure to seven digits or more, from exact solutions at times that are chosen round by round. A
// quantile that rounding blurs has a range and a warning. Both calls throw OverBudget past a limit, and at
// once where their forecast is.
SystemLife exact_life(const Problem& problem, ExactLimits limits = {}, const Progress& progress = {});

// The span alone, to 2%, of R(t) or of A(t).
double exact_span(const Problem& problem, Axis axis, ExactLimits limits = {});

}  // namespace layercut
