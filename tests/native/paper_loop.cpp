// paper_loop SAMPLES < network: the benchmark's baseline, crude MCS as the paper has it. One Mersenne Twister
// draw an arc, then PLSA. Prints the estimate and the seconds.

#include <chrono>
#include <iostream>
#include <random>
#include <string>

#include "read_network.hpp"
#include "search/plsa.hpp"

int main(int argc, char** argv) {
  using namespace layercut;
  if (argc != 2) return 2;
  const std::uint64_t samples = std::stoull(argv[1]);
  const Network network = testing::read_network(std::cin);
  std::mt19937 twister(1);
  StateVector x(network.arc_count());
  Plsa plsa(network);
  std::uint64_t passes = 0;
  const auto started = std::chrono::steady_clock::now();
  for (std::uint64_t trial = 0; trial < samples; ++trial) {
    std::uint8_t* state = x.data();
    for (const Arc& arc : network.arcs()) {
      const double rho = static_cast<double>(static_cast<std::uint32_t>(twister())) * 0x1p-32;
      *state++ = rho <= arc.probability.works ? 1 : 0;
    }
    passes += plsa.connected(x) ? 1 : 0;
  }
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - started;
  std::cout << static_cast<double>(passes) / static_cast<double>(samples) << ' ' << seconds.count() << '\n';
}
