#include "core/numeric/cholesky.h"

#include <gsl/gsl_cblas.h>
#include <math.h>
#include <string.h>

#include "core/support/host.h"

static void solve_triangle(const double *factor, int size, int leading,
                           enum CBLAS_TRANSPOSE transpose, double *vector)
{
    if (leading > 0)
        cblas_dtrsv(CblasRowMajor, CblasLower, transpose, CblasNonUnit, leading, factor, size,
                    vector, 1);
}

/* A row at a time, because GSL's own decomposition cannot be cancelled. */
int cholesky_independent_rows(double *matrix, int size, double share)
{
    for (int i = 0; i < size; i++) {
        double *row = matrix + (size_t)i * size;
        if (i >= 64)
            host_poll();
        solve_triangle(matrix, size, i, CblasNoTrans, row);
        double pivot = row[i] - cblas_ddot(i, row, 1, row, 1);
        if (!(pivot > 0) || pivot <= share * row[i])
            return i;
        row[i] = sqrt(pivot);
    }
    return size;
}

bool cholesky_factorise(double *matrix, int size)
{
    return cholesky_independent_rows(matrix, size, 0) == size;
}

void cholesky_solve(const double *factor, int size, double *vector)
{
    solve_triangle(factor, size, size, CblasNoTrans, vector);
    solve_triangle(factor, size, size, CblasTrans, vector);
}

void cholesky_error_axis(const double *factor, int size, int column, double *axis)
{
    host_poll();
    memset(axis, 0, size * sizeof *axis);
    axis[column] = 1;
    solve_triangle(factor, size, column + 1, CblasTrans, axis);
}
