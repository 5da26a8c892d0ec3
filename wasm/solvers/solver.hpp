#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "basics/progress.hpp"
#include "estimators/paper.hpp"

namespace layercut {

// For each block of the reduced problem, its R where that is known exactly.
using SolvedBlocks = std::vector<std::optional<Probability>>;

// The time that `auto` and importances plan for when they are given none.
constexpr double kDefaultSeconds = 5;

struct SolverRequest {
  SamplingSettings settings;
  // The time allowed. It is counted in effort, so that no choice depends on a clock.
  std::optional<double> seconds = std::nullopt;
  // What `begin` left for `open`.
  SolvedBlocks solved = {};
};

struct SolverListeners {
  Progress progress;
  // Hears how many seconds an exact solution should take, before it starts. It may be empty.
  std::function<void(double)> forecast;
};

// The method that answers, and for `auto`, why.
struct Choice {
  std::string method;
  std::string reason = {};
};

// What one thread does first: all of the effort, or what must come before sampling.
struct Outset {
  Choice choice;
  std::optional<Estimate> answer = std::nullopt;
  SolvedBlocks solved = {};
};

// What each thread that samples prepares.
struct Sampler {
  Choice choice;
  std::unique_ptr<Estimator> estimator;
};

// A run ends at the first of these that it meets.
struct StopRule {
  std::optional<double> samples = std::nullopt;
  std::optional<double> seconds = std::nullopt;
  // The standard error, as a share of the smaller of reliability and unreliability.
  std::optional<double> relative_error = std::nullopt;
};

// A way to a problem's reliability.
struct Solver {
  // For flags and links, and for people.
  std::string_view name;
  std::string_view title;

  // Declines, by a Refusal, each kind of question that it does not answer.
  void (*admit)(const Question& question);
  // For a run that is told nothing.
  StopRule usual;
  // The seconds that it should take, which are infinite if it would not fit in memory. It is null for a
  // method that is quick on any problem, or that samples for as long as it is let.
  double (*forecast)(const Problem& problem);

  // Either may be null. A method that has no `open` answers in `begin`.
  Outset (*begin)(const Problem& problem, const SolverRequest& request, const SolverListeners& listeners);
  Sampler (*open)(const Problem& problem, const SolverRequest& request);
};

}  // namespace layercut
