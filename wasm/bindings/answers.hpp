#pragma once

// What several files of bindings exchange: the settings of a run, and its answer.

#include "bindings/expose.hpp"
#include "exact/meter.hpp"
#include "importance/importance.hpp"
#include "solvers/solvers.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(ExactLimits, seconds, solution_seconds);
LAYERCUT_RECORD(SamplingSettings, method, samples, beta);
LAYERCUT_NAMES(Outcome, "unreliability", "reliability");
LAYERCUT_NAMES(Estimate::Kind, "exact", "sampled", "bounds");
LAYERCUT_RECORD(Estimate, value, standard_error, works, fails, kind, at_least, warnings);

// From a Result.
template <>
struct Js<AnswerIs> {
  static AnswerIs from(const val& result) {
    if (!result["atLeast"].isUndefined()) return AnswerIs::kInDoubt;
    return from_js<Estimate::Kind>(result["kind"]) == Estimate::Kind::kExact ? AnswerIs::kExact
                                                                             : AnswerIs::kInexact;
  }
};

template <>
struct Js<SolverRequest> {
  static SolverRequest from(const val& settings) {
    return {from_js<SamplingSettings>(settings), from_js<std::optional<double>>(settings["seconds"])};
  }
};

LAYERCUT_RECORD(Choice, method, reason);

}  // namespace layercut::bindings
