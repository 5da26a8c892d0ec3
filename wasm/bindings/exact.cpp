// Typed in web/engine/calls/exact.ts.

#include "exact/exact.hpp"

#include "basics/refusal.hpp"
#include "bindings/expose.hpp"
#include "exact/enumerate.hpp"
#include "importance/exact_importance.hpp"
#include "network/variants.hpp"

namespace layercut::bindings {
namespace {

ExactLimits to_limits(const val& limits) {
  ExactLimits result;
  if (limits.as<bool>() && limits["seconds"].isNumber()) result.seconds = limits["seconds"].as<double>();
  return result;
}

Axis to_axis(const val& kind) {
  const auto name = kind.as<std::string>();
  if (name == "p") return Axis::kP;
  if (name == "time") return Axis::kTime;
  if (name == "availability") return Axis::kAvailability;
  throw Refusal(R"(A curve runs over "p", "time" or "availability".)");
}

val enumerate_call(const val& args) { return to_js(enumerate(to_problem(args[0]), progress_listener())); }

val predict(const val& args) {
  const ExactCost cost = predict_exact(to_problem(args[0]));
  return object({{"feasible", cost.feasible},
                 {"seconds", cost.seconds},
                 {"bytes", cost.bytes},
                 {"states", cost.states},
                 {"width", cost.width},
                 {"arcsLeft", cost.arcs_left}});
}

val solve(const val& args) {
  return to_js(solve_exact(to_problem(args[0]), to_limits(args[1]), progress_listener()));
}

val importance(const val& args) {
  return by_kind_to_js(exact_importance(to_problem(args[0]), to_limits(args[1]), progress_listener()));
}

val curve(const val& args) {
  const Problem problem = to_problem(args[0]);
  const auto points = to_vector<double>(args[2]);
  const auto variant = [&](std::size_t i) { return variant_at(problem, to_axis(args[1]), points[i]); };
  return to_js(exact_curve(problem, points.size(), variant, to_limits(args[3]), progress_listener()));
}

val variant_probabilities(const val& args) {
  return by_kind_to_js(
      variant_at(to_problem(args[0]), to_axis(args[1]), args[2].as<double>()).probabilities());
}

}  // namespace

EMSCRIPTEN_BINDINGS(exact) {
  expose<enumerate_call>("enumerate");
  expose<predict>("predictExact");
  expose<solve>("solveExact");
  expose<importance>("exactImportance");
  expose<curve>("exactCurve");
  expose<variant_probabilities>("variantProbabilities");
}

}  // namespace layercut::bindings
