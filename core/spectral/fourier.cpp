#include "jointlife/spectral/fourier.h"

#include <fftw3.h>

#include <mutex>

namespace jointlife {
namespace {

/// FFTW's planner is not safe between threads.
std::unique_lock<std::mutex> lockPlanner()
{
    static std::mutex mutex;
    return std::unique_lock(mutex);
}

} // namespace

/// The plans are estimated, not timed, so that the same input always gives the same digits.
struct RealFourier::Plans {
    std::unique_ptr<double, decltype(&fftw_free)> samples;
    std::unique_ptr<fftw_complex, decltype(&fftw_free)> harmonics;
    fftw_plan forward = nullptr;
    fftw_plan backward = nullptr;
};

RealFourier::RealFourier(std::size_t size)
    : size_(size), plans_(new Plans{{fftw_alloc_real(size), fftw_free},
                                    {fftw_alloc_complex(size / 2 + 1), fftw_free}})
{
}

RealFourier::~RealFourier()
{
    const auto lock = lockPlanner();
    for (fftw_plan plan : {plans_->forward, plans_->backward}) {
        if (plan != nullptr) {
            fftw_destroy_plan(plan);
        }
    }
}

std::span<double> RealFourier::samples()
{
    return {plans_->samples.get(), size_};
}

std::span<std::complex<double>> RealFourier::harmonics()
{
    return {reinterpret_cast<std::complex<double>*>(plans_->harmonics.get()), size_ / 2 + 1};
}

void RealFourier::toHarmonics()
{
    if (plans_->forward == nullptr) {
        const auto lock = lockPlanner();
        plans_->forward = fftw_plan_dft_r2c_1d(static_cast<int>(size_), plans_->samples.get(),
                                               plans_->harmonics.get(), FFTW_ESTIMATE);
    }
    fftw_execute(plans_->forward);
}

void RealFourier::toSamples()
{
    if (plans_->backward == nullptr) {
        const auto lock = lockPlanner();
        plans_->backward = fftw_plan_dft_c2r_1d(static_cast<int>(size_), plans_->harmonics.get(),
                                                plans_->samples.get(), FFTW_ESTIMATE);
    }
    fftw_execute(plans_->backward);
}

} // namespace jointlife
