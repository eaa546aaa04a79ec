#pragma once

#include <complex>
#include <memory>
#include <span>

namespace jointlife {

/// FFTW's transforms between real samples and their harmonics, unscaled. Each thread needs its own.
class RealFourier {
public:
    explicit RealFourier(std::size_t size);
    RealFourier(const RealFourier&) = delete;
    RealFourier& operator=(const RealFourier&) = delete;
    ~RealFourier();

    std::span<double> samples();
    std::span<std::complex<double>> harmonics(); ///< size/2 + 1 of them

    void toHarmonics();
    void toSamples(); ///< spoils the harmonics

private:
    struct Plans;
    std::size_t size_;
    std::unique_ptr<Plans> plans_;
};

} // namespace jointlife
