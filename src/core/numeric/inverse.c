#include "core/numeric/inverse.h"

#include <math.h>
#include <string.h>

#include "core/numeric/cholesky.h"
#include "core/support/host.h"

static bool factorise_damped(double *factor, const double *matrix, int size, double damping)
{
    memcpy(factor, matrix, (size_t)size * size * sizeof *factor);
    for (size_t i = 0; i < (size_t)size; i++)
        factor[i * size + i] += damping * (fabs(factor[i * size + i]) + 1e-3);
    return cholesky_factorise(factor, size);
}

bool invert_symmetric(double *matrix, int size)
{
    size_t n = size;
    double *factor = NEW_ARRAY(double, n *(n + 1));
    double *axis = factor + n * n;
    bool found = factorise_damped(factor, matrix, size, 0);
    for (int attempt = 0; !found && attempt < 20; attempt++)
        found = factorise_damped(factor, matrix, size, 1e-6 * pow(8, attempt));

    memset(matrix, 0, n * n * sizeof *matrix);
    for (int column = 0; found && column < size; column++) {
        cholesky_error_axis(factor, size, column, axis);
        for (int i = 0; i <= column; i++)
            for (int j = 0; j <= i; j++)
                matrix[i * n + j] += axis[i] * axis[j];
    }
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < i; j++)
            matrix[j * n + i] = matrix[i * n + j];
    host_free(factor);
    return found;
}
