// Typed in web/engine/calls/lifetime.ts.

#include "bindings/answers.hpp"
#include "lifetime/exact_hazard.hpp"
#include "lifetime/exact_life.hpp"
#include "lifetime/sampled_curve.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(Measure, value, low, high);
LAYERCUT_RECORD(SystemLife, mttf, b10, median, span, samples, warnings);
LAYERCUT_RECORD(LifeSampling, seed, samples, seconds, relative_error);
LAYERCUT_RECORD(ExactHazard, value, hazard);
LAYERCUT_RECORD(SampledPoint, estimate, rare, hazard, around);
LAYERCUT_RECORD(SampledCurve, points, samples);
LAYERCUT_RECORD(Sighting, hours, value, works, fails);

EMSCRIPTEN_BINDINGS(lifetime) {
  expose<exact_life>("exactLife");
  expose<exact_span>("exactSpan");
  expose<exact_hazards>("exactHazards");
  expose<sampled_life>("sampledLife");
  expose<sampled_curve>("sampledCurve");
  expose<hazard_between>("hazardBetween");
}

}  // namespace layercut::bindings
