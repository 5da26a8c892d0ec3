#pragma once

#include <cstddef>
#include <cstdint>

namespace layercut {

// Where a value for an outcome's chance comes from.
enum class Source : std::uint8_t {
  // Scores of at most 1, whose error follows from their count. The first two each measure the whole chance.
  kConditioned,
  kWalks,
  kListedCuts,
  // Opinions on all that is not listed. Their scores have no bound, and they err by finding too little.
  kDives,
  kAllHeated,
  kSeedsHeated,
  kUnlikeliestHeated,
};

constexpr std::size_t kSources = static_cast<std::size_t>(Source::kUnlikeliestHeated) + 1;

// An opinion is trusted to be at most this many times sharper than the second that confirms it. More reaches
// a small error sooner, with less of it checked.
constexpr double kSharperThanSecond = 20;

constexpr bool measures_all(Source source) { return source < Source::kListedCuts; }
constexpr bool is_opinion(Source source) { return source > Source::kListedCuts; }

}  // namespace layercut
