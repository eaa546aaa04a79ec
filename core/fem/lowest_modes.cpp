#include "jointlife/fem/lowest_modes.h"

#include "jointlife/numerics/error.h"

#include <Eigen/SparseCholesky>
#include <Spectra/SymEigsSolver.h>

namespace jointlife {
namespace {

/// Minimum degree. Eigen's own would first add the matrix to its transpose.
struct SymmetricOrdering : Eigen::AMDOrdering<int> {
    void operator()(const Eigen::SparseMatrix<double>& matrix, PermutationType& permutation)
    {
        AMDOrdering::operator()(matrix.selfadjointView<Eigen::Lower>(), permutation);
    }
};

using Solver = Eigen::SimplicialLLT<Eigen::SparseMatrix<double>, Eigen::Lower, SymmetricOrdering>;

/// With P·K·Pᵀ = L·Lᵀ, the symmetric L⁻¹·P·M·Pᵀ·L⁻ᵀ has the eigenvalues 1/ω². This form needs no
/// inner products with M. It is scaled so that its largest eigenvalue is near 1.
class InverseProblem {
public:
    using Scalar = double;

    InverseProblem(const Solver& solver, const Eigen::SparseMatrix<double>& mass, double scale,
                   std::function<void()> onStep)
        : solver_(solver), mass_(mass), scale_(scale), onStep_(std::move(onStep))
    {
    }

    Eigen::Index rows() const { return mass_.rows(); }
    Eigen::Index cols() const { return mass_.cols(); }

    Eigen::VectorXd shapeOf(Eigen::VectorXd vector) const
    {
        solver_.matrixU().solveInPlace(vector);
        return solver_.permutationPinv() * vector;
    }

    void perform_op(const double* in,
                    double* out) const // NOLINT(readability-identifier-naming): Spectra's name
    {
        onStep_();
        Eigen::VectorXd forces =
            solver_.permutationP() * (mass_.selfadjointView<Eigen::Lower>() *
                                      shapeOf(Eigen::Map<const Eigen::VectorXd>(in, rows())))
                                         .eval();
        solver_.matrixL().solveInPlace(forces);
        Eigen::VectorXd::Map(out, rows()) = scale_ * forces;
    }

private:
    const Solver& solver_;
    const Eigen::SparseMatrix<double>& mass_;
    double scale_;
    std::function<void()> onStep_;
};

} // namespace

LowestModes lowestModes(const Eigen::SparseMatrix<double>& stiffness,
                        const Eigen::SparseMatrix<double>& mass, int count,
                        const Eigen::MatrixXd& staticLoads, const Progress& progress)
{
    progress.reach(0.1);
    const Solver solver(stiffness);
    LowestModes modes;
    double rayleigh = 0.0; // an estimate of the lowest ω²
    if (solver.info() == Eigen::Success) {
        modes.staticShapes = solver.solve(staticLoads);
        const Eigen::VectorXd shape = modes.staticShapes.rowwise().sum();
        rayleigh = shape.dot(staticLoads.rowwise().sum()) /
                   shape.dot(mass.selfadjointView<Eigen::Lower>() * shape);
    }
    if (!std::isnormal(rayleigh) || rayleigh < 1e-12 || rayleigh > 1e24) {
        refuse("The joint's stiffnesses and masses are too far apart to be solved. Check their "
               "units.");
    }
    double steps = 0.0;
    InverseProblem problem(solver, mass, rayleigh,
                           [&] { progress.reach(0.9 - 0.5 * std::exp(-++steps / (2.0 * count))); });
    Spectra::SymEigsSolver<InverseProblem> lanczos(
        problem, count, std::min<Eigen::Index>(std::max(2 * count + 2, count + 12), mass.rows()));
    lanczos.init();
    lanczos.compute(Spectra::SortRule::LargestAlge, 100, 1e-7);
    if (lanczos.info() != Spectra::CompInfo::Successful ||
        !(lanczos.eigenvalues().minCoeff() > 1e-13)) {
        refuse("The modes did not converge. Ask for fewer, or check the joint's stiffnesses and "
               "masses.");
    }
    modes.eigenvalues = rayleigh * lanczos.eigenvalues().cwiseInverse();
    modes.shapes = lanczos.eigenvectors() * modes.eigenvalues.cwiseSqrt().asDiagonal();
    forEachInParallel(count, [&](std::size_t i) {
        auto shape = modes.shapes.col(static_cast<Eigen::Index>(i));
        shape = problem.shapeOf(shape);
    });
    return modes;
}

} // namespace jointlife
