#pragma once

#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace layercut {

constexpr std::uint32_t kUnreached = std::numeric_limits<std::uint32_t>::max();

// For each vertex of a directed graph, the nearest other that every path to it from `root` passes; the root
// for the root itself, and kUnreached where no path leads. By Lengauer and Tarjan, without recursion.
std::vector<std::uint32_t> immediate_dominators(
    std::uint32_t vertex_count, const std::vector<std::pair<std::uint32_t, std::uint32_t>>& edges,
    std::uint32_t root);

}  // namespace layercut
