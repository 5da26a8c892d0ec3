#pragma once

// Conversions for the types of web/engine/calls/sampling.ts.

#include "bindings/convert.hpp"
#include "importance/importance.hpp"
#include "solvers/solvers.hpp"

namespace layercut::bindings {

SamplingSettings to_settings(const val& settings);
val interval_to_js(Interval interval);
SolverRequest to_request(const val& settings);
// From a Result.
AnswerIs to_answer_is(const val& result);
val estimate_to_js(const Estimate& estimate);

}  // namespace layercut::bindings
