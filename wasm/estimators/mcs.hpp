#pragma once

#include "sampling/sampling_plan.hpp"

namespace layercut {

// Crude MCS (section 3.4): nothing is fixed, and R = Npass / Nsim.
SamplingPlan crude_plan();

// Eq. 3: the fewest crude trials that bring the estimate within `relative_error` of R with this confidence.
double sample_size(double reliability, double relative_error, double confidence);

// z: a standard normal variable lies within z of 0 with this probability.
double critical_value(double confidence);

}  // namespace layercut
