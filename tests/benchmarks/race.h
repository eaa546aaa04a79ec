#pragma once

#include <benchmark/benchmark.h>

#include <chrono>

namespace jointlife {

/// Times the work, and reports how many times as long `baseline` takes in the same run.
template <class Work, class Baseline>
void race(benchmark::State& state, const Work& work, const Baseline& baseline)
{
    using Clock = std::chrono::steady_clock;
    const auto start = Clock::now();
    for ([[maybe_unused]] auto pass : state) {
        benchmark::DoNotOptimize(work());
    }
    const auto middle = Clock::now();
    int passes = 0;
    for (; passes == 0 || Clock::now() - middle < middle - start; ++passes) {
        benchmark::DoNotOptimize(baseline());
    }
    const std::chrono::duration<double> own = (middle - start) / state.iterations();
    state.counters["baseline_over_this"] = (Clock::now() - middle) / passes / own;
}

} // namespace jointlife
