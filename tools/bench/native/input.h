// Reads a workload as workload-file.ts writes it, and times one contestant on it.
// The file is 32-bit integers: n, m, initial, accept[n], offsets[n + 1], labels[m], heads[m].
#pragma once
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <string>
#include <vector>

using Ints = std::vector<int>;

struct Dfa {
  int initial = 0;
  Ints accept, offsets, labels, heads;
  int states() const { return accept.size(); }
};

inline Dfa load(const char* path) {
  FILE* file = fopen(path, "rb");
  auto take = [&](size_t count) {
    Ints values(count);
    if (!file || fread(values.data(), sizeof(int), count, file) != count) {
      fprintf(stderr, "cannot read %s\n", path);
      exit(2);
    }
    return values;
  };
  Ints header = take(3);
  return {header[2], take(header[0]), take(header[0] + 1), take(header[1]), take(header[1])};
}

// The same hash as fingerprint.ts, which does not depend on how states are numbered.
inline int32_t fingerprint(const Dfa& dfa) {
  uint32_t hash = 0;
  auto add = [&](int value) { hash = (hash ^ hash >> 15 ^ value) * 0x2c1b3c6du + 1; };
  Ints numbers(dfa.states(), -1), queue{dfa.initial};
  numbers[dfa.initial] = 0;
  for (size_t i = 0; i < queue.size(); i++) {
    add(dfa.accept[queue[i]] ? -1 : -2);
    for (int t = dfa.offsets[queue[i]]; t < dfa.offsets[queue[i] + 1]; t++) {
      if (numbers[dfa.heads[t]] < 0) numbers[dfa.heads[t]] = queue.size(), queue.push_back(dfa.heads[t]);
      add(dfa.labels[t]);
      add(numbers[dfa.heads[t]]);
    }
  }
  return hash;
}

inline long statusBytes(const std::string& field) {
  std::ifstream status("/proc/self/status");
  long kilobytes = 0;
  for (std::string word; status >> word;)
    if (word == field) status >> kilobytes;
  return 1024 * kilobytes;
}

// No run is repeated once the runs so far have taken this long, as in measure.ts.
constexpr double ENOUGH_MS = 1500;

// Times run(input) on fresh results of prepare(), which is not timed. Prints a JSON object of the times and of the
// members that describe(output) gives.
template <class Prepare, class Run, class Describe>
void measure(int repeats, Prepare prepare, Run run, Describe describe) {
  double best = 1e300, total = 0, cold = 0;
  long peak = 0;
  for (int i = 0; i < repeats; i++) {
    auto input = prepare();
    std::ofstream("/proc/self/clear_refs") << 5;  // resets the peak
    long before = statusBytes("VmRSS:");
    auto start = std::chrono::steady_clock::now();
    auto output = run(input);
    double ms = std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
    if (i == 0) cold = ms, peak = statusBytes("VmHWM:") - before;
    best = std::min(best, ms);
    total += ms;
    if (i + 1 < repeats && total < ENOUGH_MS) continue;
    printf("{\"ms\":%.6f,\"coldMs\":%.6f,\"peakBytes\":%ld,%s}\n", best, cold, peak, describe(output).c_str());
    return;
  }
}

// Measures a minimizer, and prints the Outcome of race.ts.
template <class Prepare, class Run, class ToDfa>
void report(int repeats, Prepare prepare, Run run, ToDfa toDfa) {
  measure(repeats, prepare, run, [&](auto& output) {
    const Dfa& result = toDfa(output);
    return "\"states\":" + std::to_string(result.states()) + ",\"transitions\":" + std::to_string(result.heads.size()) +
           ",\"fingerprint\":" + std::to_string(fingerprint(result));
  });
}
