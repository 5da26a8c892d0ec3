#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "estimators/estimator.hpp"
#include "network/problem.hpp"
#include "sampling/sampling_plan.hpp"

namespace layercut {

constexpr std::uint64_t kMostSamples = 1'000'000'000'000;

struct SamplingSettings {
  // mcs, bat-mcs, cbat-mcs, adaptive or rare.
  std::string method;
  // Nsim; for a run that may stop sooner, the most that it could draw.
  std::uint64_t samples = kMostSamples;
  // BAT-MCS only.
  std::optional<std::uint32_t> beta = std::nullopt;
};

// The plan of one of the paper's three methods. Any other name is refused.
SamplingPlan paper_plan(const Problem& problem, const SamplingSettings& settings);

std::unique_ptr<Estimator> paper_estimator(const Problem& problem, const SamplingSettings& settings);

}  // namespace layercut
