#include "estimators/adaptive_ranking.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

#include "network/state_vector.hpp"
#include "sampling/kernel.hpp"

namespace layercut {
namespace {

// A stage of the pilot, at the kernel's nominal rate. A longer one plans better, and delays the run.
constexpr double kStageSeconds = 0.005;
constexpr std::uint64_t kLeastPasses = 2;
constexpr std::uint64_t kMostPasses = 256;
// No kernel makes that many passes over more coordinates than this, and preparing one to ask is slow.
constexpr std::size_t kMostCoordinates = 50'000;
// A ranking needs this many of the rarer verdict. Each try at making it likelier prepares a kernel anew.
constexpr double kLeastSightings = 400;
constexpr int kMostTries = 6;
// A probe takes this share of a stage.
constexpr std::uint64_t kProbesAStage = 8;
// A part counts from four standard errors. Fixing one that does not matter only splits the trials finer.
constexpr double kLeastScore = 16;

Lanes pilot_pass(Kernel& kernel, std::uint64_t pass) {
  kernel.start_stream(derive(kPilotSeed, pass));
  kernel.draw();
  return kernel.failures(Lanes::all());
}

// The square root of each chance on one side, up to a half. It keeps the order of the parts' chances.
Problem tempered(const Problem& problem, bool toward_failure) {
  return problem.with_network(with_parts(problem.network(), [&](Part /*part*/, Probability part) {
    double& raised = toward_failure ? part.fails : part.works;
    if (raised >= 0.5) return part;
    raised = std::min(std::sqrt(raised), 0.5);
    (toward_failure ? part.works : part.fails) = 1 - raised;
    return part;
  }));
}

// For each part, the squared standard score of how often its levels are set in the trials with one
// verdict. That is in proportion to the variance that it explains by itself.
ByPart<double> scores_of(Kernel& kernel, const Network& network, std::uint64_t passes, bool of_failures) {
  const std::vector<Part> parts = coordinates(network);
  auto unset =
      by_part(network.parts(), [&](Part part) { return std::vector<double>(kernel.level_count(part)); });
  double sightings = 0;
  for (std::uint64_t pass = 0; pass < passes; ++pass) {
    const Lanes failed = pilot_pass(kernel, pass);
    const Lanes seen = of_failures ? failed : Lanes::all() - failed;
    sightings += seen.count();
    if (kernel.judging_changes_states()) {
      kernel.start_stream(derive(kPilotSeed, pass));
      kernel.draw();
    }
    for (const Part part : parts) {
      for (std::uint32_t level = 0; level < kernel.level_count(part); ++level)
        unset[part][level] += (seen - kernel.state(part, level)).count();
    }
  }
  ByPart<double> scores(network.parts());
  for (const Part part : parts) {
    for (std::uint32_t level = 0; level < kernel.level_count(part); ++level) {
      const auto [works, fails] = kernel.chance(part, level);
      const double excess = unset[part][level] - sightings * fails;
      // The 1 keeps a single coincidence with a very reliable part from counting.
      if (works > 0 && fails > 0) scores[part] += excess * excess / (sightings * works * fails + 1);
    }
  }
  return scores;
}

}  // namespace

InfluentialParts rank_by_influence(const Problem& problem) {
  if (coordinate_count(problem.network()) > kMostCoordinates) return {};
  auto kernel = std::make_unique<Kernel>(problem, std::span<const Part>{});
  const auto passes =
      std::min(static_cast<std::uint64_t>(kernel->nominal_rate() * kStageSeconds / kLanes), kMostPasses);
  if (passes < kLeastPasses) return {};

  const std::uint64_t probe = (passes + kProbesAStage - 1) / kProbesAStage;
  bool failure_is_rarer = true;
  Problem probed = problem;
  for (int tries = 0;; ++tries) {
    double failures = 0;
    for (std::uint64_t pass = 0; pass < probe; ++pass) failures += pilot_pass(*kernel, pass).count();
    const double share = failures / static_cast<double>(probe * kLanes);
    failure_is_rarer = share < 0.5;
    if (std::min(share, 1 - share) * static_cast<double>(passes * kLanes) >= kLeastSightings ||
        tries == kMostTries)
      break;
    probed = tempered(probed, failure_is_rarer);
    kernel = std::make_unique<Kernel>(probed, std::span<const Part>{});
  }

  const ByPart<double> scores = scores_of(*kernel, problem.network(), passes, failure_is_rarer);
  std::vector<Part> ranked = coordinates(problem.network());
  std::erase_if(ranked, [&](Part part) { return scores[part] < kLeastScore; });
  std::stable_sort(ranked.begin(), ranked.end(), [&](Part a, Part b) { return scores[a] > scores[b]; });
  return {ranked, passes * kLanes};
}

}  // namespace layercut
