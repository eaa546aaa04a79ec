#pragma once

#include "jointlife/numerics/progress.h"

#include <Eigen/SparseCore>

// For the solvers in this module: it brings Eigen with it.
namespace jointlife {

struct LowestModes {
    Eigen::VectorXd eigenvalues; ///< ω², ascending
    Eigen::MatrixXd shapes;      ///< of unit modal mass
    Eigen::MatrixXd staticShapes;
};

/// Spectra's Lanczos solver on K⁻¹·M, with both given as lower triangles. The one factorisation
/// also gives the static response to `staticLoads`.
LowestModes lowestModes(const Eigen::SparseMatrix<double>& stiffness,
                        const Eigen::SparseMatrix<double>& mass, int count,
                        const Eigen::MatrixXd& staticLoads, const Progress& progress);

} // namespace jointlife
