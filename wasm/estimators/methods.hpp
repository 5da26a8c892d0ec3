#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "estimators/estimator.hpp"
#include "network/network.hpp"
#include "sampling/plan.hpp"

namespace layercut {

constexpr std::uint64_t kMostSamples = 1'000'000'000'000;

struct SamplingSettings {
  // mcs, bat-mcs, cbat-mcs or rare.
  std::string method;
  // Nsim; for a run that may stop sooner, the most that it could draw.
  std::uint64_t samples = kMostSamples;
  // BAT-MCS only.
  std::optional<std::uint32_t> beta = std::nullopt;
};

// The plan of one of the paper's three methods. Any other name is refused.
Plan paper_plan(const Network& network, const SamplingSettings& settings);

std::unique_ptr<Estimator> make_estimator(const Network& network, const SamplingSettings& settings);

}  // namespace layercut
